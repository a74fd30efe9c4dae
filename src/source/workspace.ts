/** Where a run may read files. */
export interface Workspace {
  /** The folder that paths start from and may not leave. */
  root: string
  /** The runner's temporary folder, from which an option may also name a file. */
  tempFolder?: string | undefined
  /** Where the references of a source that is no file start, if not at the root. */
  currentFolder?: string | undefined
  /** The kinds of file that belong to the machine rather than the repository, and so may lie anywhere. */
  unconfined?: readonly UnconfinedKind[]
  /** What to advise when a file cannot be read, where the front knows better than the default. */
  advice?: Partial<FileAdvice>
  /** Called with every path that is looked for, found or not. */
  onFile?: ((path: string) => void) | undefined
}

export type UnconfinedKind = 'certificate' | 'saved message'

export const defaultAdvice = {
  outsideRoot: 'Copy the file there first.',
  missing: 'Check the spelling.',
  lfsPointer: 'Run "git lfs pull", or set "lfs: true" on actions/checkout.',
}

export type FileAdvice = typeof defaultAdvice
