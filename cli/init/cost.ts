// The table of what a fix would change, with a line for each rule.

import type { Trial } from './habits/trials.ts'

import { counted } from '../adopt/progress.ts'

interface FileCounts {
  all: number
  /** Those of the sample that could be parsed. */
  read: number
  sampled: number
}

const HEAD = ['Rule', 'Options', 'In order', 'Files', 'Lines']
const TEXT_COLUMNS = 2

/** They sort JSON and YAML, and only source files are read. */
const DATA_RULES = ['sort-data', 'sort-package-json']

export function costTable(chosen: Map<string, Trial>, { all, read, sampled }: FileCounts): string {
  const scaled = (count: number): number => Math.round((count * all) / sampled)
  const rows = [...chosen.keys()].sort().map(rule => {
    const trial = chosen.get(rule)!
    if (DATA_RULES.includes(rule)) return [rule, trial.words, 'not measured']
    const lines = [...trial.changes.values()].reduce((sum, count) => sum + count, 0)
    return [rule, trial.words, shareIn(trial), `${scaled(trial.changes.size)}`, `${scaled(lines)}`]
  })
  const changed = new Set([...chosen.values()].flatMap(({ changes }) => [...changes.keys()]))
  const total = `${scaled(changed.size)} of ${counted(all, 'file')}`
  return [
    ...aligned([HEAD, ...rows]),
    '',
    sampled < all
      ? `A fix would change about ${total}. The figures are estimated from ${sampled} of them.`
      : `A fix would change ${total}.`,
    ...(read < sampled
      ? [`Not counted: ${counted(sampled - read, 'file')} that did not parse.`]
      : []),
  ].join('\n')
}

/** Rounded down, so that 100% means all. */
function shareIn(trial: Trial): string {
  const lists = trial.sorted + trial.unsorted
  return lists === 0 ? 'no lists' : `${Math.floor((100 * trial.sorted) / lists)}%`
}

function aligned(rows: string[][]): string[] {
  const widths = HEAD.map((_, column) => Math.max(...rows.map(row => row[column]?.length ?? 0)))
  const padded = (cell: string, column: number): string =>
    column < TEXT_COLUMNS ? cell.padEnd(widths[column]!) : cell.padStart(widths[column]!)
  return rows.map(row => row.map(padded).join('  '))
}
