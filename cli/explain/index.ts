import { compareUnits } from '../../utils/base/compare-units.ts'
import { lintProject } from '../linters/index.ts'
import { shownPath } from '../project.ts'
import { ruleNameOf } from '../rule-ids.ts'

/** A list can have a reason for each of its elements. */
const MOST_REASONS = 3

/** One line for each reason why a list stays unsorted. */
export async function explain(paths: string[]): Promise<string> {
  const { kept: lists } = await lintProject(paths, 'kept')
  lists.sort(
    (left, right) =>
      compareUnits(left.filename, right.filename) ||
      left.line - right.line ||
      left.column - right.column,
  )
  const rows = lists.flatMap(({ column, filename, line, reasons, ruleId }) => {
    // A list that an option excludes is as the options ask.
    const texts = [
      ...new Set(reasons.filter(({ code }) => code !== 'option').map(({ text }) => text)),
    ]
    if (texts.length > MOST_REASONS + 1)
      texts.push(`And ${texts.splice(MOST_REASONS).length} more.`)
    return texts.map(
      text => [`${shownPath(filename)}:${line}:${column}`, ruleNameOf(ruleId), text] as const,
    )
  })
  const widthOf = (column: 0 | 1): number =>
    rows.reduce((widest, row) => Math.max(widest, row[column].length), 0)
  const [place, rule] = [widthOf(0), widthOf(1)]
  return (
    rows.map(row => `${row[0].padEnd(place)}  ${row[1].padEnd(rule)}  ${row[2]}`).join('\n') ||
    'No list is left unsorted.'
  )
}
