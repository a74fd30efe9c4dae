import { setTimeout as sleep } from 'node:timers/promises'

/** The time in milliseconds. Tests replace it, so that they need not wait. */
export interface Clock {
  now(): number
  /** Ends early, with no error, when the signal fires. */
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>
}

export const systemClock: Clock = {
  now: () => performance.now(),
  sleep: (milliseconds, signal) => sleep(milliseconds, undefined, { signal }).catch(() => {}),
}
