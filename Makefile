PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint bench docs

demo: .venv/installed
	$(BIN)/grader demo

test: .venv/installed-dev
	$(BIN)/python -m pytest -q -n auto

lint: .venv/installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

bench: .venv/installed
	$(BIN)/python -m compileall -q grader
	$(BIN)/python benchmarks/speed.py
	$(BIN)/python benchmarks/site_load.py

docs: .venv/installed
	$(BIN)/python docs/generate.py
	$(BIN)/grader demo --out reports/demo
	mkdir -p reports/example/students
	cp reports/demo/index.html reports/example/
	cp reports/demo/students/000417.html reports/example/students/

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install -q -e ".[dev]"
	touch $@ .venv/installed
