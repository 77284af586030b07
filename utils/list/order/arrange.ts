import type { Graph } from '../../base/graph.ts'
import type { Element, List } from '../model.ts'
import type { Constraints } from './constraints.ts'

import { flatMap, split } from '../../base/collections.ts'
import { pullUp, pushDown } from '../../base/graph.ts'
import { reconcile } from './reconcile.ts'
import { rearrangeAround, sortElements } from './sort.ts'

export interface Arrangement {
  /** The dependencies that contradict no constraint. */
  dependencies: Graph
  order: Element[]
}

type ElementTest = (element: Element) => boolean

/**
 * The most sorted order that keeps the constraints, and leaves the pinned elements in place, or
 * `undefined` if none is found.
 */
export function arrange(
  { elements, options, order: current }: List,
  dependencies: Graph,
  constraints: Constraints,
  isPinned: ElementTest,
): Arrangement | undefined {
  const satisfy = options.hoistDependencies === false ? pushDown : pullUp
  const splits = new Set(constraints.elementsWith('split'))
  for (const barrier of constraints.elementsWith('barrier'))
    splits.add(barrier).add(elements[barrier.index + 1] ?? barrier)
  const adjacent = new Set(constraints.elementsWith('adjacent'))

  // Elements that stay adjacent move as one chain, which is sorted by its last element.
  const chains = split(elements, left => !adjacent.has(left))
  const chainEndingIn = new Map(chains.map(chain => [chain.at(-1)!, chain]))
  const inChainsWith = (test: ElementTest): Set<Element> =>
    new Set(flatMap(chains, chain => (chain.some(test) ? chain : [])))
  const cutsItsChain: ElementTest = element => {
    const previous = elements[element.index - 1]!
    return (
      adjacent.has(previous) && (splits.has(element) || element.partition !== previous.partition)
    )
  }
  const pinned = inChainsWith(element => isPinned(element) || cutsItsChain(element))
  // A soft pin that gives way to a dependency is still not sorted.
  const unsorted = inChainsWith(({ pin }) => !!pin)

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
          flatMap(sortElements(free.filter(element => chainEndingIn.has(element))), last =>
            chainEndingIn.get(last)!,
          ),
      ),
    )
    let stretch = 0
    const stretches = elements.map(element => (hasSplitBefore(element) ? ++stretch : stretch))
    const { graph, kept } = reconcile(
      elements,
      dependencies,
      constraints,
      (dependent, needed) =>
        stretches[dependent] === stretches[needed] && !pinned.has(elements[needed]!),
    )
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
  const betweenPins = attempt(
    element =>
      splits.has(element) || pinned.has(element) || pinned.has(elements[element.index - 1]!),
  )
  return isValid(betweenPins) ? betweenPins : undefined
}
