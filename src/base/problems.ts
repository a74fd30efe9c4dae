import { type Diagnostic, describe, InkpostError, isError, type Place } from './diagnostics.js'

/** Collects diagnostics, each once, so that a run can list all of its problems together. */
export class Problems {
  private readonly found = new Map<string, Diagnostic>()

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
    for (const diagnostic of this.found.values()) this.add({ ...diagnostic, severity: 'error' })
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
}
