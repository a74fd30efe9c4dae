import { createContext, Script } from 'node:vm'
import { type Place, refuse } from './diagnostics.js'
import { limits } from './limits.js'
import { lazy } from './memo.js'

/** Below this many characters even quadratic work is quick, so the cost of the timeout's thread is skipped. */
const smallInput = 4000

const watchdog = lazy(() => ({ script: new Script('work()'), context: createContext({}) }))

export function refuseDepth(what: string, place: Place = {}): never {
  return refuse(`${what} nests more than ${limits.nesting} levels deep. Flatten it.`, place)
}

/**
 * Runs synchronous work on `size` characters of user input, and refuses the input if the work takes too long or
 * overflows the stack. Parsers have slow cases that a size limit cannot predict, and the timeout of `node:vm` is the
 * only way to interrupt synchronous code. `what` names the input in the error message.
 */
export function withTimeLimit<Result>(what: string, size: number, place: Place, work: () => Result): Result {
  try {
    if (size < smallInput) return work()
    const { script, context } = watchdog()
    return script.runInContext(Object.assign(context, { work }), { timeout: limits.stepSeconds * 1000 }) as Result
  } catch (error) {
    // V8 gives a stack overflow no code, so only the message tells it from other range errors.
    if (error instanceof RangeError && /call stack/.test(error.message)) refuseDepth(what, place)
    if ((error as { code?: string } | undefined)?.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error
    return refuse(`${what} takes more than ${limits.stepSeconds} seconds to read. Shorten or simplify it.`, place)
  }
}
