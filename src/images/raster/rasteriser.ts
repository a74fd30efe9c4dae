import { type ChildProcess, fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { shippedFile } from '../../base/assets.js'
import { refuse } from '../../base/diagnostics.js'
import { limits } from '../../base/limits.js'
import type { Answer, Jobs } from './jobs.js'

interface Task {
  id: number
  kind: keyof Jobs
  job: unknown
  /** Drawing shares the child's threads. Other work blocks it, and a suspect must be seen to fail by itself. */
  runsAlone: boolean

  settle(answer: Answer): void
}

/** The child queues these itself, and so keeps busy while this process is. */
const maxHandedOver = 12

const remedies: Partial<Record<keyof Jobs, string>> = { chart: 'Check its source.', convert: 'Export it again.' }

/**
 * Runs image work in a child process: a panic in resvg aborts its process, and a render cannot be interrupted.
 * One child with several threads costs less to start than several children.
 */
export class Rasteriser {
  private child: ChildProcess | undefined
  private scratch: string | undefined
  private readonly waiting: Task[] = []
  private readonly running = new Set<Task>()
  private lastId = 0
  private lastIdWhenChecked = 0
  /** For the oldest task that the child has. */
  private timer: NodeJS.Timeout | undefined

  /** Starts the child ahead of need, so that it boots while the document is parsed. */
  warmUp(): ChildProcess {
    if (this.child) return this.child
    const child = fork(shippedFile('rasteriser.js'), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    const crashed = () => this.child === child && this.crashed()
    child.on('error', crashed).on('exit', crashed)
    child.on('message', ({ id, ...answer }: { id: number } & Answer) => {
      const task = this.child === child ? [...this.running].find((candidate) => candidate.id === id) : undefined
      if (task) this.finish(task, answer)
    })
    this.child = child
    return child
  }

  async run<Kind extends keyof Jobs>(
    kind: Kind,
    job: Parameters<Jobs[Kind]>[0],
    name: string,
  ): Promise<Awaited<ReturnType<Jobs[Kind]>>> {
    const answer = await new Promise<Answer>((settle) => {
      this.waiting.push({ id: ++this.lastId, kind, job, runsAlone: kind !== 'draw', settle })
      this.advance()
    })
    if ('result' in answer) return answer.result as Awaited<ReturnType<Jobs[Kind]>>
    return refuse(
      `${name} could not be drawn: ${answer.failure.replace(/\.$/, '')}. ${remedies[kind] ?? 'Simplify it, or export it as a PNG.'}`,
    )
  }

  /** Saves bytes that a job must be given as a file. */
  saveForJobs(content: Buffer): string {
    this.scratch ??= mkdtempSync(join(tmpdir(), 'inkpost-fonts-'))
    const path = join(this.scratch, randomUUID())
    writeFileSync(path, content)
    return path
  }

  /** Ends the child if no work has come since the last call. Another starts if more does. */
  endIfIdle(): void {
    if (this.lastId === this.lastIdWhenChecked && this.running.size === 0) this.stop()
    this.lastIdWhenChecked = this.lastId
  }

  /** Ends the child, and removes the files that were saved for it. */
  close(): void {
    this.waiting.length = 0
    this.stop()
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true })
    this.scratch = undefined
  }

  private advance(): void {
    for (let [task] = this.waiting; task && this.running.size < maxHandedOver; [task] = this.waiting) {
      const [busy] = this.running
      if (busy && (busy.runsAlone || task.runsAlone)) return
      const { id, kind, job } = task
      this.running.add(task)
      this.waiting.shift()
      if (!busy) this.watchOldest()
      this.warmUp().send({ id, kind, job })
    }
  }

  private watchOldest(): void {
    clearTimeout(this.timer)
    const [oldest] = this.running
    if (!oldest) return
    // If this process was busy meanwhile, the answer may be waiting already. It gets a turn first.
    const giveUp = () =>
      this.running.has(oldest) && this.finish(oldest, { failure: `it took more than ${limits.stepSeconds} seconds` })
    this.timer = setTimeout(() => {
      this.timer = setTimeout(giveUp, 100)
    }, limits.stepSeconds * 1000)
  }

  private finish(task: Task, answer: Answer): void {
    const [oldest] = this.running
    this.running.delete(task)
    if (task === oldest) this.watchOldest()
    // A hung thread cannot be stopped, and a Wasm instance cannot be trusted after a trap.
    if ('failure' in answer) this.waiting.unshift(...this.stop())
    task.settle(answer)
    this.advance()
  }

  private crashed(): void {
    const [only, other] = this.running
    if (only && !other) this.finish(only, { failure: 'the renderer crashed' })
    else this.waiting.unshift(...this.stop().map((task) => ({ ...task, runsAlone: true })))
    this.advance()
  }

  /** Kills the child, and returns the tasks that it had. */
  private stop(): Task[] {
    const interrupted = [...this.running]
    clearTimeout(this.timer)
    this.running.clear()
    this.child?.kill('SIGKILL')
    this.child?.unref()
    this.child = undefined
    return interrupted
  }
}
