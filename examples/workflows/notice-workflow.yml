name: Failure notices

on:
  workflow_run:
    workflows: [CI, Deploy] # the `name` of each workflow to watch
    types: [completed]
    branches: [main]

permissions:
  contents: read

jobs:
  notice:
    # A fork can have a branch named main too.
    if: github.event.workflow_run.head_repository.full_name == github.repository
    runs-on: ubuntu-latest
    permissions:
      actions: read
    steps:
      - uses: OWNER/inkpost@v1
        with:
          notify: change
          from: CI <ci@example.com>
          to: team@example.com
          smtp-host: ${{ secrets.SMTP_HOST }}
          smtp-username: ${{ secrets.SMTP_USERNAME }}
          smtp-password: ${{ secrets.SMTP_PASSWORD }}
