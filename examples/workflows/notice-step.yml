name: CI

on:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      actions: read # for the name of the failed step
    steps:
      - uses: actions/checkout@v6
      - run: make test
      - uses: OWNER/inkpost@v1
        if: failure() || cancelled() # a job that times out is cancelled
        with:
          workflow-run: current
          from: CI <ci@example.com>
          to: team@example.com
          smtp-host: ${{ secrets.SMTP_HOST }}
          smtp-username: ${{ secrets.SMTP_USERNAME }}
          smtp-password: ${{ secrets.SMTP_PASSWORD }}
