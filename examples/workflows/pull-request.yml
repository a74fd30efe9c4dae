name: Check the mail

on:
  pull_request:
    paths: ['reports/**']

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: OWNER/inkpost@v1
        id: mail
        with:
          path: reports/weekly.md
          dry-run: true
          strict: true
      - uses: actions/upload-artifact@v6
        if: ${{ !cancelled() && steps.mail.outputs.html-path }}
        with:
          name: mail-preview
          path: |
            ${{ steps.mail.outputs.html-path }}
            ${{ steps.mail.outputs.eml-path }}
