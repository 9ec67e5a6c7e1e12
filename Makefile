PYTHON ?= python3
BIN := .venv/bin
LANGUAGES := sr pl cs ru
FOLDER ?= output/studio

.PHONY: demo studio test lint bench

demo: .venv/installed
	for language in $(LANGUAGES); do \
		$(BIN)/derive exam demo --variants 3 --seed 1 --lang $$language --out output/demo-$$language --force || exit 1; \
	done

studio: .venv/installed
	$(BIN)/derive studio "$(FOLDER)"

test: .venv/installed-test
	$(BIN)/python -m compileall -q derive
	$(BIN)/python -m pytest -n auto --dist worksteal $(if $(SWEEPS),--sweeps) $(PYTEST_FLAGS)

lint: .venv/installed-lint node_modules
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy --strict
	$(BIN)/lint-imports
	npx eslint derive/studio/web
	npx tsc --project jsconfig.json --checkJs
	npx prettier --check "derive/studio/web/*.{js,css}"

bench: .venv/installed-test
	$(BIN)/python benchmarks/speed.py

node_modules: package.json
	npm install --no-package-lock --no-audit --no-fund --silent
	touch $@

$(BIN)/pip:
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "derive needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-%: pyproject.toml | $(BIN)/pip
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[$*]'
	touch $@ .venv/installed
