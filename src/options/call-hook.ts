import { InkpostError, messageOf, refuse } from '../base/diagnostics.js'

/** Runs a function of the user's, whose failure is reported like any other bad input. */
export async function callHook<Result>(
  hook: string,
  subject: string,
  call: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await call()
  } catch (error) {
    if (error instanceof InkpostError) throw error
    return refuse(`The ${hook} function failed on ${subject}: ${messageOf(error)}`)
  }
}
