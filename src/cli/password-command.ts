import { spawnSync } from 'node:child_process'
import { refuse } from '../base/diagnostics.js'

/** Runs a command of the user's own, through their shell, and takes its first line as the password. */
export function passwordFrom(command: string, file: string): string {
  const { status, stdout } = spawnSync(command, { shell: true, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] })
  const [password] = stdout?.split(/\r?\n/) ?? []
  if (status === 0 && password) return password
  return refuse(
    `The password command ${status === 0 ? 'printed nothing' : `exited with ${status}`}. Run it by hand to see why.`,
    { file },
  )
}
