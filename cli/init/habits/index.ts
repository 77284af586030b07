// Learns from a project's own files which options they already follow.

import type { Converted } from '../../migrate/tool.ts'

import { counted, Progress } from '../../adopt/progress.ts'
import { costTable } from '../cost.ts'
import { candidatesByRule, RECOMMENDED } from './candidates.ts'
import { choose } from './choose.ts'
import { eslint, oxlint } from './hosts.ts'
import { sampleOf } from './sample.ts'

export interface LearntRules {
  /** A table of what a fix would change. */
  costs: string
  /** The full options of each rule that differs from `recommended`, by its name without a prefix. */
  rules: Record<string, object[]>
}

/** `converted` is final. The project is in the working directory. */
export async function learnRules(
  { linter, paths }: { linter: 'eslint' | 'oxlint'; paths: string[] },
  converted: Record<string, object[]>,
): Promise<LearntRules> {
  const host = { eslint, oxlint }[linter]
  const places = paths.length > 0 ? paths : ['.']
  const candidates = candidatesByRule()
  for (const [rule, options] of Object.entries(converted as Converted))
    candidates.set(rule, [{ habit: '', options, words: 'converted from your sorter' }])

  const progress = new Progress()
  try {
    progress.show('Looking for source files')
    const files = await host.filesIn(places)
    const sample = sampleOf(files)
    if (sample.length === 0)
      throw new Error(`No source file that ${linter} checks was found in ${places.join(', ')}`)
    progress.done(`${files.length} found`)

    const { files: read, trials } = await host.run(sample, candidates, count =>
      progress.show(`Learning the habits, file ${count} of ${sample.length}`),
    )
    if (read.size === 0)
      throw new Error(`No source file could be parsed. Run ${linter} to see what is wrong.`)
    progress.done(`${counted(read.size, 'file')} read`)

    const chosen = choose(trials)
    for (const rule of Object.keys(converted)) chosen.set(rule, trials.get(rule)![0]!)
    const differing = [...chosen].filter(
      ([rule, trial]) => rule in converted || !RECOMMENDED[rule] || trial !== trials.get(rule)![0],
    )
    return {
      costs: costTable(chosen, { all: files.length, read: read.size, sampled: sample.length }),
      rules: Object.fromEntries(differing.map(([rule, { options }]) => [rule, options])),
    }
  } finally {
    progress.stop()
  }
}
