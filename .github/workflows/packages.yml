name: Packages

on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  package:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    defaults:
      run:
        shell: bash
    env:
      TRACKWEAVE_HOMEPAGE: ${{ github.server_url }}/${{ github.repository }}
      CSC_IDENTITY_AUTO_DISCOVERY: 'false'
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci
      - run: npm run package

      - name: Install the deb and smoke-test it
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update && sudo apt-get install -y ./release/*.deb
          TRACKWEAVE_APP=/opt/Trackweave/trackweave xvfb-run --auto-servernum npm run test:smoke
      - name: Run the installer and smoke-test it
        if: runner.os == 'Windows'
        run: |
          MSYS_NO_PATHCONV=1 ./release/trackweave-*.exe /S
          TRACKWEAVE_APP="$PROGRAMFILES\\Trackweave\\Trackweave.exe" npm run test:smoke
      - name: Mount the dmg and smoke-test it
        if: runner.os == 'macOS'
        run: |
          hdiutil attach -mountpoint /Volumes/Trackweave release/*-arm64.dmg
          TRACKWEAVE_APP=/Volumes/Trackweave/Trackweave.app/Contents/MacOS/Trackweave npm run test:smoke

      - uses: actions/upload-artifact@v4
        with:
          name: trackweave-${{ runner.os }}
          path: release/trackweave-*
          if-no-files-found: error
