import type { Spacing } from '../../options/shared/spacing.ts'
import type { Element, Problem, SpacingRule, Target } from '../model.ts'

import { fewestBlankLines } from '../../options/shared/spacing.ts'
import { startOf } from '../../source/ast.ts'
import { blankLinesBetween, codeBetween, leadingComments } from '../../source/trivia.ts'
import { lineCommentsOf } from '../order/comment-coverage.ts'
import { isDisabled } from '../order/elements.ts'
import { isInSequence } from '../order/sequences.ts'
import { orderData, shown } from './messages.ts'

/** Whether the target has two neighbours the other way round. */
export function isMisordered(left: Element, right: Element, target: Target): boolean {
  const { fixPositions, reportPositions } = target
  const position = reportPositions[left.index]!
  return (
    position > reportPositions[right.index]! ||
    (fixPositions !== reportPositions && isDisabled(left) && position >= fixPositions[right.index]!)
  )
}

/** The members of a pinned group never move, so no report names them. */
export function orderProblems(unit: readonly Element[], target: Target): Problem[] {
  const elements = unit.filter(({ group }) => !group.isPinned)
  const problems: Problem[] = []
  for (let index = 1; index < elements.length; index++) {
    const left = elements[index - 1]!
    const right = elements[index]!
    const at = right.entry
    const dependent = target.dependents?.get(right)
    if (dependent) {
      problems.push({
        at,
        data: { nodeDependentOnRight: shown(dependent.name), right: shown(right.name) },
        kind: 'dependencyOrder',
      })
    } else if (isMisordered(left, right, target)) {
      problems.push(misorderOf(left, right))
    }
  }
  return problems
}

function misorderOf(left: Element, right: Element): Problem {
  const at = right.entry
  if (left.group.rank === right.group.rank)
    return { at, data: orderData(left.name, right.name, criterionOf(left, right)), kind: 'order' }
  const data = {
    left: shown(left.name),
    leftGroup: left.group.name,
    right: shown(right.name),
    rightGroup: right.group.name,
  }
  return { at, data, kind: 'groupOrder' }
}

/** What puts the right one first, unless that is its name. */
export function criterionOf(left: Element, right: Element): string | undefined {
  if (left.tier === right.tier) return left.group.compare.criterionOf?.(left, right)
  return isInSequence(right) ? 'by `sequences`' : undefined
}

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

/** The `commentAbove` that an element has to have. */
export function dueComment({ group, index, list }: Element): string | undefined {
  const previous = list.elements[index - 1]
  return !previous || previous.group.rank < group.rank ? group.commentAbove : undefined
}

export function lacksComment(element: Element): boolean {
  const due = dueComment(element)
  if (!due) return false
  const comments = leadingComments(element.list.source, startOf(element.entry))
  return !comments.some(({ value }) => value.toLowerCase().includes(due.trim().toLowerCase()))
}

export function commentProblems(elements: readonly Element[]): Problem[] {
  return elements.filter(lacksComment).map(({ name, entry, group }) => ({
    at: entry,
    data: { missedCommentAbove: group.commentAbove!, right: shown(name) },
    kind: 'missedComment',
  }))
}
