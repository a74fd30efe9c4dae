/**
 * Makes V8 collect garbage sooner, which saves a merge some 250 MB. It sets flags for the whole process, so the library
 * must not call it.
 */
export async function keepHeapSmall(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=100')
}

/**
 * Frees the native memory that an addon holds for unreachable objects. V8 does not count that memory, so it would
 * collect them too late.
 */
export async function collectGarbage(): Promise<void> {
  const [{ setFlagsFromString }, { runInNewContext }] = await Promise.all([import('node:v8'), import('node:vm')])
  setFlagsFromString('--expose-gc')
  runInNewContext('gc()')
}
