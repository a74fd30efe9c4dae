import { existsSync } from 'node:fs'
import { dirname, join } from 'node:path'

export function enclosingWorkTree(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder
  return dirname(folder) === folder ? undefined : enclosingWorkTree(dirname(folder))
}
