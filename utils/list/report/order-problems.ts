import type { Element, Problem, Target } from '../model.ts'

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
