import type { Constraints, Element, Graph, List, Target } from '../model.ts'

import { split } from '../source/collections.ts'
import { arrange } from './arrange.ts'
import { ConstraintSet } from './constraints.ts'
import { pullUpOutsideCycles } from './graph.ts'
import { isSorted, rearrangeAround, sortElements } from './sort.ts'

export function isWrittenOrder(order: readonly Element[]): boolean {
  return order.every(
    (element, position) => position === 0 || order[position - 1]!.index < element.index,
  )
}

export function isDisabled({ entry, list }: Element): boolean {
  return (list.kind.partsOf?.(entry) ?? [entry]).some(part => list.file.isDisabled(part))
}

/** The order that a list should have, or `undefined` if it has it. */
export function findTarget(
  list: List,
  constrain: (list: List, constraints: Constraints) => void,
): Target | undefined {
  const { elements, kind } = list
  if (elements.length < 2) return undefined
  const dependencies = kind.dependenciesOf?.(list)
  if (isInOrder(elements, dependencies)) return undefined

  const constraints = new ConstraintSet(elements, dependencies)
  constrain(list, constraints)
  // An element that merely fits no group gives way to a dependency that is out of order.
  const givesWay = !!kind.pinsUnlisted && pointsAhead(dependencies)
  const staysPut = (element: Element): boolean => element.isPinned && !givesWay
  const isPinned = (element: Element): boolean => staysPut(element) || constraints.pins.has(element)
  const disabled = new Set(elements.filter(isDisabled))
  // A disabled element is pinned in the fix alone: a report on it keeps its directive in use.
  const judged = arrange(
    elements,
    dependencies ?? [],
    constraints,
    element => staysPut(element) || (isPinned(element) && !disabled.has(element)),
  )
  const fixed =
    disabled.size === 0
      ? judged
      : arrange(
          elements,
          dependencies ?? [],
          constraints,
          element => isPinned(element) || disabled.has(element),
        )
  return {
    dependents: firstDependents(elements, judged.dependencies),
    fixed: fixed.order,
    judged: judged.order,
  }
}

function pointsAhead(dependencies: Graph = []): boolean {
  return dependencies.some((needed, dependent) => needed.some(index => index > dependent))
}

function isInOrder(elements: Element[], dependencies: Graph | undefined): boolean {
  if (!dependencies) return isSorted(elements)
  if (!pointsAhead(dependencies) && isSorted(elements)) return true
  const sorted = split(elements, (left, right) => left.partition !== right.partition).flatMap(
    partition => rearrangeAround(partition, ({ isPinned }) => isPinned, sortElements),
  )
  return pullUpOutsideCycles(
    sorted.map(({ index }) => index),
    dependencies,
  ).every((index, position) => index === position)
}

function firstDependents(elements: Element[], dependencies: Graph): Map<Element, Element> {
  const dependents = new Map<Element, Element>()
  dependencies.forEach((allNeeded, dependent) => {
    for (const needed of allNeeded) {
      if (needed > dependent && !dependents.has(elements[needed]!))
        dependents.set(elements[needed]!, elements[dependent]!)
    }
  })
  return dependents
}
