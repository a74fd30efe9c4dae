import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { Absent, codeOf, messageOf, quote, refuse } from '../base/diagnostics.js'
import type { Host } from '../base/host.js'
import { formatBytes, limits } from '../base/limits.js'

import { decodeText } from './decode.js'

/** Where a text came from, which decides what its relative references mean. */
export interface Origin {
  /** The name that messages give it. */
  name: string
  folder: string
  /** The folder that its references may not leave. */
  boundary: string
  /** For release notes: another way to a picture that is not checked out, or not public. */
  rescue?: {
    file(reference: string): Promise<Buffer | undefined>
    upload(url: string): Promise<string | undefined>
  }
}

export interface FoundFile extends Origin {
  path: string
}

const lfsPointer = Buffer.from('version https://git-lfs.github.com/spec/')
// actions/checkout keeps its token in the runner's temporary folder, and the runner its command files.
const privateName = /^(\.git[. ]*|git~1|git-credentials-.*\.config|_runner_file_commands)$/i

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
function findAlike(path: string, simplify: (name: string) => string): string | undefined {
  if (existsSync(path)) return path
  const parent = dirname(path) === path ? undefined : findAlike(dirname(path), simplify)
  if (!parent) return undefined
  try {
    const match = readdirSync(parent).find((name) => simplify(name) === simplify(basename(path)))
    return match && join(parent, match)
  } catch {
    return undefined
  }
}

/** An address without its query and its fragment. */
export function withoutQuery(address: string): string {
  return address.replace(/[?#].*/s, '')
}

export function decodePercent(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** The only door to the user's files. It keeps every read inside the root and out of `.git`. */
export class Files {
  readonly root: string
  /** Every path that was asked for, found or not. */
  readonly used = new Set<string>()
  private readonly runnerTemp: string | undefined

  constructor(private readonly host: Host) {
    this.root = realPath(resolve(host.root))
    this.runnerTemp = host.runnerTemp ? realPath(resolve(host.runnerTemp)) : undefined
  }

  /** The origin of text that is no file, whose references start at the root. */
  atRoot(name: string): Origin {
    return { name, folder: this.root, boundary: this.root }
  }

  nameOf(path: string): string {
    return isInside(this.root, path) ? relative(this.root, path).split(sep).join('/') : path
  }

  absolute(typed: string): string {
    return resolve(this.root, typed.replaceAll('\\', '/'))
  }

  /** The file that an option names, if it exists. */
  findNamed(option: string, typed: string): FoundFile | undefined {
    const path = this.absolute(typed)
    const real = realPath(path)
    const linkedFromRoot = isInside(this.root, path)
    const inTemp = this.runnerTemp && isInside(this.runnerTemp, real) && !linkedFromRoot && !isInside(this.root, real)
    return this.find(`${option} ${quote(typed)}`, path, inTemp ? dirname(real) : this.root)
  }

  /** Refuses a folder that an option may not name files in, before anything searches it. */
  checkFolder(option: string, typed: string): void {
    this.findNamed(option, `${typed}/*`)
  }

  named(option: string, typed: string): FoundFile {
    return this.findNamed(option, typed) ?? this.missing(`${option} ${quote(typed)}`, this.absolute(typed))
  }

  /** The file that a document refers to, as GitHub resolves it: `/` is the root, and a query means nothing. */
  referred(kind: string, reference: string, origin: Origin): FoundFile {
    const typed = decodePercent(withoutQuery(reference)).replaceAll('\\', '/')
    const label = `${kind} ${quote(typed)}`
    const besideInTemp = origin.boundary !== this.root && isInside(origin.boundary, realPath(typed))
    const [path, boundary] = !typed.startsWith('/')
      ? [join(origin.folder, typed), origin.boundary]
      : besideInTemp
        ? [typed, origin.boundary]
        : [join(this.root, typed), this.root]
    return this.find(label, path, boundary) ?? this.missing(label, path)
  }

  /** The first of these paths, from the origin's folder, that is a file. */
  firstBeside(origin: Origin, paths: string[]): FoundFile | undefined {
    for (const path of paths) {
      const file = this.find(quote(path), join(origin.folder, path), origin.boundary)
      if (file) return file
    }
    return undefined
  }

  /** Resolves a path that is written to. It may lie anywhere but in `.git`. */
  writable(option: string, typed: string): string {
    const path = this.absolute(typed)
    this.refusePrivate(`${option} ${quote(typed)}`, realPath(path))
    return path
  }

  read(file: FoundFile, limit: number): Buffer {
    const { size } = statSync(file.path)
    if (size > limit) {
      refuse(
        `${file.name} is ${formatBytes(size)}, over the limit of ${formatBytes(limit)}. Make it smaller, or link to it.`,
      )
    }
    let bytes: Buffer
    try {
      bytes = readFileSync(file.path)
    } catch (error) {
      refuse(`${file.name} cannot be read (${codeOf(error) ?? messageOf(error)}). Check its permissions.`)
    }
    if (size < 1024 && bytes.subarray(0, lfsPointer.length).equals(lfsPointer)) {
      const remedy =
        this.host.front === 'action'
          ? 'Set "lfs: true" on actions/checkout.'
          : 'Run "git lfs pull", or set "lfs: true" on actions/checkout.'
      refuse(`${file.name} is a Git LFS pointer, not the file itself. ${remedy}`)
    }
    return bytes
  }

  readText(file: FoundFile): string {
    return decodeText(this.read(file, limits.textFileBytes), file.name)
  }

  private find(label: string, typedPath: string, boundary: string): FoundFile | undefined {
    if (typedPath.includes('\0')) refuse(`${label} is not a valid path. Remove its null character.`)
    // macOS decomposes the accents in file names; editors compose them.
    const existing = findAlike(typedPath, (name) => name.normalize())
    const path = realPath(existing ?? typedPath)
    if (!isInside(boundary, path)) {
      const remedy = this.host.front === 'cli' ? 'Move the file there, or set --root.' : 'Copy the file there first.'
      refuse(`${label} leads outside ${boundary}, the only folder that it may be read from. ${remedy}`)
    }
    this.refusePrivate(label, path)
    this.used.add(path)
    this.host.onFile?.(path)
    if (!existing || !existsSync(path)) return undefined
    if (!statSync(path).isFile())
      refuse(
        `${label} is a folder, not a file. Name a file in it${label.startsWith('attachments') ? ', or add /* for all of them' : ''}.`,
      )
    return { path, name: this.nameOf(path), folder: dirname(path), boundary }
  }

  private refusePrivate(label: string, path: string): void {
    const segment = this.nameOf(path)
      .split(/[\\/]/)
      .find((name) => privateName.test(name))
    if (segment) refuse(`${label} leads into ${segment}, which may hold credentials. Use a file outside it.`)
  }

  private missing(label: string, path: string): never {
    throw new Absent(`${label} was not found at ${path}. ${this.hintFor(path)}`)
  }

  private hintFor(path: string): string {
    const alike = findAlike(path, (name) => name.normalize().toLowerCase())
    if (alike) return `${this.nameOf(alike)} differs only in letter case: use that spelling.`
    if (/[*?]/.test(basename(path))) return 'Wildcards are not expanded here: name one file.'
    if (this.host.front !== 'action') return 'Check the spelling.'
    return 'Check the spelling, and that actions/checkout, or the step that makes the file, runs before this one.'
  }
}
