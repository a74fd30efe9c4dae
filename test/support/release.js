import { join } from 'node:path'
import { folderWith } from './workspace.js'

const site = 'https://git.example.test/acme/app/releases'

/** A release as GitHub describes one, with assets of these names. */
export function releasePayload(names) {
  return {
    tag_name: 'v2.0.0',
    name: 'v2.0.0',
    body: '## Changes\n\n- Imports resume after a failure (#12)',
    html_url: `${site}/tag/v2.0.0`,
    published_at: '2026-03-31T20:00:00Z',
    prerelease: true,
    assets: names.map((name) => ({
      name,
      size: 1_500_000,
      browser_download_url: `${site}/download/v2.0.0/${encodeURIComponent(name)}`,
    })),
  }
}

const release = releasePayload(['app-2.0.0-x86_64-unknown-linux-musl.tar.gz', 'app.zip', 'SHA256SUMS'])

/** The context of a run whose event is a release with every part of the mail. */
export const releaseFixture = {
  env: {
    GITHUB_SERVER_URL: 'https://git.example.test',
    GITHUB_REPOSITORY: 'acme/app',
    GITHUB_SHA: 'abc',
    GITHUB_EVENT_PATH: join(folderWith({ 'event.json': JSON.stringify({ release }) }), 'event.json'),
  },
}
