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

/** Notes the peak resident memory, in bytes, of a process and of each process below it. */
function notePeaks(pid, peaks) {
  const kibibytes = Number(/VmHWM:\s*(\d+)/.exec(readProc(`${pid}/status`))?.[1])
  if (kibibytes) peaks.set(pid, kibibytes * 1024)
  for (const child of readProc(`${pid}/task/${pid}/children`).split(' ').filter(Boolean)) notePeaks(child, peaks)
}

/** Runs a whole process, and fails unless the sink got `messages` from it. Watching memory takes time, so it is optional. */
export async function measure({ command, cwd, env, messages }, sink, watchesMemory = false) {
  const [before, peaks, started] = [sink.messages, new Map(), performance.now()]
  const child = spawn(command[0], command.slice(1), { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] })
  let output = ''
  child.stdout.on('data', (chunk) => {
    output += chunk
  })
  const watcher = watchesMemory && setInterval(() => notePeaks(child.pid, peaks), 2)
  const [code] = await once(child, 'close')
  const milliseconds = performance.now() - started
  clearInterval(watcher)
  if (code !== 0 || sink.messages - before !== messages) throw new Error(`${command.join(' ')} failed:\n${output}`)
  return { milliseconds, megabytes: [...peaks.values()].reduce((sum, peak) => sum + peak, 0) / 1e6 }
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
