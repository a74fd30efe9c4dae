import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { apiOf, type Repository } from './context.js'

export function enclosingWorkTree(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : enclosingWorkTree(dirname(folder))
}

/** The server and the repository that a git remote names, without the credentials that a clone URL may carry. */
function parseRemote(remote: string): Pick<Repository, 'server' | 'slug'> | undefined {
  const address = remote.includes('://') ? remote : remote.replace(/^([^/:]{2,}):\/?/, 'ssh://$1/')
  const url = URL.canParse(address) ? new URL(address) : undefined
  if (!url?.hostname) return undefined
  const server = url.protocol.startsWith('http') ? url.origin : `https://${url.hostname}`
  return { server, slug: url.pathname.replace(/^\/|(\.git)?\/?$/g, '') }
}

export function gitRepository(root: string): Repository | undefined {
  const git = (...args: string[]) => {
    const { status, stdout } = spawnSync('git', args, { cwd: root, encoding: 'utf8' })
    return status === 0 ? stdout.trim() : ''
  }
  const address = parseRemote(git('remote', 'get-url', 'origin') || git('ls-remote', '--get-url'))
  return (
    address && {
      ...address,
      api: apiOf(address.server),
      commit: git('rev-parse', '--verify', 'HEAD') || 'HEAD',
      prefix: git('rev-parse', '--show-prefix'),
    }
  )
}
