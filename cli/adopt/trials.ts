// Puts a choice of sorted lists on disk and runs the check on it.

import { setImmediate as nextTurn } from 'node:timers/promises'

import type { Outcome } from './check.ts'
import type { Texts } from './disk.ts'
import type { Progress } from './progress.ts'
import type { Choice, SourceFile, Verdict } from './source-file.ts'

import { runCheck } from './check.ts'
import { Disk } from './disk.ts'

export interface Limits {
  command: string
  maxRuns: number
  /** In seconds. */
  timeout: number | undefined
}

type Verdicts = Map<Choice, Verdict>

/** By default, a run may take this many times as long as the first, and at least this many seconds. */
const TIMEOUT = { factor: 5, shortest: 30 }

export class Trials {
  /** The last state that passed. A list that it does not name is undecided. */
  passed: { texts: Texts; verdicts: Verdicts }
  runs = 0

  readonly #disk: Disk
  readonly #limits: Limits
  readonly #progress: Progress
  readonly #signal: AbortSignal
  #timeout: number | undefined

  constructor(files: SourceFile[], limits: Limits, progress: Progress, signal: AbortSignal) {
    this.#disk = new Disk(files)
    this.#limits = limits
    this.#progress = progress
    this.#signal = signal
    this.#timeout = limits.timeout
    this.passed = { texts: new Map(files.map(file => [file, file.original])), verdicts: new Map() }
  }

  get runsLeft(): number {
    return this.#limits.maxRuns - this.runs
  }

  /** Tries the last state that passed, with another verdict on some lists. If that passes, it is kept. */
  async try(choices: Choice[], verdict: Verdict, doing: string): Promise<Outcome> {
    const title = `Run ${++this.runs}: ${doing}`
    this.#progress.show(title)
    const verdicts = new Map([
      ...this.passed.verdicts,
      ...choices.map(choice => [choice, verdict] as const),
    ])
    const texts = new Map(this.passed.texts)
    for (const file of new Set(choices.map(choice => choice.file))) {
      texts.set(file, await file.textFor(choice => verdicts.get(choice) ?? 'undecided'))
      // Lets an interrupt in.
      await nextTurn()
      this.#signal.throwIfAborted()
    }
    this.#disk.write(texts)
    const outcome = await runCheck(this.#limits.command, this.#timeout ?? Infinity, this.#signal)
    this.#disk.assertUntouched()
    this.#timeout ??= Math.max(TIMEOUT.shortest, Math.ceil(TIMEOUT.factor * outcome.seconds))
    this.#progress.done(outcome.passed ? 'passed' : 'failed')
    if (outcome.passed) this.passed = { texts, verdicts }
    return outcome
  }

  /** Leaves the last state that passed, and gives the errors of the files where that failed. */
  restore(): string[] {
    return this.#disk.restore(this.passed.texts)
  }
}
