name: Test

on:
  push:
    branches: [main]
  pull_request:
  # A new scipy reaches users without any change here.
  schedule:
    - cron: "23 4 * * 1"
  workflow_call:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  home-assistant:
    name: ${{ matrix.release }} Home Assistant
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        # Python decides which Home Assistant is installed: see docs/developing/development.md.
        include:
          - { release: Oldest, python: "3.13" }
          - { release: Newest, python: "3.14" }
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-python@v6
        with:
          python-version: ${{ matrix.python }}
          check-latest: true
      - run: python -m venv .venv
      - run: .ci/run
      - run: scripts/test tests/system/test_install_integration.py tests/system/test_install_package.py
      - run: scripts/test-current
      - run: scripts/test-current tests/system/test_install_integration.py

  engine:
    name: Engine on the oldest Python, numpy and scipy
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: scripts/test-oldest
