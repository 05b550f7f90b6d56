"""Each target against its baseline, side by side in one run: `make benchmarks`."""
