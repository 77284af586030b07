// The pipeline for one list: elements, target order, problems, one edit.

import type { Repair } from './fix/nesting.ts'
import type { Element, List, Problem, Target } from './model.ts'
import type { Plan } from './plan.ts'

import { commentAboveEdits } from './fix/comments-above.ts'
import { joinEdits } from './fix/edits.ts'
import { moveEdits } from './fix/moves.ts'
import { readElements } from './order/elements.ts'
import { partitionsOf } from './order/sort.ts'
import { findTarget } from './order/target.ts'
import { commentProblems, orderProblems, spacingProblems } from './report/problems.ts'
import { constrain } from './safety/constrain.ts'
import { flatMap } from './source/collections.ts'

/** Problems that share a fix. */
export interface Finding {
  problems: Problem[]
  repair: Repair | undefined
}

export function checkList(list: List, plan: Plan): Finding[] {
  if (list.kind.isLeftAlone?.(list) || list.options.skips?.(list)) return []
  readElements(list, plan.ranks)
  const target = findTarget(list, constrain)
  if (list.elements.length === 0 || (!target && !plan.spacingOf && !plan.checksComments)) return []

  const { elements, kind } = list
  const units = kind.fixesEachPartition ? partitionsOf(elements) : [elements]
  return flatMap(units, unit => {
    const problems = findProblems(list, unit, plan, target)
    if (problems.length === 0) return []
    const isHidden = ({ at }: Problem): boolean => list.file.isDisabled(at)
    const repair = problems.every(isHidden) ? undefined : findRepair(unit, plan, target, problems)
    // A report that no fix clears is dropped. One that a directive hides keeps that directive in use.
    return [{ problems: repair ? problems : problems.filter(isHidden), repair }]
  })
}

function findProblems(
  list: List,
  unit: Element[],
  plan: Plan,
  target: Target | undefined,
): Problem[] {
  let problems = target ? (list.kind.problemsOf?.(list, target) ?? orderProblems(unit, target)) : []
  if (plan.spacingOf) problems = problems.concat(spacingProblems(unit, plan.spacingOf))
  return plan.checksComments ? problems.concat(commentProblems(unit)) : problems
}

function findRepair(
  unit: Element[],
  plan: Plan,
  target: Target | undefined,
  problems: Problem[],
): Repair | undefined {
  const { index, list } = unit[0]!
  let edits = moveEdits(
    unit,
    target?.fixed.slice(index, index + unit.length) ?? unit,
    plan.spacingOf,
  )
  // Which comments are due is known only once the elements are in place.
  if (
    edits.length === 0 &&
    problems.some(({ at, kind }) => kind === 'missedComment' && !list.file.isDisabled(at))
  ) {
    edits = commentAboveEdits(unit, plan.ranks.listed)
  }
  if (edits.length === 0) return undefined
  const { end, pieces, start } = joinEdits(edits)
  return { end, pieces, separatesWords: !list.kind.isInsideToken, start }
}
