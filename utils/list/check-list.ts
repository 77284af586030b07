// The pipeline for one list: elements, target order, problems, one edit.

import type { Edit, Fix } from './fix/edits.ts'
import type { Element, List, Plan, Problem, Target } from './model.ts'

import { flatMap } from '../base/collections.ts'
import { isSpread } from '../source/ast.ts'
import { commentAboveEdits } from './fix/comments-above.ts'
import { joinEdits } from './fix/edits.ts'
import { moveEdits } from './fix/moves.ts'
import { runsThatWouldSplit } from './fix/runs.ts'
import { swapEdit } from './fix/swaps.ts'
import { exemptionOf, markedNodeOf } from './markers.ts'
import { isDisabled, readElements } from './order/elements.ts'
import { forWholeList, shownSpanOf } from './order/explain.ts'
import { isSorted, partitionsOf } from './order/sort.ts'
import { findTarget } from './order/target.ts'
import { commentProblems } from './report/comment-problems.ts'
import { orderProblems } from './report/order-problems.ts'
import { addSpacingProblems } from './report/spacing-problems.ts'

/** Problems that share a fix. */
export interface Finding {
  edit: Edit | undefined
  /** The text of the edit, once those inside it are known. */
  fix: Fix | undefined
  problems: Problem[]
}

export function checkList(list: List, plan: Plan): Finding[] {
  if (isTooShort(list)) return NO_FINDINGS
  const { elements, file, request } = list
  const skip =
    exemptionOf(markedNodeOf(list), list.options, list.source) ?? request.skip ?? plan.skips?.(list)
  if (skip && !file.explain) return NO_FINDINGS
  readElements(list, plan)
  if (elements.length === 0) return NO_FINDINGS
  if (skip) {
    if (!isSorted(elements)) file.explain?.(shownSpanOf(list), forWholeList(skip))
    return NO_FINDINGS
  }
  const target = findTarget(list, plan)
  if (!target && !plan.spacingOf && !plan.checksComments) return NO_FINDINGS
  if (!plan.fixesEachPartition) return checkUnit(elements, plan, target)
  return flatMap(partitionsOf(elements), partition => checkUnit(partition, plan, target))
}

const NO_FINDINGS: Finding[] = []

/** With the default of 2, a lone import is still checked for its `commentAbove`. */
function isTooShort({ entries, options: { minElements } }: List): boolean {
  return minElements > 2 && entries.filter(entry => entry && !isSpread(entry)).length < minElements
}

/** A unit is the elements that one fix covers. */
function checkUnit(unit: Element[], plan: Plan, target: Target | undefined): Finding[] {
  const { list } = unit[0]!
  const problems = target
    ? (list.request.problemsOf?.(list, target) ?? orderProblems(unit, target))
    : []
  if (plan.spacingOf) addSpacingProblems(problems, unit, plan.spacingOf)
  if (plan.checksComments) problems.push(...commentProblems(unit))
  if (problems.length === 0) return NO_FINDINGS

  const isShown = ({ at }: Problem): boolean => !list.file.isDisabled(at)
  let edit = problems.some(isShown) ? findEdit(unit, plan, target) : undefined
  // Which comments are due is known only once the elements are in place.
  if (!edit && problems.some(problem => problem.kind === 'missedComment' && isShown(problem))) {
    edit = joinEdits(commentAboveEdits(unit, plan.ranks.listed))
  }
  if (edit) return [{ edit, fix: undefined, problems }]
  // A report that no fix clears is dropped. One that a directive hides keeps that directive in use.
  const hidden = problems.filter(problem => !isShown(problem))
  if (hidden.length < problems.length && !unit.some(isDisabled))
    list.file.explain?.(shownSpanOf(list), forWholeList({ code: 'no-fix' }))
  return [{ edit, fix: undefined, problems: hidden }]
}

function findEdit(
  unit: Element[],
  { spacingOf }: Plan,
  target: Target | undefined,
): Edit | undefined {
  const { index, list } = unit[0]!
  const order = target?.fixOrder.slice(index, index + unit.length) ?? unit
  const runs = target && runsThatWouldSplit(unit, order, target.adjacent)
  // The blank lines around whole runs are set in the next pass.
  const edit = runs
    ? joinEdits(moveEdits(unit, order, undefined, runs))
    : ((spacingOf ? undefined : swapEdit(unit, order)) ??
      joinEdits(moveEdits(unit, order, spacingOf)))
  if (edit) list.request.onFix?.(order)
  return edit && list.request.isInsideToken ? { ...edit, isInsideToken: true } : edit
}
