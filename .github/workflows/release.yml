name: Release

on:
  release:
    # Unlike "published", this leaves out prereleases.
    types: [released]

permissions:
  contents: write

jobs:
  major-tag:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 24
      - run: npm ci && bash .ci/check-dist && npm test
      - name: Move the major tag
        env:
          TAG: ${{ github.event.release.tag_name }}
        run: |
          [[ "$TAG" =~ ^(v[0-9]+)\.[0-9]+\.[0-9]+$ ]] || { echo "The tag must look like v1.2.3." >&2; exit 1; }
          git tag --force "${BASH_REMATCH[1]}"
          git push --force origin "refs/tags/${BASH_REMATCH[1]}"
