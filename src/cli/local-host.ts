import { resolve } from 'node:path'
import type { Host } from '../base/host.js'
import { lazy } from '../base/memo.js'
import { proxiesFrom } from '../base/net/proxy.js'
import { gitRepository } from './git.js'

/** Describes this machine to the core. */
export function localHost(front: 'cli' | 'library', root: string): Host {
  return {
    front,
    root: resolve(root),
    proxies: proxiesFrom(process.env),
    repository: lazy(() => gitRepository(root)),
    onProgress() {},
  }
}
