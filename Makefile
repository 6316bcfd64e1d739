# Each target sets up what it needs in .venv. PYTHON must be 3.11 or newer.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint system-test bench docs

demo: $(VENV)/has-core
	$(BIN)/bearings select examples/pump.toml

test: $(VENV)/has-test
	$(BIN)/pytest

lint: $(VENV)/has-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/bearings catalogue check
	$(BIN)/bearings rules check

# Needs chromium on the PATH.
system-test: $(VENV)/has-dev
	$(BIN)/pytest -m system

bench: $(VENV)/has-test
	$(BIN)/python -m benchmarks

docs: $(VENV)/has-core
	$(BIN)/python docs/generate.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

$(VENV)/has-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check -e ".$(if $(filter core,$*),,[$*])"
	touch $@
