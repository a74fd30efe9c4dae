import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { homedir } from 'node:os'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'

/** No shell reads an input, so a leading `~` is expanded here. */
export function expandHome(typed: string): string {
  return typed.replace(/^~(?=$|[\\/])/, () => homedir())
}

/** The path that an option means, with either kind of slash. */
export function absolutePath(root: string, typed: string): string {
  return resolve(root, expandHome(typed).replaceAll('\\', '/'))
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path)
  return route !== '..' && !route.startsWith(`..${sep}`) && !isAbsolute(route)
}

/** Follows symbolic links through as much of the path as exists. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path))
  }
}

/** Finds an existing path whose segments equal those of `path` once `simplify` has been applied. */
export function findEquivalentPath(path: string, simplify: (name: string) => string): string | undefined {
  if (existsSync(path)) return path
  const parent = dirname(path) === path ? undefined : findEquivalentPath(dirname(path), simplify)
  if (!parent) return undefined
  try {
    const match = readdirSync(parent).find((name) => simplify(name) === simplify(basename(path)))
    return match && join(parent, match)
  } catch {
    return undefined
  }
}

/** The existing spelling of a path. macOS decomposes the accents in file names; editors compose them. */
export function findExisting(path: string): string | undefined {
  return findEquivalentPath(path, (name) => name.normalize())
}

export function enclosingWorkTree(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : enclosingWorkTree(dirname(folder))
}
