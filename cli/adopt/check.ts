// Runs the user's command, and leaves none of its processes behind.

import type { ChildProcess } from 'node:child_process'

import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { stripVTControlCharacters } from 'node:util'
import pidtree from 'pidtree'

export interface Outcome {
  /** The end of what it printed. */
  output: string
  passed: boolean
  seconds: number
}

const LONGEST_LINE = 200
const LONGEST_OUTPUT = 50_000
const LONGEST_TIMER = 2 ** 31 - 1
const IS_WINDOWS = process.platform === 'win32'

/** A process that is gone already is no error. */
function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL')
  } catch {
    // As it should be.
  }
}

function killGroup({ exitCode, pid }: ChildProcess): void {
  if (pid === undefined) return
  if (!IS_WINDOWS) kill(-pid)
  else if (exitCode === null)
    spawnSync('taskkill', ['/pid', String(pid), '/t', '/f'], { windowsHide: true })
}

/** A test runner may start its workers in groups of their own, which only the tree leads to. */
async function killTree(child: ChildProcess): Promise<void> {
  const descendants = IS_WINDOWS ? [] : await pidtree(child.pid!).catch((): number[] => [])
  killGroup(child)
  descendants.forEach(kill)
}

/** The first line with words that a passing run did not print. Times and counts differ anyway. */
export function firstNewLine(output: string, passing: string): string | undefined {
  const linesOf = (text: string): string[] =>
    stripVTControlCharacters(text)
      .split(/[\n\r]/)
      .map(line => line.trim())
  const withoutNumbers = (line: string): string => line.replaceAll(/[\d.]+(?: ?m?s\b)?/g, '')
  const known = new Set(linesOf(passing).map(withoutNumbers))
  return linesOf(output)
    .find(line => /\p{L}/u.test(line) && !known.has(withoutNumbers(line)))
    ?.slice(0, LONGEST_LINE)
}

/** A run that takes longer than `timeout` seconds has failed. */
export async function runCheck(
  command: string,
  timeout: number,
  signal: AbortSignal,
  onOutput?: (text: string) => void,
): Promise<Outcome> {
  signal.throwIfAborted()
  const start = performance.now()
  const child = spawn(command, {
    detached: !IS_WINDOWS,
    shell: true,
    stdio: ['ignore', 'pipe', 'pipe'],
    windowsHide: true,
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr])
    stream.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-LONGEST_OUTPUT)
      onOutput?.(text)
    })
  const closed = new Promise(resolve => child.once('close', resolve))

  let killing: Promise<void> | undefined
  const stop = (): void => void (killing ??= killTree(child))
  const killNow = (): void => killGroup(child)
  const timer = setTimeout(stop, Math.min(timeout * 1000, LONGEST_TIMER))
  signal.addEventListener('abort', stop)
  process.once('exit', killNow)
  try {
    const [status] = (await once(child, 'exit')) as [null | number]
    const seconds = (performance.now() - start) / 1000
    clearTimeout(timer)
    await killing
    killNow()
    // A daemon that the check has started may hold its output open.
    await Promise.race([closed, sleep(1000, undefined, { ref: false })])
    signal.throwIfAborted()
    if (killing)
      output += `\nIt was ended after ${timeout} seconds. Pass a longer --timeout if it needs more. A check in watch mode never ends.`
    return { output: output.trim(), passed: status === 0 && !killing, seconds }
  } finally {
    clearTimeout(timer)
    signal.removeEventListener('abort', stop)
    process.off('exit', killNow)
    child.stdout.destroy()
    child.stderr.destroy()
  }
}
