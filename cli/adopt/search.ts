// Finds the lists that break the check, by halving. All the others end up sorted.
// It can stop after any run and go on in another process, so all that it knows is in its fields.

import type { Outcome } from './check.ts'
import type { MarkerStep, SearchState } from './journal.ts'
import type { Choice } from './source-file.ts'
import type { State, Trials } from './trials.ts'

import { shownPath } from '../project.ts'
import { firstNewLine } from './check.ts'
import { hashOf } from './journal.ts'
import { counted } from './progress.ts'

/** A list that breaks the check. */
export interface Finding {
  choice: Choice
  /** The first line that the check printed only when it failed. */
  failure: string | undefined
  /** The check fails with a marker too, so it has none. */
  isRefused: boolean
}

/** Two stray failures must not give a list a marker. */
const FAILURES_TO_BLAME = 3
const NO_FAILURE = { hashes: {}, times: 0 }

export class Search {
  readonly findings: Finding[] = []

  #failed: SearchState['failed']
  #groups: Choice[][]
  #marker: MarkerStep
  readonly #names: Map<Choice, string>
  readonly #trials: Trials

  constructor(all: Choice[], trials: Trials, learnt: SearchState | undefined) {
    this.#failed = learnt?.failed ?? NO_FAILURE
    this.#marker = learnt?.marker ?? 'untried'
    this.#names = namesOf(all)
    this.#groups = groupsOf(this.#names, learnt?.groups ?? [])
    this.#trials = trials
  }

  get isDone(): boolean {
    return this.#groups.length === 0
  }

  get state(): SearchState {
    const groups = this.#groups.map(group => group.map(choice => this.#names.get(choice)!))
    return { failed: this.#failed, groups, marker: this.#marker }
  }

  async run(): Promise<void> {
    while (!this.isDone && this.#trials.runsLeft > 0) {
      const group = this.#groups[0]!
      const sorted = await this.#trials.stateWith(group, 'sorted')
      // Once a first half has passed, sorting the second gives the text that failed for the whole.
      const failures = this.#failuresOf(sorted)
      if (failures === 0) await this.#trySorting(sorted, 0)
      else if (group.length > 1) this.#groups.splice(0, 1, ...halvesOf(group))
      else if (this.#marker === 'accepted' || this.#marker === 'refused')
        await this.#trySorting(sorted, failures)
      else await this.#tryMarking(group)
    }
  }

  async #trySorting(sorted: State, failures: number): Promise<void> {
    const { output, passed } = await this.#check(sorted, 'in doubt')
    if (passed) {
      this.#trials.passed = sorted
      this.#groups.shift()
      if (failures > 0) throw this.#flaky()
      return
    }
    if (failures === 0) this.#marker = 'untried'
    const hashes = [...sorted.texts].map(
      ([{ path }, text]) => [shownPath(path), hashOf(text)] as const,
    )
    this.#failed = { hashes: Object.fromEntries(hashes), times: failures + 1 }
    if (this.#failed.times >= FAILURES_TO_BLAME) await this.#blame(output)
  }

  /** This comes between the failures of a list, so it also shows that the check still works. */
  async #tryMarking(suspect: Choice[]): Promise<void> {
    if (this.#marker === 'failed') {
      const { output, passed } = await this.#check(
        this.#trials.passed,
        'in doubt, none of them sorted',
      )
      if (!passed) throw this.#flaky(output)
      this.#marker = 'doubted'
      return
    }
    const marked = await this.#trials.stateWith(suspect, 'marked')
    const { passed } = await this.#check(marked, 'in doubt, one of them marked')
    if (this.#marker === 'untried') this.#marker = passed ? 'accepted' : 'failed'
    else if (passed) throw this.#flaky()
    else this.#marker = 'refused'
  }

  async #blame(output: string): Promise<void> {
    const suspect = this.#groups[0]!
    const isRefused = this.#marker === 'refused'
    if (!isRefused) this.#trials.passed = await this.#trials.stateWith(suspect, 'marked')
    const failure = firstNewLine(output, this.#trials.passingOutput)
    this.findings.push({ choice: suspect[0]!, failure, isRefused })
    this.#groups.shift()
    this.#failed = NO_FAILURE
  }

  #check(state: State, doing: string): Promise<Outcome> {
    this.#trials.record(this.state, state)
    return this.#trials.run(state, `${counted(this.#groups.flat().length, 'list')} ${doing}`)
  }

  #failuresOf({ texts }: State): number {
    const { hashes, times } = this.#failed
    return [...texts].every(([{ path }, text]) => hashes[shownPath(path)] === hashOf(text))
      ? times
      : 0
  }

  /** What such a check has said is not passed on to the next `adopt`. */
  #flaky(output = ''): Error {
    this.#failed = NO_FAILURE
    this.#groups = this.isDone ? [] : [this.#groups.flat()]
    return new Error(
      `${output}\n\nThe check is flaky, or has stopped working: it has both passed and failed on the same files. Make it reliable, and run adopt again.`.trim(),
    )
  }
}

/**
 * Counted from the end of the file, since the next `adopt` no longer sees the lists that are done.
 * A name that has come to mean another list costs runs, but only texts decide what is blamed.
 */
function namesOf(all: Choice[]): Map<Choice, string> {
  return new Map(
    [...new Set(all.map(choice => choice.file))].flatMap(({ choices, path }) =>
      choices.map(
        (choice, index) => [choice, `${shownPath(path)}:${choices.length - index}`] as const,
      ),
    ),
  )
}

/** The groups that were learnt, and one more for all other lists. */
function groupsOf(names: Map<Choice, string>, learnt: string[][]): Choice[][] {
  const indexes = new Map(
    learnt.flatMap((group, index) => group.map(name => [name, index] as const)),
  )
  const groups = Array.from({ length: learnt.length + 1 }, (): Choice[] => [])
  for (const [choice, name] of names) groups[indexes.get(name) ?? learnt.length]!.push(choice)
  return groups.filter(group => group.length > 0)
}

/** Cut between two files if there are several, so that most files are fixed just once. */
function halvesOf(choices: Choice[]): Choice[][] {
  const middle = choices.length >> 1
  const { file } = choices[middle]!
  const [cut = middle] = [
    choices.findIndex(each => each.file === file),
    choices.findLastIndex(each => each.file === file) + 1,
  ]
    .filter(each => each > 0 && each < choices.length)
    .sort((left, right) => Math.abs(left - middle) - Math.abs(right - middle))
  return [choices.slice(0, cut), choices.slice(cut)]
}
