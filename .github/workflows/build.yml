name: build

on:
  push:
    branches: [main]
    tags: ["v*"]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  DOTNET_NOLOGO: 1
  DOTNET_CLI_TELEMETRY_OPTOUT: 1

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-22.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: dotnet test

  # The oldest Ubuntu on offer, since the program for linux-x64 needs the C library that it was linked with.
  release:
    runs-on: ubuntu-22.04
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - run: .ci/release "$RUNNER_TEMP/release"
      - uses: actions/upload-artifact@v4
        with:
          name: release
          path: ${{ runner.temp }}/release

  use:
    needs: release
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-latest, system: win-x64 }
          - { os: macos-latest, system: osx-arm64 }
          - { os: macos-15-intel, system: osx-x64 }
          - { os: ubuntu-24.04, system: linux-x64 }
          - { os: ubuntu-24.04-arm, system: linux-arm64 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run:
        shell: bash
    env:
      SYSTEM: ${{ matrix.system }}
      PYTHONUTF8: 1
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: release
          path: release
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: r-lib/actions/setup-r@v2
        with:
          use-public-rspm: true
      - name: The program
        run: |
          python -c 'import shutil, sys; shutil.unpack_archive(sys.argv[1], "program")' release/fspda-*-"$SYSTEM".*
          python .ci/try_program.py program/*/fspda*
      - name: The Python package
        run: |
          python -m pip install --no-index --find-links release fspda
          python .ci/try_wheel.py
      - name: The R package
        run: |
          Rscript -e "install.packages(c('generics', 'jsonlite', 'processx'))"
          R CMD INSTALL release/fspdar_*_"$SYSTEM".tar.gz
          Rscript -e "print(fspdar::pda_demo())"
