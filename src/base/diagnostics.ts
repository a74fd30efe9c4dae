import type { SendResult } from './result.js'

/** Where a problem is: a path relative to the root, and a line counted from 1. */
export interface Place {
  file?: string | undefined
  line?: number | undefined
}

export interface Diagnostic extends Place {
  severity: 'error' | 'warning'
  message: string
}

/** Bad input, or mail that was not accepted. `diagnostics` holds every problem that was found. */
export class InkpostError extends Error {
  override readonly name = 'InkpostError'
  readonly diagnostics: Diagnostic[]

  /** When `send` throws: who got the message and who did not. */
  declare result?: SendResult

  constructor(diagnostics: Diagnostic[]) {
    super(
      diagnostics
        .filter(isError)
        .map((diagnostic) => describe(diagnostic))
        .join('\n'),
    )
    this.diagnostics = diagnostics
  }
}

/** Something is missing or empty. Unlike other mistakes, this one may be expected, or have a fallback. */
export class MissingInputError extends InkpostError {
  constructor(message: string, place: Place = {}) {
    super([{ severity: 'error', message, ...place }])
  }
}

/** For a file other than the source, whose absence is a mistake and never a week with nothing to send. */
export function rethrowAsRequired(error: unknown): never {
  throw error instanceof MissingInputError ? new InkpostError(error.diagnostics) : error
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error'
}

export function describe({ file, line, message }: Diagnostic): string {
  if (!file) return message
  return `${file}${line ? `:${line}` : ''}: ${message}`
}

export function refuse(message: string, place: Place = {}): never {
  throw new InkpostError([{ severity: 'error', message, ...place }])
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** For a front: returns what to say of an error that no input explains. With debug logging on, it logs the stack. */
export function reportBug(error: unknown, debug: ((message: string) => void) | undefined): string {
  if (error instanceof Error && error.stack) debug?.(error.stack)
  const how = debug ? 'with the stack trace above' : 'with the stack trace that debug logging (or --verbose) shows'
  return `Inkpost failed unexpectedly: ${messageOf(error)}. Please report this as a bug, ${how}.`
}

export function codeOf(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error ? String(error.code) : undefined
}

/** Quotes a user's value on one short line. */
export function quote(value: string): string {
  return JSON.stringify(value.length > 160 ? `${value.slice(0, 160)}…` : value).replaceAll('\\\\', '\\')
}
