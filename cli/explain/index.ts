import type { KeptList } from '../../utils/base/channels.ts'

import { IDLE_MARKER } from '../../utils/base/channels.ts'
import { append } from '../../utils/base/collections.ts'
import { compareUnits } from '../../utils/base/compare-units.ts'
import { counted } from '../adopt/progress.ts'
import { lintProject } from '../linters/index.ts'
import { shownPath } from '../project.ts'
import { ruleNameOf } from '../rule-ids.ts'

type Row = [place: string, rule: string, text: string]

/** A list can have a reason for each of its elements. */
const MOST_REASONS = 3

/** One line for each reason why a list stays unsorted, and then their sum. */
export async function explain(paths: string[]): Promise<string> {
  const { kept, unsorted } = await lintProject(paths, 'kept')
  const byFile = new Map<string, KeptList[]>()
  for (const list of kept.toSorted(byPlace)) {
    // A list that an option excludes is as the options ask.
    const reasons = list.reasons.filter(({ code }) => code !== 'option')
    if (reasons.length > 0) append(byFile, list.filename, { ...list, reasons })
  }
  const lists = [...byFile.values()].flat().filter(list => !isIdleMarker(list))
  const fixable = [...unsorted.values()].reduce((sum, file) => sum + file.lists.length, 0)
  const summary = [
    ...sumOf(lists),
    ...(fixable > 0 ? [`A fix would sort ${counted(fixable, 'list')}.`] : []),
  ]
  const parts = [
    tableOf([...byFile.values()].flatMap(rowsOfFile)),
    summary.join('\n') || 'No list is left unsorted.',
  ]
  return parts.filter(Boolean).join('\n\n')
}

function byPlace(left: KeptList, right: KeptList): number {
  return (
    compareUnits(left.filename, right.filename) ||
    left.line - right.line ||
    left.column - right.column
  )
}

function isIdleMarker({ reasons }: KeptList): boolean {
  return reasons[0]!.code === IDLE_MARKER
}

function rowsOfFile(lists: KeptList[]): Row[] {
  const isDisabled = lists.every(({ reasons }) => reasons.some(({ code }) => code === 'disabled'))
  if (!isDisabled || lists.length === 1) return lists.flatMap(rowsOf)
  const text = `${counted(lists.length, 'list')} stay: comments turn the rules off.`
  return [[shownPath(lists[0]!.filename), '', text]]
}

function rowsOf(list: KeptList): Row[] {
  const { column, filename, line, reasons, ruleId } = list
  const texts = [...new Set(reasons.map(({ text }) => text))]
  if (texts.length > MOST_REASONS + 1) texts.push(`And ${texts.splice(MOST_REASONS).length} more.`)
  const rule = isIdleMarker(list) ? '' : ruleNameOf(ruleId)
  return texts.map(text => [`${shownPath(filename)}:${line}:${column}`, rule, text])
}

/** Each rule names an idle marker, which is printed once. */
function tableOf(rows: Row[]): string {
  const widthOf = (column: 0 | 1): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0)
  const [place, rule] = [widthOf(0), widthOf(1)]
  const lines = rows.map(row => `${row[0].padEnd(place)}  ${row[1].padEnd(rule)}  ${row[2]}`)
  return [...new Set(lines)].join('\n')
}

/** Each list counts for its first reason. */
function sumOf(lists: KeptList[]): string[] {
  if (lists.length === 0) return []
  const byKind = new Map<string, KeptList[]>()
  for (const list of lists) append(byKind, list.reasons[0]!.kind, list)
  const width = String(lists.length).length
  const lines = [...byKind]
    .sort((left, right) => right[1].length - left[1].length)
    .map(([kind, { length }]) => `  ${String(length).padStart(width)}  ${kind}`)
  return [`Left unsorted, ${counted(lists.length, 'list')}:`, ...lines]
}
