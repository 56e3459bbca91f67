PYTHON ?= python3
PYTHONS ?= $(PYTHON)
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --constraint constraints.txt --editable

.PHONY: serve install test test-installs fuzz lint openapi verification dist bench load

serve: $(VENV)/.service
	$(BIN)/larzeh serve

install: $(VENV)/.test $(VENV)/.lint

test: $(VENV)/.test
	$(BIN)/pytest --numprocesses auto --maxprocesses 4 --dist loadfile

test-installs: $(VENV)/.test
	LARZEH_TEST_PYTHONS="$(PYTHONS)" $(BIN)/pytest tests/installs

fuzz: $(VENV)/.test
	$(BIN)/python -m tests.contract.fuzz

lint: $(VENV)/.lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	@$(BIN)/larzeh openapi | diff -u openapi.yaml - || { echo "Run: make openapi"; exit 1; }

openapi: $(VENV)/.service
	$(BIN)/larzeh openapi > openapi.yaml

verification: $(VENV)/.test
	$(BIN)/python -m tests.verification > docs/verification.md

# The wheel is built from the sdist, so that nothing left in build/ gets into it.
dist: | $(BIN)/python
	$(BIN)/python -m pip install --quiet --constraint constraints.txt build
	rm -rf dist
	$(BIN)/python -m build

bench: $(VENV)/.bench
	$(BIN)/python -m benchmarks $(ONLY)

load: $(VENV)/.load
ifdef URL
	$(BIN)/locust -f benchmarks/load/locustfile.py --host $(URL) --headless --only-summary \
		--users $(or $(USERS),50) --spawn-rate 10 --run-time 60
else
	$(BIN)/python -m benchmarks.load $(ONLY)
endif

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Larzeh needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv $(VENV)

$(VENV)/.service: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) .
	@touch $@

$(VENV)/.test $(VENV)/.lint $(VENV)/.bench $(VENV)/.load: $(VENV)/.%: pyproject.toml constraints.txt | $(BIN)/python
	$(INSTALL) '.[$*]'
	@touch $@ $(VENV)/.service
