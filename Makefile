# Every target sets up what it needs in .venv, at the versions that requirements.lock pins.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
INSTALL := $(BIN)/python -m pip install --quiet --disable-pip-version-check --constraint requirements.lock

.PHONY: help install refresh test lint benchmark bundle dictionary lock

help: ## List the targets
	@sed -n 's/^\([a-z]*\):.*## /\1:/p' Makefile | awk -F: '{printf "make %-11s %s\n", $$1, $$2}'

install: $(VENV)/.run ## Install the command as .venv/bin/bearingdb

refresh: $(VENV)/.run ## Build bearings.duckdb; ARGS go to `bearingdb refresh`
	$(BIN)/bearingdb refresh $(ARGS)
	@echo "To have the bearingdb command in this shell: . $(BIN)/activate"

test: $(VENV)/.dev ## Run the tests; ARGS go to pytest
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 --dist loadfile $(ARGS)

lint: $(VENV)/.dev ## Check style, types and the import rules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

benchmark: $(VENV)/.dev ## Measure speed and memory against their limits
	$(BIN)/python -m tests.benchmarks $(ARGS)

bundle: $(VENV)/.run ## Rewrite the bundled tables from the full texts in the folder ARGS
	$(BIN)/python -m extract.bundle $(ARGS)

dictionary: $(VENV)/.dev ## Rewrite docs/data-dictionary.md
	$(BIN)/python -m tests.data_dictionary $(ARGS)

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

$(VENV)/.run: pyproject.toml requirements.lock | $(VENV)/.made
	@echo "Installing bearingdb into $(VENV); the first time takes a few minutes."
	@$(INSTALL) --editable .
	@touch $@

$(VENV)/.dev: pyproject.toml requirements.lock | $(VENV)/.made
	@echo "Installing bearingdb and its test tools into $(VENV); the first time takes a few minutes."
	@$(INSTALL) --editable '.[dev]'
	@touch $@ $(VENV)/.run
