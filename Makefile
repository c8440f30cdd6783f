PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin

.PHONY: demo test lint bench reference format clean

demo: $(VENV)/installed
	mkdir -p build
	$(BIN)/msc build examples/Numbers.ms -o build/Numbers
	build/Numbers

test: $(VENV)/installed-dev
	$(BIN)/python -m pytest -q -n auto $(TESTS)

lint: $(VENV)/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache

bench: $(VENV)/installed
	$(BIN)/python -m benchmarks.run

reference: $(VENV)/installed
	$(BIN)/python -m msc.tools.reference docs/library

format: $(VENV)/installed-dev
	$(BIN)/ruff format .
	$(BIN)/msc fmt kernel_modules examples benchmarks

clean:
	rm -rf $(VENV) build dist *.egg-info

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
