PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
READY_FOR_TESTS := .venv/.ready-for-tests
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check -c constraints.txt
# Many tests start the product, and each would compile it again where bytecode is turned off.
PYTEST := env -u PYTHONDONTWRITEBYTECODE $(BIN)/pytest -n auto --maxprocesses 4 -q

.PHONY: conformance test test-slow lint install-check windows corpus cover generated translations fingerprint benchmarks strength peers

# The gate, on the reference.
conformance: $(READY)
	$(BIN)/b3-conformance run --out reports/out

test: $(READY_FOR_TESTS)
	$(PYTEST) -m "not slow"

test-slow: $(READY_FOR_TESTS)
	$(PYTEST) -m slow

lint: $(READY_FOR_TESTS)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

# The gate from a wheel and from a git URL, each installed outside the checkout.
install-check: $(READY)
	$(BIN)/python -m tools.install_check

# The product on Windows' Python, under Wine (Debian's wine and wine64).
windows: $(READY)
	$(BIN)/python -m tools.windows_check

# Searches on for the corpus. `make cover` then takes the rows that it lacks from there.
corpus: $(READY_FOR_TESTS)
	$(BIN)/python -m tools.cover.corpus

# Adds the rows that the cover lacks. A test fails while any is missing.
cover: $(READY_FOR_TESTS)
	$(BIN)/python -m tools.cover

# The schema, the protocol's pages and the short reports. A test fails while any is out of date.
generated: $(READY)
	$(BIN)/python -m tools.generated

# Adds new English texts to the Portuguese catalogues. A test fails while any lacks its translation.
translations: $(READY)
	$(BIN)/python -m tools.translations

# After a change of version. A test fails while the suite differs from its version's fingerprint.
fingerprint: $(READY)
	$(BIN)/python -m tools.fingerprint

benchmarks: $(READY_FOR_TESTS)
	$(INSTALL) -e ".[benchmarks]"
	$(BIN)/python -m benchmarks

strength: $(READY_FOR_TESTS)
	$(INSTALL) -e ".[mutation]"
	$(BIN)/python -m tools.near_misses
	$(BIN)/python -m tools.mutate_parameters
	$(BIN)/python -m tools.mutate_code

peers: $(READY)
	$(BIN)/python -m tools.peers

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(INSTALL) -e .
	touch $@

$(READY_FOR_TESTS): $(READY)
	$(INSTALL) -e ".[dev]"
	touch $@
