import type { Log } from '../base/log.js'
import type { GitHubContext } from '../github/context.js'
import type { IdTokenIssuer } from '../github/id-token-issuer.js'
import type { Proxies } from '../net/proxy.js'
import type { Extensions } from '../options/hooks.js'
import type { Workspace } from '../source/workspace.js'

/** What a front (the Action, the command line or the library) gives a run. The core never asks which front it is. */
export interface Host {
  workspace: Workspace
  github: GitHubContext
  log: Log
  proxies: Proxies
  /** Absent unless this is a GitHub job that may ask for an OIDC token. */
  idTokenIssuer?: IdTokenIssuer | undefined
  extensions: Extensions
  /** A mistake that the front has found. The run fails with it, and still writes its report. */
  refusal?: string
  /** Cancels the run. */
  signal?: AbortSignal | undefined
  /**
   * The files to write even with no `output-dir`. `message` is the message and its report, once one is built. `all`
   * adds a report for a run that fails earlier.
   */
  keeps?: 'message' | 'all'
  /** Whether no person is at hand, so that the mail is marked as sent by a program. */
  isUnattended?: boolean
}
