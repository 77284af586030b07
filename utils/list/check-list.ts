// The pipeline for one list: elements, target order, problems, one edit.

import type { Edit, Fix } from './fix/edits.ts'
import type { Element, List, Plan, Problem, Target } from './model.ts'

import { flatMap } from '../base/collections.ts'
import { isSpread } from '../source/ast.ts'
import { commentAboveEdits } from './fix/comments-above.ts'
import { joinEdits } from './fix/edits.ts'
import { moveEdits } from './fix/moves.ts'
import { swapEdit } from './fix/swaps.ts'
import { constrain } from './order/constrain.ts'
import { readElements } from './order/elements.ts'
import { partitionsOf } from './order/sort.ts'
import { findTarget } from './order/target.ts'
import { addSpacingProblems, commentProblems, orderProblems } from './report/problems.ts'

/** Problems that share a fix. */
export interface Finding {
  edit: Edit | undefined
  /** The text of the edit, once those inside it are known. */
  fix: Fix | undefined
  problems: Problem[]
}

export function checkList(list: List, plan: Plan): Finding[] {
  const { elements, kind } = list
  if (isTooShort(list) || kind.isLeftAlone?.(list) || plan.skips?.(list)) return NO_FINDINGS
  readElements(list, plan)
  const target = findTarget(list, constrain)
  if (elements.length === 0 || (!target && !plan.spacingOf && !plan.checksComments))
    return NO_FINDINGS
  if (!kind.fixesEachPartition) return checkUnit(elements, plan, target)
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
    ? (list.kind.problemsOf?.(list, target) ?? orderProblems(unit, target))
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
  // A report that no fix clears is dropped. One that a directive hides keeps that directive in use.
  return [
    {
      edit,
      fix: undefined,
      problems: edit ? problems : problems.filter(problem => !isShown(problem)),
    },
  ]
}

function findEdit(
  unit: Element[],
  { spacingOf }: Plan,
  target: Target | undefined,
): Edit | undefined {
  const { index, list } = unit[0]!
  const order = target?.fixed.slice(index, index + unit.length) ?? unit
  const edit =
    (spacingOf ? undefined : swapEdit(unit, order)) ?? joinEdits(moveEdits(unit, order, spacingOf))
  if (edit) list.kind.onFix?.(order)
  return edit && list.kind.isInsideToken ? { ...edit, isInsideToken: true } : edit
}
