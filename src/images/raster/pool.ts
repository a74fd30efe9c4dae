import { type ChildProcess, fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join } from 'node:path'
import { shippedFile } from '../../base/assets.js'
import { refuse } from '../../base/diagnostics.js'
import { limits } from '../../base/limits.js'
import type { Answer, Jobs } from './jobs.js'

const mostChildren = Math.min(availableParallelism(), 4)

function ask(child: ChildProcess, request: object): Promise<Answer> {
  return new Promise((resolve) => {
    const finish = (answer: Answer) => {
      clearTimeout(timer)
      child.off('message', finish).off('exit', crashed).off('error', crashed)
      resolve(answer)
    }
    const crashed = () => finish({ failure: 'the renderer crashed' })
    const timer = setTimeout(finish, limits.rasterSeconds * 1000, {
      failure: `it took more than ${limits.rasterSeconds} seconds`,
    })
    child.on('message', finish).on('exit', crashed).on('error', crashed)
    child.send(request)
  })
}

/** Runs image work in child processes: a panic in resvg aborts its process, and a render cannot be interrupted. */
export class Rasteriser {
  private readonly children = new Set<ChildProcess>()
  private scratch: string | undefined
  private readonly idle: ChildProcess[] = []
  private readonly waiting: ((child: ChildProcess) => void)[] = []

  async run<Kind extends keyof Jobs>(
    kind: Kind,
    job: Parameters<Jobs[Kind]>[0],
    name: string,
  ): Promise<Awaited<ReturnType<Jobs[Kind]>>> {
    const child = await this.acquire()
    const answer = await ask(child, { kind, job })
    if ('result' in answer) {
      this.release(child)
      return answer.result as Awaited<ReturnType<Jobs[Kind]>>
    }
    // After a trap, a Wasm instance cannot be trusted with another picture.
    this.stop(child)
    if (this.waiting.length > 0) this.release(this.start())
    const remedy =
      kind === 'chart'
        ? 'Check its source.'
        : kind === 'convert'
          ? 'Export it again.'
          : 'Simplify it, or export it as a PNG.'
    return refuse(`${name} could not be drawn: ${answer.failure.replace(/\.$/, '')}. ${remedy}`)
  }

  /** Saves bytes that a job must be given as a file. */
  saveForJobs(content: Buffer): string {
    this.scratch ??= mkdtempSync(join(tmpdir(), 'inkpost-fonts-'))
    const path = join(this.scratch, randomUUID())
    writeFileSync(path, content)
    return path
  }

  close(): void {
    if (this.scratch) rmSync(this.scratch, { recursive: true, force: true })
    this.idle.length = 0
    for (const child of this.children) this.stop(child)
  }

  private acquire(): ChildProcess | Promise<ChildProcess> {
    const ready = this.idle.shift() ?? (this.children.size < mostChildren ? this.start() : undefined)
    return ready ?? new Promise((resolve) => this.waiting.push(resolve))
  }

  private release(child: ChildProcess): void {
    const next = this.waiting.shift()
    if (next) next(child)
    else this.idle.push(child)
  }

  private start(): ChildProcess {
    const child = fork(shippedFile('rasteriser.js'), {
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    })
    // A child that died while idle fails the next job that is sent to it.
    child.on('error', () => {})
    this.children.add(child)
    return child
  }

  private stop(child: ChildProcess): void {
    this.children.delete(child)
    child.kill('SIGKILL')
  }
}
