// `adopt`: sorts a project, and keeps only what its own check accepts.

import type { Choice, Verdict } from './source-file.ts'
import type { Limits } from './trials.ts'

import { reasonOf } from '../../utils/options/config-error.ts'
import { shownPath } from '../project.ts'
import { findFiles } from './find-files.ts'
import { assertCommitted } from '../git.ts'
import { counted, Progress } from './progress.ts'
import { placeOfChoice, search } from './search.ts'
import { markedLinesIn } from './source-file.ts'
import { Trials } from './trials.ts'

const SIGNALS = ['SIGBREAK', 'SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const

/** Gives 0 when done and 1 when stopped part-way. It throws if it could not start. */
export async function adopt(
  paths: string[],
  limits: Limits,
  allowsDirty: boolean,
): Promise<number> {
  const files = await findFiles(paths)
  const choices = files.flatMap(file => file.choices)
  if (choices.length === 0) {
    console.log('There is nothing to sort.')
    return 0
  }
  if (!allowsDirty) assertCommitted(files.map(file => file.path))

  const interrupt = new AbortController()
  for (const name of SIGNALS) process.on(name, () => interrupt.abort(new Error('Interrupted.')))
  // Nobody may be reading any more, which is no reason to stop half-way.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  const progress = new Progress()
  const trials = new Trials(files, limits, progress, interrupt.signal)
  // For an error that nothing catches.
  process.once('exit', () => trials.restore())

  const first = await trials
    .try([], 'sorted', 'the project as it is')
    .finally(() => progress.stop())
  if (!first.passed)
    throw new Error(
      `${first.output}\n\nThe check fails before anything is sorted. Make it pass, or choose another with --check.`,
    )

  const errors: string[] = []
  try {
    if (!(await search(choices, trials)))
      errors.push(
        `All ${limits.maxRuns} runs are used up. Commit or pass --allow-dirty, and run adopt again to go on from here.`,
      )
  } catch (error) {
    errors.push(reasonOf(error))
  }
  progress.stop()
  errors.push(...trials.restore(), ...unmarkableIn(trials))
  console.log(summaryOf(choices, trials))
  for (const error of errors) console.error(error)
  return errors.length > 0 ? 1 : 0
}

function listsWith(verdict: Verdict, { passed }: Trials): Choice[] {
  return [...passed.verdicts].flatMap(([choice, each]) => (each === verdict ? choice : []))
}

function unmarkableIn(trials: Trials): string[] {
  return listsWith('marked', trials)
    .filter(({ insertions }) => insertions.length === 0)
    .map(
      choice =>
        `${placeOfChoice(choice)}: the check fails if this file is sorted, and it cannot hold a marker. Turn the rule off for it.`,
    )
}

function summaryOf(all: Choice[], trials: Trials): string {
  const { texts, verdicts } = trials.passed
  const marked = listsWith('marked', trials).filter(({ insertions }) => insertions.length > 0)
  const lines = [
    `Sorted ${counted(listsWith('sorted', trials).length, 'list')} in ${counted(trials.runs, 'run')} of the check.`,
  ]
  if (marked.length > 0)
    lines.push(`Marked ${counted(marked.length, 'list')} that the check needs as written:`)
  for (const file of new Set(marked.map(choice => choice.file)))
    for (const line of markedLinesIn(texts.get(file)!))
      lines.push(`  ${shownPath(file.path)}:${line}`)
  if (verdicts.size < all.length)
    lines.push(
      `Left ${counted(all.length - verdicts.size, 'list')} undecided. The files are in the last state that passed.`,
    )
  return lines.join('\n')
}
