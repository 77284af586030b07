// A constraint never causes a report. `arrange` alone cannot promise that: one more constraint can
// change the order in which it moves elements up. So the written order is first put to a test that
// each further constraint only makes easier to pass.

import type { Graph } from '../../base/graph.ts'
import type { Element, List } from '../model.ts'
import type { ElementTest, Limits } from './limits.ts'

import { split } from '../../base/collections.ts'
import { earliestPositions, pointsAhead, reversed } from '../../base/graph.ts'
import { bordersOnPin } from './limits.ts'
import { reconcile } from './reconcile.ts'
import { positionsOf, sortPartitions } from './sort.ts'

/**
 * Whether the limits account for all that is out of order. An element may stand above another if
 * it, or one that has to follow it, sorts no later than that other. Without hoisting, all of this
 * is mirrored.
 */
export function isExcused(
  { elements, options }: List,
  dependencies: Graph,
  limits: Limits,
): boolean {
  const { adjacent, pinned, splits, unsorted } = limits
  const sorted = sortPartitions(elements)
  const stopsAtPins = pinned.size > 0 && mayDisplacePins(elements, sorted, dependencies, limits)
  const hasSplitBefore: ElementTest = element =>
    splits.has(element) || (stopsAtPins && bordersOnPin(element, limits))
  const { graph } = reconcile(elements, dependencies, limits, hasSplitBefore)
  if (pointsAhead(graph, elements.length)) return false
  for (const { index } of adjacent) graph[index + 1]!.push(index)

  const hoists = options.hoistDependencies !== false
  const order = hoists ? sorted : sorted.toReversed()
  const positions = positionsOf(order)
  const earliest = earliestPositions(indexesOf(order), hoists ? graph : reversed(graph))
  return split(elements, (_, right) => hasSplitBefore(right)).every(stretch => {
    let latest = 0
    return (hoists ? stretch : stretch.toReversed()).every(element => {
      if (pinned.has(element) || unsorted.has(element) || adjacent.has(element)) return true
      latest = Math.max(latest, earliest[element.index]!)
      return latest <= positions[element.index]!
    })
  })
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
  if (limits.adjacent.size > 0 || pointsAhead(dependencies)) return true
  const { graph } = reconcile(elements, dependencies, limits, () => false)
  const earliest = earliestPositions(indexesOf(sorted), graph)
  const isPinned = (node: number): boolean => limits.pinned.has(elements[node]!)
  return (
    sorted.some(({ index }, position) => earliest[index]! < position) ||
    graph.some((allEarlier, node) => allEarlier.some(each => isPinned(each) || isPinned(node)))
  )
}
