// Puts a choice of sorted lists on disk and runs the check on it.

import { setImmediate as nextTurn } from 'node:timers/promises'

import type { Outcome } from './check.ts'
import type { Texts } from './disk.ts'
import type { SearchState } from './journal.ts'
import type { Progress } from './progress.ts'
import type { Choice, SourceFile, Verdict } from './source-file.ts'

import { runCheck } from './check.ts'
import { Disk } from './disk.ts'
import { writeJournal } from './journal.ts'

export interface Limits {
  command: string
  maxRuns: number
  /** In seconds. */
  timeout: number | undefined
}

export interface State {
  texts: Texts
  /** A list that it does not name is undecided. */
  verdicts: Map<Choice, Verdict>
}

/** By default, a run may take this many times as long as the first, and at least this many seconds. */
const TIMEOUT = { factor: 5, shortest: 30 }

export class Trials {
  /** The last state that passed. */
  passed: State
  /** What the check printed when it last passed. */
  passingOutput = ''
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

  /** The last state that passed, with another verdict on some lists. */
  async stateWith(choices: Choice[], verdict: Verdict): Promise<State> {
    const verdicts = new Map(this.passed.verdicts)
    for (const choice of choices) verdicts.set(choice, verdict)
    const texts = new Map(this.passed.texts)
    for (const file of new Set(choices.map(choice => choice.file))) {
      texts.set(file, await file.textFor(choice => verdicts.get(choice) ?? 'undecided'))
      // Lets an interrupt in.
      await nextTurn()
      this.#signal.throwIfAborted()
    }
    return { texts, verdicts }
  }

  /** Comes before `next` is written, so that the next `adopt` can undo it. */
  record(search: SearchState, next: State = this.passed): void {
    const files = this.#disk.wayBack(this.passed.texts, next.texts)
    writeJournal({ command: this.#limits.command, files, search })
  }

  async run({ texts }: State, doing: string): Promise<Outcome> {
    this.#progress.show(`Run ${++this.runs}: ${doing}`)
    this.#disk.write(texts)
    const outcome = await runCheck(
      this.#limits.command,
      this.#timeout ?? Infinity,
      this.#signal,
      this.runs === 1 ? this.#progress.showOutputIfSlow() : undefined,
    )
    this.#disk.assertUntouched()
    this.#timeout ??= Math.max(TIMEOUT.shortest, Math.ceil(TIMEOUT.factor * outcome.seconds))
    this.#progress.done(outcome.passed ? 'passed' : 'failed')
    if (outcome.passed) this.passingOutput = outcome.output
    return outcome
  }

  /** Leaves the last state that passed, and gives the errors of the files where that failed. */
  restore(): string[] {
    return this.#disk.restore(this.passed.texts)
  }
}
