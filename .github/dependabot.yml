version: 2
updates:
  # dist/ is committed, and Dependabot does not rebuild it. If an update changes the bundle, CI fails until you
  # check out the branch, run "npm ci && npm run bundle", and push dist/. Monthly groups keep that work rare.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    # Gives a broken or malicious version time to be withdrawn. Security updates do not wait.
    cooldown:
      default-days: 7
    groups:
      # A major version is in no group, and so gets a pull request of its own.
      minor-and-patch:
        update-types: [minor, patch]
      security:
        applies-to: security-updates
        patterns: ['*']
    ignore:
      # These types must match the oldest Node that we support.
      - dependency-name: '@types/node'
        update-types: ['version-update:semver-major']

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ['*']
