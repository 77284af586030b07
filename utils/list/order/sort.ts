// The order that groups and comparison give, before dependencies and constraints.

import type { Element } from '../model.ts'

import { flatMap, sortedCopy, split } from '../../base/collections.ts'

export function compareRanks(left: Element, right: Element): number {
  return left.tier - right.tier || left.group.rank - right.group.rank
}

function compareElements(left: Element, right: Element): number {
  return (
    left.partition - right.partition || compareRanks(left, right) || left.group.compare(left, right)
  )
}

function keepsPlaceInGroup({ entry, group, list }: Element): boolean {
  return group.sortBy === 'value' && list.kind.sortKeyOf?.(entry, list, 'value') === null
}

function mayStay(element: Element): boolean {
  return !!element.pin || keepsPlaceInGroup(element)
}

/** Confirms in one pass over neighbours that sorting would change nothing. */
export function isSorted(elements: readonly Element[]): boolean {
  let previous: Element | undefined
  let previousCompared: Element | undefined
  for (const element of elements) {
    if (element.pin) continue
    const ranks = previous?.partition === element.partition ? compareRanks(previous, element) : -1
    if (ranks > 0) return false
    if (ranks < 0) previousCompared = undefined
    previous = element
    if (keepsPlaceInGroup(element)) continue
    if (previousCompared && element.group.compare(element, previousCompared) < 0) return false
    previousCompared = element
  }
  return true
}

/** Rearranges the items that do not stay, into the places that they leave. */
export function rearrangeAround<Item>(
  items: Item[],
  stays: (item: Item) => boolean,
  rearrange: (free: Item[]) => Item[],
): Item[] {
  if (!items.some(stays)) return rearrange(items)
  const moved = rearrange(items.filter(item => !stays(item)))
  let next = 0
  return items.map(item => (stays(item) ? item : moved[next++]!))
}

/** Sorts elements of one partition. */
export function sortElements(elements: Element[]): Element[] {
  const groups = split(
    sortedCopy(elements, compareRanks),
    (left, right) => compareRanks(left, right) !== 0,
  )
  // Where a comparison contradicts itself, the result depends on the algorithm: use the built-in.
  return flatMap(groups, members =>
    rearrangeAround(members, keepsPlaceInGroup, free => free.toSorted(members[0]!.group.compare)),
  )
}

export function partitionsOf<Each extends Element>(elements: Each[]): Each[][] {
  if (elements[0]?.partition === elements.at(-1)?.partition) return [elements]
  return split(elements, (left, right) => left.partition !== right.partition)
}

/** Sorts each partition around its pinned elements. */
export function sortPartitions(
  elements: Element[],
  isPinned = ({ pin }: Element): boolean => !!pin,
): Element[] {
  return flatMap(partitionsOf(elements), partition =>
    rearrangeAround(partition, isPinned, sortElements),
  )
}

/** A faster `sortPartitions`, for a comparison that does not contradict itself. */
export function sortInOneGo(elements: Element[]): Element[] {
  return elements.some(mayStay) ? sortPartitions(elements) : sortedCopy(elements, compareElements)
}

/** By index, where each element of a list stands in an order. */
export function positionsOf(order: readonly Element[]): number[] {
  const positions = new Array<number>(order.length)
  for (let position = 0; position < order.length; position++)
    positions[order[position]!.index] = position
  return positions
}
