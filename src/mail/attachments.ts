import { basename } from 'node:path'
import { detectMimeType } from 'nodemailer/lib/mime-funcs'
import { quote, refuse } from '../base/diagnostics.js'
import { formatBytes } from '../base/limits.js'
import type { Problems } from '../base/problems.js'
import type { Files, FoundFile } from '../source/files.js'
import type { FileContent } from './mime.js'
import { textParameters } from './text-parameters.js'

const wildcard = /[*?[{]/

export function attachment(filename: string, content: Buffer, contentType = detectMimeType(filename)): FileContent {
  // Every attachment is sent as base64, which RFC 2046 forbids for message/* and multipart/* types.
  const type = /^(message|multipart)\//.test(contentType) ? 'application/octet-stream' : contentType
  return {
    filename: filename.replace(/\p{Cc}/gu, ' ').normalize(),
    contentType: type,
    parameters: textParameters(type, content),
    content,
  }
}

async function expand(pattern: string, files: Files): Promise<string[]> {
  const segments = pattern.replaceAll('\\', '/').split('/')
  const firstWild = segments.findIndex((segment) => wildcard.test(segment))
  const folder = firstWild === 0 ? '.' : `${segments.slice(0, firstWild).join('/')}/`
  if (segments.slice(firstWild).includes('..'))
    refuse(`attachments ${quote(pattern)} has ".." after a wildcard. Name the folder directly.`)
  files.checkFolder('attachments', folder)
  const { glob } = await import('tinyglobby')
  const entries = await glob(segments.slice(firstWild).join('/'), {
    cwd: files.absolute(folder),
    absolute: true,
    expandDirectories: false,
  })
  return entries.sort()
}

async function matches(pattern: string, files: Files): Promise<FoundFile[]> {
  // Try the pattern as a plain path first: the brackets in "report [final].pdf" are not a wildcard.
  const literal = /[*?]/.test(pattern)
    ? undefined
    : files.findNamed('attachments', pattern, 'Name a file in it, or add /* for all of them.')
  if (literal || !wildcard.test(pattern)) return literal ? [literal] : []
  return (await expand(pattern, files)).map((path) => files.named('attachments', path))
}

export async function readAttachments(
  patterns: string[],
  maxBytes: number,
  files: Files,
  problems: Problems,
): Promise<FileContent[]> {
  const chosen = new Map<string, FoundFile>()
  for (const typed of patterns) {
    const pattern = typed.replace(/^[?!]\s*/, '')
    const found = await problems.settle(matches(pattern, files))
    for (const file of found ?? []) {
      if (typed.startsWith('!')) chosen.delete(file.path)
      else chosen.set(file.path, file)
    }
    if (found?.length === 0 && pattern === typed) {
      problems.error(
        `attachments ${quote(pattern)} matches no file. Give a path from the root (an artifact must be downloaded first), or mark it as optional: ?${pattern}`,
      )
    }
  }
  const sized = [...chosen.values()].map((file) => ({ file, size: files.sizeOf(file) })).sort((a, b) => b.size - a.size)
  const total = sized.reduce((sum, { size }) => sum + size, 0)
  if (total > maxBytes) {
    const largest = sized.slice(0, 3).map(({ file, size }) => `${file.name} (${formatBytes(size)})`)
    refuse(
      `The attachments are ${formatBytes(total)}, over the max-size of ${formatBytes(maxBytes)}; the largest are ${largest.join(', ')}. Link to them, or raise max-size.`,
    )
  }
  return [...chosen.values()].flatMap(
    (file) => problems.attempt(() => attachment(basename(file.path), files.read(file, maxBytes))) ?? [],
  )
}
