name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  check:
    runs-on: ubuntu-latest
    # .ci/run installs Debian's packages; Ubuntu has Chromium only as a snap.
    container:
      image: python:3.11-bookworm
      options: --init --shm-size 1g
    timeout-minutes: 60
    env:
      HF_HOME: /models/hub
      REELGATE_MODEL_DIR: /models/converted
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: /models
          key: models-${{ hashFiles('reelgate/inference/**/*.py', 'requirements.txt') }}
          restore-keys: models-
      - run: .ci/run
