PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench docs bank system

demo: .venv/.installed system
	$(BIN)/grader demo demo

test: .venv/.installed-test system
	$(BIN)/pytest -q -n auto

lint: .venv/.installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/.installed-bench system
	$(BIN)/python -m benchmarks.pages
	$(BIN)/python -m benchmarks.scale
	$(BIN)/python -m benchmarks.bank
	$(BIN)/python -m benchmarks.class_report
	$(BIN)/python -m benchmarks.marking_again

docs: .venv/.installed
	$(BIN)/python -m scripts.reference

bank: docs
	$(BIN)/python -m scripts.golden

system: .venv/.installed
	@sh scripts/system-libraries.sh $(BIN)/python

$(BIN)/python:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 10) and "ecc-grader needs Python 3.10 or later: make PYTHON=python3.12 ...")'
	$(PYTHON) -m venv .venv || { rm -rf .venv; echo "Python's venv module is missing. On Debian or Ubuntu: sudo apt install python3-venv"; exit 1; }

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e .
	@touch $@

.venv/.installed-%: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q --disable-pip-version-check -e '.[$*]'
	@touch $@ .venv/.installed
