import { basename, dirname, isAbsolute, resolve } from 'node:path'
import { absolutePath, expandHome, isInside, realPath } from './paths.js'
import type { Workspace } from './workspace.js'

/** What the references of a document may lead to. */
export interface Reach {
  /** The folder that they may not leave. */
  boundary: string
  /** Other programs keep files in that folder too, so only its images may be used. */
  isImagesOnly?: boolean | undefined
}

/** Where the runner and git keep their logins, in or under the home folder. */
const credentialsName = /^\.(credentials(_\w+)?|runner|git-credentials)$/i

/** Whether a path is written as one in this folder. The folder itself may be a link, as `/tmp` is on macOS. */
function isTypedInside(folder: string, path: string): boolean {
  return isInside(folder, path) || isInside(realPath(folder), path)
}

/** The folders outside the root in which an option may name a file. */
export class OutsideFolders {
  private readonly allowed: string[]

  constructor(
    private readonly workspace: Workspace,
    allowPaths: readonly string[],
  ) {
    this.allowed = allowPaths.map((typed) => absolutePath(workspace.root, typed))
  }

  /** The reach of the file that an option names, or undefined if it is in none of these folders. */
  reachOf(typed: string, path: string): Reach | undefined {
    const { root, tempFolder, systemTempFolders = [] } = this.workspace
    // Whoever can commit to the repository can add a link to it.
    if (isTypedInside(resolve(root), path)) return undefined
    const real = realPath(path)
    if (tempFolder && isInside(realPath(resolve(tempFolder)), real)) return { boundary: dirname(real) }
    const folders = isAbsolute(expandHome(typed)) ? [...this.allowed, ...systemTempFolders] : this.allowed
    const isAllowed = folders.some((folder) => isTypedInside(folder, path) && isInside(realPath(folder), real))
    return isAllowed ? { boundary: dirname(real), isImagesOnly: true } : undefined
  }

  /** Whether a real path is one that no list of folders opens. */
  isClosed(path: string): boolean {
    const { closedFiles = [] } = this.workspace
    return credentialsName.test(basename(path)) || closedFiles.some((closed) => realPath(closed) === path)
  }
}
