name: Weekly report

on:
  schedule:
    - cron: '17 7 * * 1' # Mondays, 07:17 UTC

permissions:
  contents: read

jobs:
  report:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: OWNER/inkpost@v1
        with:
          path: reports/weekly.md
          if-empty: skip
          from: Reports <reports@example.com>
          to: team@example.com
          smtp-host: ${{ secrets.SMTP_HOST }}
          smtp-username: ${{ secrets.SMTP_USERNAME }}
          smtp-password: ${{ secrets.SMTP_PASSWORD }}

  failure-notice:
    needs: report
    if: always() && needs.report.result != 'success'
    runs-on: ubuntu-latest
    permissions:
      actions: read
    steps:
      - uses: OWNER/inkpost@v1
        with:
          workflow-run: current
          from: Reports <reports@example.com>
          to: maintainer@example.com
          smtp-host: ${{ secrets.SMTP_HOST }}
          smtp-username: ${{ secrets.SMTP_USERNAME }}
          smtp-password: ${{ secrets.SMTP_PASSWORD }}
