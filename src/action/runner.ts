import { existsSync, readFileSync } from 'node:fs'
import { cancellation } from '../base/cancellation.js'
import { apiOf, type Host, type Repository } from '../base/host.js'
import { lazy } from '../base/memo.js'

import { proxiesFrom } from '../base/net/proxy.js'

function repository(): Repository | undefined {
  const { GITHUB_SERVER_URL, GITHUB_API_URL, GITHUB_REPOSITORY, GITHUB_SHA, GITHUB_REF } = process.env
  if (!GITHUB_REPOSITORY) return undefined
  const server = (GITHUB_SERVER_URL || 'https://github.com').replace(/\/$/, '')
  return {
    server,
    api: GITHUB_API_URL || apiOf(server),
    slug: GITHUB_REPOSITORY,
    commit: GITHUB_SHA || 'HEAD',
    ref: GITHUB_REF,
    prefix: '',
  }
}

const event = lazy((): unknown => {
  const path = process.env.GITHUB_EVENT_PATH
  return path && existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : undefined
})

/** Describes the runner to the core. */
export function runnerHost(onProgress: Host['onProgress']): Host {
  const { GITHUB_WORKSPACE, GITHUB_RUN_ID, RUNNER_TEMP, RUNNER_DEBUG } = process.env
  return {
    front: 'action',
    root: GITHUB_WORKSPACE || process.cwd(),
    runnerTemp: RUNNER_TEMP,
    proxies: proxiesFrom(process.env),
    isDebug: RUNNER_DEBUG === '1',
    keepsFiles: true,
    runId: GITHUB_RUN_ID,
    signal: cancellation(),
    repository,
    event,
    onProgress,
  }
}
