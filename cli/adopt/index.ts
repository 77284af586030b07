// `adopt`: sorts a project, and keeps only what its own check accepts.

import type { Limits } from './trials.ts'

import { reasonOf } from '../../utils/options/config-error.ts'
import { assertCommitted } from '../git.ts'
import { findFiles } from './find-files.ts'
import { removeJournal } from './journal.ts'
import { Progress } from './progress.ts'
import { recover } from './recover.ts'
import { Search } from './search.ts'
import { summaryOf, unmarkedIn } from './summary.ts'
import { Trials } from './trials.ts'

const SIGNALS = ['SIGBREAK', 'SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'] as const

/** Gives 0 when done and 1 when stopped part-way. It throws if it could not start. */
export async function adopt(
  paths: string[],
  limits: Limits,
  allowsDirty: boolean,
): Promise<number> {
  const { isInDoubt, learnt } = recover(limits.command)
  const files = await findFiles(paths)
  const choices = files.flatMap(file => file.choices)
  if (choices.length === 0 && !isInDoubt) {
    removeJournal()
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
    .run(trials.passed, 'the project as it is')
    .finally(() => progress.stop())
  if (!first.passed)
    throw new Error(
      `${first.output}\n\nThe check fails before anything is sorted. Make it pass, or choose another with --check.`,
    )

  const search = new Search(choices, trials, learnt)
  const errors: string[] = []
  try {
    await search.run()
    if (!search.isDone)
      errors.push(
        `All ${limits.maxRuns} runs are used up. Commit or pass --allow-dirty, and run adopt again to go on from here.`,
      )
  } catch (error) {
    errors.push(reasonOf(error))
  }
  progress.stop()
  trials.record(search.state)
  const notRestored = trials.restore()
  if (search.isDone && notRestored.length === 0) removeJournal()
  else trials.record(search.state)

  errors.push(...notRestored, ...unmarkedIn(search.findings))
  console.log(await summaryOf(choices.length, search.findings, trials))
  for (const error of errors) console.error(error)
  return errors.length > 0 ? 1 : 0
}
