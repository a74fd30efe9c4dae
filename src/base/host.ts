export type Progress = { type: 'info'; message: string } | { type: 'secret'; value: string }

/** All that the core knows of its surroundings. A front fills it in, so the core reads no environment. */
export interface Host {
  front: 'action' | 'cli' | 'library'
  root: string
  /** The runner's temporary folder, from which an input may also name a file. */
  runnerTemp?: string | undefined
  onProgress(progress: Progress): void
}
