import { createContext, Script } from 'node:vm'
import { type Place, refuse } from './diagnostics.js'
import { limits } from './limits.js'
import { lazy } from './memo.js'

/** Below this many characters even quadratic work is quick, and the watchdog's thread is not worth starting. */
const smallInput = 4000

const watchdog = lazy(() => ({ script: new Script('work()'), context: createContext({}) }))

export function refuseDepth(what: string, place: Place = {}): never {
  return refuse(`${what} nests more than ${limits.nesting} levels deep. Flatten it.`, place)
}

/**
 * Runs synchronous work on `size` characters of someone's input, and stops it if it takes too long. Parsers have slow
 * cases that no count of characters foresees, and only a script's timeout can interrupt one.
 */
export function withTimeLimit<Result>(what: string, size: number, place: Place, work: () => Result): Result {
  try {
    if (size < smallInput) return work()
    const { script, context } = watchdog()
    return script.runInContext(Object.assign(context, { work }), { timeout: limits.stepSeconds * 1000 }) as Result
  } catch (error) {
    if (error instanceof RangeError && /call stack/.test(error.message)) refuseDepth(what, place)
    if ((error as { code?: string } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    return refuse(`${what} takes more than ${limits.stepSeconds} seconds to read. Shorten or simplify it.`, place)
  }
}
