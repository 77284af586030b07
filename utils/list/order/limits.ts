// What the constraints mean for each element of a list.

import type { Element } from '../model.ts'
import type { Constraints } from './constraints.ts'

import { flatMap, split } from '../../base/collections.ts'

export type ElementTest = (element: Element) => boolean

export interface Limits {
  /** They stay directly before the next one. */
  adjacent: Set<Element>
  /** Elements that stay adjacent move as one chain, which is sorted by its last element. */
  chains: Element[][]
  constraints: Constraints
  pinned: Set<Element>
  /** Nothing crosses the gap before them. */
  splits: Set<Element>
  /** A soft pin that gives way to a dependency is still not sorted. */
  unsorted: Set<Element>
}

export function limitsOf(
  elements: Element[],
  constraints: Constraints,
  isPinned: ElementTest,
): Limits {
  const splits = new Set(constraints.elementsWith('split'))
  for (const barrier of constraints.elementsWith('barrier'))
    splits.add(barrier).add(elements[barrier.index + 1] ?? barrier)
  const adjacent = new Set(constraints.elementsWith('adjacent'))
  const chains = split(elements, left => !adjacent.has(left))
  const inChainsWith = (test: ElementTest): Set<Element> =>
    new Set(flatMap(chains, chain => (chain.some(test) ? chain : [])))
  const cutsItsChain: ElementTest = element => {
    const previous = elements[element.index - 1]!
    return (
      adjacent.has(previous) && (splits.has(element) || element.partition !== previous.partition)
    )
  }
  const pinned = inChainsWith(element => isPinned(element) || cutsItsChain(element))
  const unsorted = inChainsWith(({ pin }) => !!pin)
  return { adjacent, chains, constraints, pinned, splits, unsorted }
}

/** Whether there is a pinned element on either side of the gap before this one. */
export function bordersOnPin(element: Element, { pinned }: Limits): boolean {
  return pinned.has(element) || pinned.has(element.list.elements[element.index - 1]!)
}
