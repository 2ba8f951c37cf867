# Every target sets up what it needs in .venv, at the versions that requirements.lock pins.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock
# Users run the built wheel. The tests and the generators run the checkout.
CHECKOUT := PYTHONPATH="$(CURDIR)" $(BIN)/python
SOURCES := hatch_build.py $(shell find bearingdb calc extract pipelines schemas warehouse -type f ! -name '*.pyc')

.PHONY: help install refresh test lint benchmark bundle sizes dictionary docs bounds lock

help: ## List the targets
	@sed -n 's/^\([a-z]*\):.*## /\1:/p' Makefile | awk -F: '{printf "make %-11s %s\n", $$1, $$2}'

install: $(VENV)/.run ## Install the command as .venv/bin/bearingdb

refresh: $(VENV)/.run ## Build bearings.duckdb; ARGS go to `bearingdb refresh`
	$(BIN)/bearingdb refresh $(ARGS)
	@echo "To have the bearingdb command in this shell: . $(BIN)/activate"

test: $(VENV)/.dev $(VENV)/.run ## Run the tests; ARGS go to pytest
	$(CHECKOUT) -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: $(VENV)/.dev ## Check style, types and the import rules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: $(VENV)/.dev $(VENV)/.run ## Measure speed and memory against their limits
	$(CHECKOUT) -m tests.benchmarks $(ARGS)

bundle: $(VENV)/.run ## Rewrite the bundled tables from the full texts in the folder ARGS
	$(CHECKOUT) -m extract.bundle $(ARGS)

sizes: $(VENV)/.dev ## Rewrite the standard sizes and limits from the warehouse ARGS, or from bearings.duckdb
	$(CHECKOUT) -m tests.size_votes $(or $(ARGS),bearings.duckdb)
	$(CHECKOUT) -m tests.limit_votes $(or $(ARGS),bearings.duckdb)

dictionary: $(VENV)/.dev ## Rewrite docs/data-dictionary.md
	$(CHECKOUT) -m tests.data_dictionary $(ARGS)

docs: $(VENV)/.dev ## Rewrite every generated part of the manual from the warehouse ARGS, or from bearings.duckdb
	$(CHECKOUT) -m tests.data_dictionary $(or $(ARGS),bearings.duckdb)
	$(CHECKOUT) -m tests.coverage_table $(or $(ARGS),bearings.duckdb)
	$(CHECKOUT) -m calc.reference > docs/functions.md

bounds: $(VENV)/.dev ## Refresh and query with the lowest, then the newest versions that pyproject.toml allows
	$(CHECKOUT) -m tests.bounds $(ARGS)

# This must work while the lock is out of date, so it installs nothing but uv.
lock: | $(VENV)/.made ## Pin what pyproject.toml asks for; ARGS=--upgrade moves the pins
	$(INSTALL) uv
	$(BIN)/uv pip compile --quiet pyproject.toml --all-extras --universal --python-version 3.11 --no-annotate \
		--custom-compile-command "make lock" --output-file requirements.lock $(ARGS)

$(VENV)/.made:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "bearingdb needs Python 3.11 or newer; name one as in: make PYTHON=python3.12 refresh" >&2; exit 2; }
	$(PYTHON) -m venv $(VENV)
	@touch $@

$(VENV)/.run: pyproject.toml requirements.lock $(SOURCES) | $(VENV)/.made
	@echo "Installing bearingdb into $(VENV); the first time takes a few minutes."
	@$(INSTALL) .
	@touch $@

$(VENV)/.dev: pyproject.toml requirements.lock | $(VENV)/.made
	@echo "Installing bearingdb and its test tools into $(VENV); the first time takes a few minutes."
	@$(INSTALL) '.[dev]'
	@touch $@ $(VENV)/.run
