// A constraint never causes a report. `arrange` alone cannot promise that: one more constraint can
// change the order in which it moves elements up. So the written order is first put to a test that
// each further constraint only makes easier to pass.

import type { Graph } from '../../base/graph.ts'
import type { Element, List } from '../model.ts'
import type { ElementTest, Limits } from './limits.ts'

import { split } from '../../base/collections.ts'
import { earliestPositions, pointsAhead, reversed } from '../../base/graph.ts'
import { tieChains } from './chains.ts'
import { bordersOnPin } from './limits.ts'
import { reconcile } from './reconcile.ts'
import { positionsOf, sortPartitions } from './sort.ts'

/** Whether the limits account for all that is out of order. */
export function isExcused(
  { elements, options }: List,
  dependencies: Graph,
  limits: Limits,
): boolean {
  const { adjacent, chains, constraints, hasRuns, leaders, pinned, splits, unsorted } = limits
  const sorted = sortPartitions(elements)
  const stopsAtPins = pinned.size > 0 && mayDisplacePins(elements, sorted, dependencies, limits)
  const hasSplitBefore: ElementTest = element =>
    splits.has(element) || (stopsAtPins && bordersOnPin(element, limits))
  const { graph } = reconcile(elements, dependencies, limits, hasSplitBefore)
  if (pointsAhead(graph, elements.length)) return false
  for (const { index } of adjacent) graph[index + 1]!.push(index)
  if (hasRuns) tieChains(graph, chains)

  // Without hoisting, elements move down and not up, so all that follows is mirrored.
  const hoists = options.hoistDependencies !== false
  const mirrored = (each: Element[]): Element[] => (hoists ? each : each.toReversed())
  const order = mirrored(sorted)
  const edges = hoists ? graph : reversed(graph)
  const positions = positionsOf(order)
  const isHeld: ElementTest = each => pinned.has(each) || unsorted.has(each) || !leaders.has(each)

  // An element may stand above others if it, or one that has to follow it, sorts before them all.
  const earliest = earliestPositions(indexesOf(order), edges)
  function isPulledUp(stretch: Element[]): boolean {
    let highest = 0
    return stretch.every(element => {
      if (isHeld(element)) return true
      highest = Math.max(highest, earliest[element.index]!)
      return highest <= positions[element.index]!
    })
  }

  // Those that are pulled up are sorted too, unless one that sorts later pulls the second of two.
  const lastFirst = [...elements.filter(isHeld), ...order.toReversed()]
  const latest = earliestPositions(indexesOf(lastFirst), edges)
  const inMidConflict = constraints.usersBetweenOthers()
  const areInTurn = (first: Element, second: Element): boolean =>
    isHeld(first) ||
    inMidConflict.has(first) ||
    latest[second.index]! < lastFirst.length - 1 - positions[first.index]! ||
    followsItsNeighbour(Math.max(first.index, second.index), graph, elements.length)

  return split(elements, (_, right) => hasSplitBefore(right))
    .map(mirrored)
    .every(
      stretch =>
        isPulledUp(stretch) &&
        stretch.slice(1).every((second, index) => areInTurn(stretch[index]!, second)),
    )
}

/** Whether an element has to follow the one before it. Nodes from `count` on stand for runs. */
function followsItsNeighbour(index: number, graph: Graph, count: number): boolean {
  return graph[index]!.some(node => (node < count ? node : graph[node]!.at(-1)) === index - 1)
}

function indexesOf(elements: Element[]): number[] {
  return elements.map(({ index }) => index)
}

/** Whether sorting around the pinned elements may fail, so that nothing need cross them. */
function mayDisplacePins(
  elements: Element[],
  sorted: Element[],
  dependencies: Graph,
  limits: Limits,
): boolean {
  if (limits.chains.length < elements.length || pointsAhead(dependencies)) return true
  const { graph } = reconcile(elements, dependencies, limits, () => false)
  const earliest = earliestPositions(indexesOf(sorted), graph)
  const isPinned = (node: number): boolean => limits.pinned.has(elements[node]!)
  return (
    sorted.some(({ index }, position) => earliest[index]! < position) ||
    graph.some((allEarlier, node) => allEarlier.some(each => isPinned(each) || isPinned(node)))
  )
}
