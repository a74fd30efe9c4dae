name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  gate:
    name: Lint, tests and dist
    runs-on: ubuntu-latest
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v6
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: bash .ci/run

  action:
    name: The Action on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        id: mail
        with:
          path: examples/report/report.md
          dry-run: true
      - name: The chart is in the message
        shell: bash
        run: |
          grep -q '^Content-Type: image/png' "$EML"
        env:
          EML: ${{ steps.mail.outputs.eml-path }}
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - name: The bundle sends over SMTP
        run: npm ci && npm run demo
