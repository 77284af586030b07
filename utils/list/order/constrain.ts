import type { Constraints, List } from '../model.ts'

import { holdsFollowersComments, keepCommentCoverage } from './comment-coverage.ts'

/**
 * Collects what the order of a list may not change. It is called only when something would move.
 */
export function constrain(list: List, constraints: Constraints): void {
  const { elements, kind } = list
  for (const element of elements) {
    if (kind.needsSemicolon && holdsFollowersComments(element)) constraints.pin(element)
    if (!element.isPinned || !kind.isHeld?.(element.entry, list)) continue
    constraints.fenceBefore(element)
    constraints.fenceBefore(elements[element.index + 1] ?? element)
  }
  keepCommentCoverage(list, constraints)
  kind.constrain?.(list, constraints)
}
