import type { Graph } from '../../base/graph.ts'
import type { Conventions } from '../conventions/find.ts'
import type { Element, List, Plan, Target } from '../model.ts'
import type { Arrangement } from './arrange.ts'
import type { Constraints } from './constraints.ts'
import type { Limits } from './limits.ts'

import { nodesOnCycles, pointsAhead, pullUpOutsideCycles } from '../../base/graph.ts'
import { findConventions, recordConventions } from '../conventions/find.ts'
import { arrange } from './arrange.ts'
import { barriersOf, constrain } from './constrain.ts'
import { isDisabled } from './elements.ts'
import { isExcused } from './excuse.ts'
import { explainOrder } from './explain.ts'
import { limitsOf } from './limits.ts'
import { isSorted, positionsOf, sortInOneGo, sortPartitions } from './sort.ts'

/** How often an unstable list is sorted before it is left as it is. */
const MOST_PASSES = 20

/** The order that a list should have, or `undefined` if nothing is to move. */
export function findTarget(list: List, plan: Plan): Target | undefined {
  const { elements, file, kind, options } = list
  if (elements.length < 2) return undefined
  const dependencies = options.hoistDependencies === false ? undefined : kind.dependenciesOf?.(list)
  if (isInOrder(elements, dependencies)) {
    if (file.explain) explainOrder(list, elements, barriersOf(list), dependencies)
    return undefined
  }

  const constraints = barriersOf(list, dependencies)
  constrain(list, constraints)
  const isUnstable = plan.isUnstable || elements.some(mayContradictOthers)
  const isFree = !dependencies && constraints.isEmpty && !options.conventions
  if (isFree && !isUnstable && !elements.some(isDisabled)) {
    const sorted = sortInOneGo(elements)
    return targetOf(sorted, sorted, undefined, [])
  }
  return targetWithin(list, constraints, dependencies, isUnstable)
}

/** The order that a list should have, given all its constraints. */
export function targetWithin(
  list: List,
  constraints: Constraints,
  dependencies: Graph = [],
  isUnstable = false,
): Target | undefined {
  let target = constraints.isFrozen
    ? undefined
    : constrainedTarget(list, dependencies, constraints, isUnstable)
  // Conventions come second, so that they add no report. They yield to a use before its definition.
  const conventions =
    list.options.conventions && target && movesAny(target) && !pointsAhead(dependencies)
      ? findConventions(list)
      : undefined
  if (conventions) {
    list.order = list.elements
    target = constrainedTarget(list, dependencies, constraints, isUnstable, conventions)
    recordConventions(conventions, constraints)
  }
  if (list.file.explain)
    explainOrder(list, target?.fixOrder ?? list.elements, constraints, dependencies)
  return target
}

function movesAny({ fixPositions }: Target): boolean {
  return fixPositions.some((position, index) => position !== index)
}

/** Where the search gives up, it freezes the list, so that the reason is on record. */
function constrainedTarget(
  list: List,
  dependencies: Graph,
  constraints: Constraints,
  isUnstable: boolean,
  conventions?: Conventions,
): Target {
  const { elements } = list
  const softPinsHold = !pointsAhead(dependencies)
  const pins = new Set(constraints.elementsWith('pin'))
  const disabled = new Set(elements.filter(isDisabled))
  const isPinned = (element: Element, pinsDisabled: boolean): boolean =>
    (element.pin === 'soft' ? softPinsHold : !!element.pin) ||
    (disabled.has(element) ? pinsDisabled : pins.has(element))
  const limitsWith = (pinsDisabled: boolean): Limits =>
    limitsOf(elements, constraints, each => isPinned(each, pinsDisabled), conventions)
  function arrangeWithin(limits: Limits): Arrangement {
    const found = arrange(list, dependencies, limits)
    if (!found) constraints.freeze({ code: 'no-safe-order' })
    return found ?? { dependencies: [], order: list.order }
  }
  // Dependencies alone excuse nothing: what they move up has to be in sorted order.
  const mayBeExcused =
    !!conventions ||
    (!list.request.hasFixedConstraints &&
      (!constraints.onlyRepeatDependencies || nodesOnCycles(dependencies).size > 0))
  const staysWithin = (limits: Limits): boolean =>
    mayBeExcused && isExcused(list, dependencies, limits)

  // A disabled element is pinned in the fix alone: a report on it keeps its directive in use.
  const forReports = limitsWith(false)
  const forFix = disabled.size > 0 ? limitsWith(true) : forReports
  const stays = staysWithin(forReports)
  const reported = stays ? { dependencies: [], order: elements } : arrangeWithin(forReports)
  let fixOrder: Element[] | undefined = reported.order
  if (stays || (disabled.size > 0 && staysWithin(forFix))) fixOrder = elements
  else if (isUnstable) fixOrder = sortUntilStable(list, () => arrangeWithin(forFix).order)
  else if (disabled.size > 0) fixOrder = arrangeWithin(forFix).order
  if (!fixOrder) constraints.freeze({ code: 'unstable' })
  return targetOf(
    fixOrder ?? elements,
    reported.order,
    firstDependents(elements, reported.dependencies),
    constraints.elementsWith('adjacent'),
  )
}

function targetOf(
  fixOrder: Element[],
  reportOrder: Element[],
  dependents: Target['dependents'],
  adjacent: Element[],
): Target {
  const fixPositions = positionsOf(fixOrder)
  const reportPositions = reportOrder === fixOrder ? fixPositions : positionsOf(reportOrder)
  return { adjacent, dependents, fixOrder, fixPositions, reportPositions }
}

/** Sorts until the order no longer changes. If it never gets there, tries without `fallbackSort`. */
function sortUntilStable(list: List, sort: () => Element[]): Element[] | undefined {
  for (const ignores of [list.ignores, 'fallbackSort' as const]) {
    Object.assign(list, { ignores, order: list.elements })
    for (let pass = 0; pass < MOST_PASSES; pass++) {
      const order = sort()
      if (order.every((element, position) => element === list.order[position])) return order
      list.order = order
    }
  }
  return undefined
}

const NOT_ASCII = /[^\0-~]/

/** Natural order compares ASCII texts by unit and others by locale, which can go in a circle. */
function mayContradictOthers({ name }: Element): boolean {
  return NOT_ASCII.test(name)
}

/** Whether sorting, and then moving up what is used, gives the written order. */
export function isInOrder(elements: Element[], dependencies: Graph | undefined): boolean {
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
