import type { Graph } from '../../base/graph.ts'
import type { List } from '../model.ts'

import {
  carriesPartitionStart,
  holdsFollowersComments,
  keepCommentCoverage,
  keepMarkers,
} from './comment-coverage.ts'
import { Constraints } from './constraints.ts'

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
  keepCommentCoverage(list, constraints)
  kind.constrain?.(list, constraints)
}
