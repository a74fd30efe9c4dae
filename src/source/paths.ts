import { existsSync, readdirSync, realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'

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
