PYTHON ?= python3
BIN := .venv/bin
LANGUAGES := sr pl cs ru

.PHONY: demo test lint bench

demo: .venv/installed
	for language in $(LANGUAGES); do \
		$(BIN)/derive exam demo --variants 3 --seed 1 --lang $$language --out output/demo-$$language --force || exit 1; \
	done

test: .venv/installed-test
	$(BIN)/python -m pytest -n auto $(PYTEST_FLAGS)

lint: .venv/installed-lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports

bench: .venv/installed
	$(BIN)/python benchmarks/speed.py

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "derive needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[$*]'
	touch $@ .venv/installed
