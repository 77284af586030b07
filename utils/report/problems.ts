import type { SpacingRule } from '../groups/spacing.ts'
import type { Element, Problem, Spacing, Target } from '../model.ts'

import { fewestBlankLines } from '../groups/spacing.ts'
import { isDisabled } from '../order/target.ts'
import { startOf } from '../source/ast.ts'
import { positionsOf } from '../source/collections.ts'
import { blankLinesBetween, codeBetween, leadingComments } from '../source/trivia.ts'
import { shown } from './messages.ts'

/** A test for neighbours that the target has the other way round. */
export function misorderedIn(target: Target): (left: Element, right: Element) => boolean {
  const judged = positionsOf(target.judged.map(({ index }) => index))
  const fixed =
    target.fixed === target.judged ? judged : positionsOf(target.fixed.map(({ index }) => index))
  return (left, right) =>
    judged[left.index]! > judged[right.index]! ||
    (fixed !== judged && isDisabled(left) && judged[left.index]! >= fixed[right.index]!)
}

export function orderProblems(elements: readonly Element[], target: Target): Problem[] {
  const isMisordered = misorderedIn(target)
  const problems: Problem[] = []
  for (let index = 1; index < elements.length; index++) {
    const left = elements[index - 1]!
    const right = elements[index]!
    const at = right.entry
    const dependent = target.dependents?.get(right)
    if (dependent) {
      problems.push({
        at,
        data: { nodeDependentOnRight: dependent.name, right: shown(right.name) },
        kind: 'dependencyOrder',
      })
    } else if (isMisordered(left, right)) {
      const data = {
        left: shown(left.name),
        leftGroup: left.group.name,
        right: shown(right.name),
        rightGroup: right.group.name,
      }
      problems.push({
        at,
        data,
        kind: left.group.rank === right.group.rank ? 'order' : 'groupOrder',
      })
    }
  }
  return problems
}

/**
 * The blank lines that the gap between two written neighbours lacks (or, if negative, has too
 * many) when it needs that many. Blank lines inside other code are not ours to remove.
 */
export function missingBlankLines(left: Element, right: Element, spacing: Spacing): number {
  if (spacing === 'ignore') return 0
  const required = fewestBlankLines(spacing)
  const { source } = left.list
  const start = left.entry.range[1]
  const end = startOf(right.entry)
  const missing = required - blankLinesBetween(source, start, end)
  const mayStay =
    missing < 0 &&
    (typeof spacing === 'object' || codeBetween(source, start, end).blankLines > required)
  return mayStay ? 0 : missing
}

export function spacingProblems(elements: readonly Element[], spacingOf: SpacingRule): Problem[] {
  const problems: Problem[] = []
  for (let index = 1; index < elements.length; index++) {
    const left = elements[index - 1]!
    const right = elements[index]!
    const missing = missingBlankLines(left, right, spacingOf(left, right))
    if (missing === 0) continue
    problems.push({
      at: right.entry,
      data: { left: shown(left.name), right: shown(right.name) },
      kind: missing > 0 ? 'missedSpacing' : 'extraSpacing',
    })
  }
  return problems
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
