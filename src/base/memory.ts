/** Left alone, V8 lets a merge's short-lived garbage take some 250 MB more. This is for our own processes, not a caller's. */
export async function keepHeapSmall(): Promise<void> {
  const { setFlagsFromString } = await import('node:v8')
  setFlagsFromString('--semi-space-growth-factor=1')
  setFlagsFromString('--heap-growing-percent=100')
}

/** Frees what an addon holds for dead objects. V8 cannot see that memory, and so never hurries. */
export async function collectGarbage(): Promise<void> {
  const [{ setFlagsFromString }, { runInNewContext }] = await Promise.all([import('node:v8'), import('node:vm')])
  setFlagsFromString('--expose-gc')
  runInNewContext('gc()')
}
