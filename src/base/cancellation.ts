/** A signal that fires when a runner cancels the job, or someone presses Ctrl+C. The library must not use it. */
export function cancellation(): AbortSignal {
  const controller = new AbortController()
  for (const name of ['SIGINT', 'SIGTERM']) process.once(name, () => controller.abort())
  return controller.signal
}
