// Finds the lists that break the check, by halving. All the others end up sorted.

import type { Choice } from './source-file.ts'
import type { Trials } from './trials.ts'

import { shownPath } from '../project.ts'
import { counted } from './progress.ts'

const FLAKY =
  'The check is flaky: it has both passed and failed on the same files. Make it reliable, and run adopt again.'

/** Says whether it finished. If the runs are used up, what has been found is still marked. */
export async function search(all: Choice[], trials: Trials): Promise<boolean> {
  const guilty: Choice[] = []
  const doubt = (): string =>
    `${counted(all.length - trials.passed.verdicts.size - guilty.length, 'list')} in doubt`
  // One run is kept for the text with the markers.
  const mayRun = (): boolean => trials.runsLeft > Number(guilty.length > 0)

  /** Sorts all of these that it can. `fails` says that sorting all of them is known to fail. */
  async function add(choices: Choice[], fails: boolean): Promise<'all' | 'no-runs' | 'some'> {
    if (!fails || choices.length === 1) {
      if (!mayRun()) return 'no-runs'
      const { passed } = await trials.try(choices, 'sorted', doubt())
      // No list gets a marker for one failure: its text is tried a second time.
      if (passed && fails) throw new Error(FLAKY)
      if (passed) return 'all'
    }
    if (choices.length === 1 && !fails) return add(choices, true)
    if (choices.length === 1) {
      guilty.push(choices[0]!)
      return 'some'
    }
    const middle = middleOf(choices)
    const first = await add(choices.slice(0, middle), false)
    if (first === 'no-runs') return first
    return (await add(choices.slice(middle), first === 'all')) === 'no-runs' ? 'no-runs' : 'some'
  }

  const isDone = (await add(all, false)) !== 'no-runs'
  if (guilty.length === 0) return isDone
  if (trials.runsLeft === 0) return false
  const { output, passed } = await trials.try(
    guilty,
    'marked',
    `${counted(guilty.length, 'list')} marked`,
  )
  if (passed) return isDone
  if (trials.runsLeft > 0 && !(await trials.try([], 'sorted', 'the same without markers')).passed)
    throw new Error(FLAKY)
  const places = guilty.map(choice => `  ${placeOfChoice(choice)}`)
  throw new Error(
    [
      output,
      '',
      'The check fails once these lists are marked, so they are left without a marker:',
      ...places,
      'Mark them with @keep-order in a way that the check accepts, or leave formatters out of it.',
    ].join('\n'),
  )
}

/** Between two files if there are several, so that most files are fixed just once. */
function middleOf(choices: Choice[]): number {
  const middle = choices.length >> 1
  const { file } = choices[middle]!
  const cuts = [
    choices.findIndex(each => each.file === file),
    choices.findLastIndex(each => each.file === file) + 1,
  ]
  const [nearest = middle] = cuts
    .filter(cut => cut > 0 && cut < choices.length)
    .sort((left, right) => Math.abs(left - middle) - Math.abs(right - middle))
  return nearest
}

/** Where it stood before any sorting. */
export function placeOfChoice({ file, insertions: [first], ruleId }: Choice): string {
  const line = first ? `:${file.original.slice(0, first.offset).split(/\r\n?|\n/).length}` : ''
  return `${shownPath(file.path)}${line}  ${ruleId}`
}
