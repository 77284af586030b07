import type { Graph } from '../../base/graph.ts'
import type { Constraints, Element, List, Target } from '../model.ts'
import type { Arrangement } from './arrange.ts'

import { pullUpOutsideCycles } from '../../base/graph.ts'
import { arrange } from './arrange.ts'
import { ConstraintSet } from './constraints.ts'
import { isSorted, positionsOf, sortPartitions } from './sort.ts'

/** How many sorts may pass before a restless order is left as it is. */
const MOST_PASSES = 20

export function isDisabled({ entry, list }: Element): boolean {
  return list.kind.partsOf?.(entry).some(list.file.isDisabled) ?? list.file.isDisabled(entry)
}

/** The order that a list should have, or `undefined` if it has it. */
export function findTarget(
  list: List,
  constrain: (list: List, constraints: Constraints) => void,
): Target | undefined {
  const { elements, kind, options } = list
  if (elements.length < 2) return undefined
  const dependencies = options.hoistDependencies === false ? undefined : kind.dependenciesOf?.(list)
  if (isInOrder(elements, dependencies)) return undefined
  const tolerated = kind.toleratedDependenciesOf?.(list)
  if (tolerated && isInOrder(elements, tolerated)) return undefined

  const constraints = new ConstraintSet(elements, dependencies)
  constrain(list, constraints)
  const isRestless = !!kind.isRestless?.(list) || elements.some(mayContradictOthers)
  if (!dependencies && constraints.isEmpty && !isRestless && !elements.some(isDisabled)) {
    const sorted = sortPartitions(elements)
    return targetOf(sorted, sorted, undefined)
  }

  // An element that merely fits no group gives way to a dependency that is out of order.
  const givesWay = !!kind.pinsUnlisted && pointsAhead(dependencies)
  const pins = new Set(constraints.pins)
  const disabled = new Set(elements.filter(isDisabled))
  const arrangeWith = (pinsDisabled: boolean): Arrangement =>
    arrange(
      list,
      dependencies ?? [],
      constraints,
      element =>
        element.group.isPinned ||
        (element.isPinned && !givesWay) ||
        (disabled.has(element) ? pinsDisabled : pins.has(element)),
    )

  // A disabled element is pinned in the fix alone: a report on it keeps its directive in use.
  const judged = arrangeWith(false)
  let fixed = judged.order
  if (isRestless) fixed = settle(list, () => arrangeWith(true).order)
  else if (disabled.size > 0) fixed = arrangeWith(true).order
  return targetOf(fixed, judged.order, firstDependents(elements, judged.dependencies))
}

function targetOf(fixed: Element[], judged: Element[], dependents: Target['dependents']): Target {
  const fixedPositions = positionsOf(fixed)
  const judgedPositions = judged === fixed ? fixedPositions : positionsOf(judged)
  return { dependents, fixed, fixedPositions, judgedPositions }
}

/** The order in which repeated sorting comes to rest. A fallback that prevents this is dropped. */
function settle(list: List, sort: () => Element[]): Element[] {
  for (const kind of [list.kind, { ...list.kind, ignores: 'fallbackSort' as const }]) {
    Object.assign(list, { kind, order: list.elements })
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const order = sort()
      if (order.every((element, position) => element === list.order[position])) return order
      list.order = order
    }
  }
  return list.elements
}

const NOT_ASCII = /[^\0-~]/

/** Natural order compares ASCII texts by unit and others by locale, which can go in a circle. */
function mayContradictOthers({ name }: Element): boolean {
  return NOT_ASCII.test(name)
}

function pointsAhead(dependencies: Graph = []): boolean {
  return dependencies.some((needed, dependent) => needed.some(index => index > dependent))
}

function isInOrder(elements: Element[], dependencies: Graph | undefined): boolean {
  if (!dependencies) return isSorted(elements)
  if (!pointsAhead(dependencies) && isSorted(elements)) return true
  return pullUpOutsideCycles(
    sortPartitions(elements).map(({ index }) => index),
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
