# Everything is installed inside the checkout: uv in .tools, the rest in .venv.
PYTHON ?= python3
UV := .tools/bin/uv
BIN := .venv/bin
export UV_CACHE_DIR ?= $(CURDIR)/.tools/cache

.PHONY: setup demo test test-long lint icarus lock baselines

setup: .venv/installed

demo: setup
	$(BIN)/chromalatch run slide-recorder examples/photo.png -o build/demo

test: lint icarus
	$(BIN)/pytest -n auto --dist loadgroup

test-long: setup icarus
	$(BIN)/pytest -n auto --dist loadgroup -m long

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

icarus:
	@sh scripts/install-icarus.sh

lock: $(UV)
	$(UV) pip compile --quiet --universal --python-version 3.11 --all-extras --group dev \
		--no-annotate --custom-compile-command "make lock" pyproject.toml -o requirements.lock

baselines: setup
	$(BIN)/python scripts/save_baselines.py

$(UV):
	sh scripts/install-uv.sh "$(PYTHON)"

.venv/installed: pyproject.toml requirements.lock | $(UV)
	$(UV) venv --quiet --allow-existing --python "$(PYTHON)" .venv
	$(UV) pip install --quiet --compile-bytecode --python .venv -r requirements.lock --editable .
	touch $@
