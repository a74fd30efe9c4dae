import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'

function readProc(path) {
  try {
    return readFileSync(`/proc/${path}`, 'utf8')
  } catch {
    return ''
  }
}

/** Adds up, in bytes, the peak resident memory so far of a process and of each living process below it. */
function peakOfTree(pid) {
  const own = 1024 * Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1] ?? 0)
  const children = readProc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean)
  return children.reduce((sum, child) => sum + peakOfTree(child), own)
}

/** Runs a whole process, and fails unless the sink got `messages` from it. Watching memory takes time, so it is optional. */
export async function measure({ command, cwd, env, messages }, sink, watchesMemory = false) {
  const [before, started] = [sink.messages, performance.now()]
  const child = spawn(command[0], command.slice(1), { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  let peak = 0
  const notePeak = () => {
    peak = Math.max(peak, peakOfTree(child.pid))
  }
  const watcher = watchesMemory && setInterval(notePeak, 2)
  const [code] = await once(child, 'close')
  const milliseconds = performance.now() - started
  clearInterval(watcher)
  if (code !== 0 || sink.messages - before !== messages) throw new Error(`${command.join(' ')} failed:\n${output}`)
  return { milliseconds, megabytes: peak / 1e6 }
}

export function median(numbers) {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
}

/** Times two programs in pairs, and lets each go first in turn, so that a drift of the machine favours neither. */
export async function compare(subject, baseline, pairs, sink) {
  const memory = [await measure(subject, sink, true), await measure(baseline, sink, true)].map(
    ({ megabytes }) => megabytes,
  )
  const times = []
  for (let pair = 0; pair < pairs; pair++) {
    const timed = []
    for (const side of pair % 2 ? [1, 0] : [0, 1])
      timed[side] = (await measure([subject, baseline][side], sink)).milliseconds
    times.push(timed)
  }
  return {
    memory,
    times: [0, 1].map((side) => median(times.map((pair) => pair[side]))),
    ratio: median(times.map(([ours, theirs]) => ours / theirs)),
  }
}
