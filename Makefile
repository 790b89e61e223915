PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-tex test-windows test-lowest lint bench

run: .venv/installed
	@if [ "$$(uname)" = Darwin ] || [ -n "$$DISPLAY$$WAYLAND_DISPLAY" ]; then \
		$(BIN)/paint-gl; \
	else \
		echo "There is no display, so no window can open. Exporting an example instead."; \
		echo "The first run compiles the pixel loops, which takes a moment."; \
		mkdir -p out && $(BIN)/paint-gl export assets/examples/pirate-flag.paint out/pirate-flag.jpg && \
		echo "Wrote out/pirate-flag.jpg"; \
	fi

test: .venv/installed-test
	@scripts/system-packages test
	$(BIN)/python -m pytest --numprocesses auto --maxprocesses 4

test-tex: .venv/installed-test
	@scripts/system-packages tex
	PAINT_GL_TEX=1 $(BIN)/python -m pytest --numprocesses auto --maxprocesses 4 tests/exports/test_pdflatex.py

test-windows: .venv/installed-test
	$(BIN)/python scripts/on_windows.py

test-lowest: .venv/installed-test
	$(BIN)/python scripts/at_lowest_versions.py

lint: .venv/installed-test
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(BIN)/python
	@scripts/system-packages bench
	@$(MAKE) --no-print-directory .venv/installed-bench
	$(BIN)/python -m benchmarks $(ONLY)

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: setup.cfg | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	@touch $@

.venv/installed-%: setup.cfg | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$*]"
	@touch $@ .venv/installed
