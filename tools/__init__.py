"""Maintainers' scripts. The Makefile has a target for each."""

from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
