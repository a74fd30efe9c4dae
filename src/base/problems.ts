import { type Diagnostic, describe, InkpostError, isError, type Place } from './diagnostics.js'
import { remember } from './memo.js'

const maxLinesListed = 10

function withCount(first: Diagnostic, lines: number[]): Diagnostic {
  const listed = `${lines.slice(0, maxLinesListed).join(', ')}${lines.length > maxLinesListed ? ', …' : ''}`
  return lines.length > 1 ? { ...first, message: `${first.message} (${lines.length} times: lines ${listed})` } : first
}

/** Collects diagnostics, each once, so that a run can list all of its problems together. */
export class Problems {
  private readonly found = new Map<string, Diagnostic>()
  private readonly escalated = new Set<string>()

  add(diagnostic: Diagnostic): void {
    this.found.set(describe(diagnostic), diagnostic)
  }

  error(message: string, place: Place = {}): void {
    this.add({ severity: 'error', message, ...place })
  }

  warn(message: string, place: Place = {}): void {
    this.add({ severity: 'warning', message, ...place })
  }

  /** Records the diagnostics of an `InkpostError`, at `place` if they name no file. Any other error is rethrown. */
  record(error: unknown, place: Place = {}): undefined {
    if (!(error instanceof InkpostError)) throw error
    for (const diagnostic of error.diagnostics) this.add(diagnostic.file ? diagnostic : { ...diagnostic, ...place })
  }

  /** Runs `work`. If it throws an `InkpostError`, records that and returns `undefined`. */
  attempt<Result>(work: () => Result, place?: Place): Result | undefined {
    try {
      return work()
    } catch (error) {
      return this.record(error, place)
    }
  }

  /** Like `attempt`, for a promise. */
  settle<Result>(work: Promise<Result>, place?: Place): Promise<Result | undefined> {
    return work.catch((error: unknown) => this.record(error, place))
  }

  /** Turns every warning so far into an error, for `strict`. */
  escalate(): void {
    for (const [key, diagnostic] of this.found) {
      if (isError(diagnostic)) continue
      this.escalated.add(key)
      this.add({ ...diagnostic, severity: 'error' })
    }
  }

  remove(diagnostics: Diagnostic[]): void {
    for (const diagnostic of diagnostics) this.found.delete(describe(diagnostic))
  }

  get failed(): boolean {
    return [...this.found.values()].some(isError)
  }

  /** Problems with the options come first, then those of each file in the order of its lines. */
  get all(): Diagnostic[] {
    return [...this.found.values()].sort((a, b) => {
      const [first, second] = [a.file ?? '', b.file ?? '']
      if (first !== second) return first < second ? -1 : 1
      return (a.line ?? 0) - (b.line ?? 0)
    })
  }

  /** Like `all`, for showing: a warning that a file gets on several lines is given once, with a count. */
  get summary(): Diagnostic[] {
    const groups = new Map<string | Diagnostic, { first: Diagnostic; lines: number[] }>()
    for (const diagnostic of this.all) {
      const { file, line, message } = diagnostic
      const isWarning = !isError(diagnostic) || this.escalated.has(describe(diagnostic))
      const key = isWarning && line ? `${file}: ${message}` : diagnostic
      const { lines } = remember(groups, key, () => ({ first: diagnostic, lines: [] }))
      if (line) lines.push(line)
    }
    return Array.from(groups.values(), ({ first, lines }) => withCount(first, lines))
  }
}
