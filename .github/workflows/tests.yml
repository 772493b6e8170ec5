# This workflow has not run yet: see "Where it has been run" in docs/verification.md.
name: tests

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: [ubuntu-latest, windows-latest, macos-latest]
        python: ["3.11", "3.15"]
        include:
          - { system: macos-15-intel, python: "3.13" }
    runs-on: ${{ matrix.system }}
    timeout-minutes: 90
    env:
      VENV_PYTHON: ${{ startsWith(matrix.system, 'windows') && '.venv/Scripts/python' || '.venv/bin/python' }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: ${{ matrix.python }}
      - name: Set up
        run: python start.py --help
      - name: Start as a new student would
        run: $VENV_PYTHON tools/try_start.py "$(python -c 'import sys; print(sys.executable, end="")')"
      - name: Run the tests and notebooks
        run: python start.py test

  pins-and-lint:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.11"
      - run: python -m pip install -c constraints.txt -e ".[test,lint]"
      - run: python tools/pin.py --check
      - run: ruff check . && ruff format --check . && mypy
