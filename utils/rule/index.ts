// All that a rule may use of the list pipeline and of the plan.

export type { Edit } from '../list/fix/edits.ts'
export { insert, joinEdits, replace } from '../list/fix/edits.ts'
export type { Follower, ListKind, ListSyntax, Placement } from '../list/list-kind.ts'
export { defineList } from '../list/list-kind.ts'
export { markerOf } from '../list/markers.ts'
export type { Element, List, Problem, Target } from '../list/model.ts'
export { endsOrStartsRegion, lineCommentsOf } from '../list/order/comment-coverage.ts'
export type { Constraints } from '../list/order/constraints.ts'
export { forWholeList } from '../list/order/explain.ts'
export { isPartedByOptions } from '../list/order/partitions.ts'
export { partitionsOf, positionsOf, sortPartitions } from '../list/order/sort.ts'
export { isInOrder } from '../list/order/target.ts'
export type { Reason } from '../list/reasons.ts'
export {
  messageIds,
  messageIdsWithDependencies,
  orderData,
  shown,
} from '../list/report/messages.ts'
export { criterionOf, isMisordered } from '../list/report/order-problems.ts'
export type { Condition } from '../plan/conditions.ts'
export {
  allNamesMatch,
  commentTextsBefore,
  condition,
  declarationCommentMatches,
  scopedCondition,
} from '../plan/conditions.ts'
export { decoratorNamePattern, elementValuePattern } from '../plan/filters.ts'
export type { RuleDefinition, Sorter } from '../plan/rule-definition.ts'
export { defineSortRule } from './define-sort-rule.ts'
