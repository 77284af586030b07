import type { Graph } from '../../base/graph.ts'
import type { Element, List } from '../model.ts'

import { blankLinesBetween, leadingComments } from '../../source/trivia.ts'
import { keepCommentCoverage } from './comment-coverage.ts'
import { Constraints } from './constraints.ts'
import { keepMarkers } from './keep-markers.ts'
import { keepNotes } from './keep-notes.ts'
import { slotOfElement } from './slots.ts'

/** The constraints that the entries bring with them. */
export function barriersOf({ elements }: List, dependencies?: Graph): Constraints {
  const constraints = new Constraints(dependencies)
  for (const element of elements)
    if (element.placement?.barrier) constraints.barrier(element, element.placement.barrier)
  return constraints
}

/** Adds all else that the order may not change. It is called only when something would move. */
export function constrain(list: List, constraints: Constraints): void {
  const { elements, kind } = list
  for (const element of kind.syntax?.needsSemicolon ? elements : [])
    if (holdsFollowersComments(element)) constraints.pin(element, { code: 'syntax' })
  for (const element of list.options.partitionByNewLine ? elements : [])
    if (carriesPartitionStart(element)) constraints.pin(element, { code: 'doc-comment' })
  keepMarkers(list, constraints)
  keepNotes(list, constraints)
  keepCommentCoverage(list, constraints)
  kind.constrain?.(list, constraints)
}

/** Whether the blank line below its doc comment is all that parts an element from the one before. */
function carriesPartitionStart(element: Element): boolean {
  const { elements, source } = element.list
  const previous = elements[element.index - 1]
  if (!previous || previous.partition === element.partition) return false
  const { aboveOperator, codeStart, start } = slotOfElement(element)
  const first = aboveOperator?.start ?? start
  return (
    blankLinesBetween(source, first, codeStart) > 0 &&
    blankLinesBetween(source, previous.entry.range[1], first) === 0
  )
}

/**
 * Without semicolons, the `;` of `;[a].map(f)` ends the element before it, which so takes in the
 * comments above that line.
 */
function holdsFollowersComments({ entry: { range }, list: { source } }: Element): boolean {
  const end = range[1] - 1
  return source.text[end] === ';' && leadingComments(source, end).length > 0
}
