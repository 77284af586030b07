import type { Spacing } from '../../options/shared/spacing.ts'
import type { Element, Problem, SpacingRule } from '../model.ts'

import { fewestBlankLines } from '../../options/shared/spacing.ts'
import { startOf } from '../../source/ast.ts'
import { blankLinesBetween, codeBetween } from '../../source/trivia.ts'
import { lineCommentsOf } from '../order/comment-coverage.ts'
import { isDisabled } from '../order/elements.ts'
import { shown } from './messages.ts'

/** A break would take the right one out of the reach of a comment such as `@ts-expect-error`. */
function sharesCoveredLine(left: Element, right: Element): boolean {
  const { line } = right.entry.loc.start
  return (
    left.entry.loc.end.line === line &&
    lineCommentsOf(left.list.source).has(line) &&
    !isDisabled(right)
  )
}

/**
 * The blank lines that the gap between two written neighbours lacks (or, if negative, has too
 * many) when it needs that many. Blank lines inside other code are not ours to remove.
 */
export function missingBlankLines(left: Element, right: Element, spacing: Spacing): number {
  if (spacing === 'ignore') return 0
  const required = fewestBlankLines(spacing)
  const { kind, source } = left.list
  const start = left.entry.range[1]
  const end = startOf(right.entry)
  const missing = required - blankLinesBetween(source, start, end)
  if (missing === 0 || kind.syntax?.yieldsGap?.(left.entry, right.entry, source)) return 0
  if (missing > 0 && sharesCoveredLine(left, right)) return 0
  const mayStay =
    missing < 0 &&
    (typeof spacing === 'object' || codeBetween(source, start, end).blankLines > required)
  return mayStay ? 0 : missing
}

export function addSpacingProblems(
  problems: Problem[],
  elements: readonly Element[],
  spacingOf: SpacingRule,
): void {
  for (let index = 1; index < elements.length; index++) {
    const left = elements[index - 1]!
    const right = elements[index]!
    const spacing = spacingOf(left, right)
    const missing = missingBlankLines(left, right, spacing)
    if (missing === 0) continue
    const due = typeof spacing === 'object' ? `at least ${spacing.min}` : String(spacing || 'none')
    problems.push({
      at: right.entry,
      data: { due, left: shown(left.name), right: shown(right.name) },
      kind: missing > 0 ? 'missedSpacing' : 'extraSpacing',
    })
  }
}
