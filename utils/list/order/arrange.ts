import type { Graph } from '../../base/graph.ts'
import type { Element, List } from '../model.ts'
import type { ElementTest, Limits } from './limits.ts'

import { flatMap, split } from '../../base/collections.ts'
import { pullUp, pushDown } from '../../base/graph.ts'
import { satisfyByChain } from './chains.ts'
import { bordersOnPin } from './limits.ts'
import { reconcile } from './reconcile.ts'
import { rearrangeAround, sortElements } from './sort.ts'

export interface Arrangement {
  /** The dependencies that contradict no constraint. */
  dependencies: Graph
  order: Element[]
}

/**
 * The most sorted order that keeps the constraints, and leaves the pinned elements in place, or
 * `undefined` if none is found.
 */
export function arrange(
  { elements, options, order: current }: List,
  dependencies: Graph,
  limits: Limits,
): Arrangement | undefined {
  const satisfy = options.hoistDependencies === false ? pushDown : pullUp
  const { adjacent, chains, hasRuns, leaders, pinned, splits, unsorted } = limits

  /** Sorts each stretch between two splits, and then moves up what has to come first. */
  function attempt(hasSplitBefore: ElementTest): Arrangement {
    const runs = split(
      elements,
      (left, right) => left.partition !== right.partition || hasSplitBefore(right),
    )
    const sorted = flatMap(runs, run =>
      rearrangeAround(
        run.map(({ index }) => current[index]!),
        element => pinned.has(element) || unsorted.has(element),
        free =>
          flatMap(sortElements(free.filter(element => leaders.has(element))), leader =>
            leaders.get(leader)!,
          ),
      ),
    )
    const { graph, kept } = reconcile(elements, dependencies, limits, hasSplitBefore)
    if (hasRuns)
      return { dependencies: kept, order: satisfyByChain(sorted, graph, chains, satisfy) }
    const order = graph.some(earlier => earlier.length > 0)
      ? satisfy(
          sorted.map(({ index }) => index),
          graph,
        ).map(index => elements[index]!)
      : sorted
    return { dependencies: kept, order }
  }

  const isValid = ({ order }: Arrangement): boolean =>
    order.every(
      (element, position) =>
        (!pinned.has(element) || element.index === position) &&
        (!adjacent.has(element) || order[position + 1]?.index === element.index + 1),
    )

  const aroundPins = attempt(element => splits.has(element))
  if (isValid(aroundPins)) return aroundPins
  // Moving an element up has pushed a pinned one out of its place, so let nothing cross those.
  const betweenPins = attempt(element => splits.has(element) || bordersOnPin(element, limits))
  return isValid(betweenPins) ? betweenPins : undefined
}
