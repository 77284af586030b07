// What the constraints mean for each element of a list.

import type { Conventions } from '../conventions/find.ts'
import type { Element } from '../model.ts'
import type { Constraints } from './constraints.ts'

import { flatMap, split } from '../../base/collections.ts'

export type ElementTest = (element: Element) => boolean

export interface Limits {
  /** They stay directly before the next one. */
  adjacent: Set<Element>
  /** Elements that stay adjacent move as one chain, which is sorted by one of them. */
  chains: Element[][]
  constraints: Constraints
  /** Whether `conventions` has joined any elements in a chain. */
  hasRuns: boolean
  /** The element that each chain is sorted by: its first, but the last of those in `adjacent`. */
  leaders: Map<Element, Element[]>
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
  conventions: Conventions | undefined,
): Limits {
  const splits = new Set(constraints.elementsWith('split'))
  for (const barrier of constraints.elementsWith('barrier'))
    splits.add(barrier).add(elements[barrier.index + 1] ?? barrier)
  const adjacent = new Set(constraints.elementsWith('adjacent'))
  const joinsPrevious: ElementTest = element =>
    adjacent.has(elements[element.index - 1]!) || !!conventions?.followers.has(element)
  const chains = split(elements, (_, right) => !joinsPrevious(right))
  const leaders = new Map(
    chains.map(chain => [chain.find(each => !adjacent.has(each)) ?? chain.at(-1)!, chain]),
  )
  const inChainsWith = (test: ElementTest): Set<Element> =>
    new Set(flatMap(chains, chain => (chain.some(test) ? chain : [])))
  const cutsItsChain: ElementTest = element => {
    const previous = elements[element.index - 1]!
    return (
      joinsPrevious(element) && (splits.has(element) || element.partition !== previous.partition)
    )
  }
  const pinned = inChainsWith(
    element => isPinned(element) || !!conventions?.pins.has(element) || cutsItsChain(element),
  )
  const unsorted = inChainsWith(({ pin }) => !!pin)
  const hasRuns = !!conventions?.followers.size
  return { adjacent, chains, constraints, hasRuns, leaders, pinned, splits, unsorted }
}

/** Whether there is a pinned element on either side of the gap before this one. */
export function bordersOnPin(element: Element, { pinned }: Limits): boolean {
  return pinned.has(element) || pinned.has(element.list.elements[element.index - 1]!)
}
