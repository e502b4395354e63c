name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        node: [20, 24]
    # In a container the job is root on Debian, so the tests can install the programs they need.
    container:
      image: node:${{ matrix.node }}-bookworm
      options: --init --ipc=host
    steps:
      - uses: actions/checkout@v5
      - run: bash .ci/run
      - if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: test-results-node-${{ matrix.node }}
          path: test-results
          if-no-files-found: ignore
