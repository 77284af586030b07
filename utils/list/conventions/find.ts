// `conventions`: finds the order in a list that is written on purpose.

import type { Comparator, Element, Group, List } from '../model.ts'
import type { Constraints } from '../order/constraints.ts'
import type { Reason } from '../reasons.ts'

import { memoize } from '../../base/memoize.ts'
import { isInSequence } from '../order/sequences.ts'
import { compareRanks, isSorted, partitionsOf } from '../order/sort.ts'
import { isLeadingName, runOf, scalesOf, wordsOf } from './names.ts'

export interface Conventions {
  /** They stay directly behind the one before, and a run sorts as its first element. */
  followers: Map<Element, Reason>
  /** They keep their places, with their runs. */
  pins: Map<Element, Reason>
  /** Whether a jumbled scale now compares in its own order. */
  sortsScale: boolean
}

/** Gives `undefined` if no convention applies. */
export function findConventions({ elements }: List): Conventions | undefined {
  const found: Conventions = { followers: new Map(), pins: new Map(), sortsScale: false }
  for (const partition of partitionsOf(elements)) {
    if (partition.some(isInSequence)) continue
    const rest = withoutNullishEnd(
      partition.filter(({ placement }) => placement?.tier !== 'last'),
      found,
    )
    if (rest.length < 2 || findScale(rest, found)) continue
    findLeadingName(rest, found)
    findRuns(rest, found)
  }
  return found.followers.size > 0 || found.pins.size > 0 || found.sortsScale ? found : undefined
}

/** Puts the conventions on record, for those who ask why an order stays. */
export function recordConventions({ followers, pins }: Conventions, record: Constraints): void {
  for (const [element, reason] of pins) record.pin(element, reason)
  for (const [{ index, list }, reason] of followers)
    record.keepAdjacent(list.elements[index - 1]!, reason)
}

function isNullish({ name, list }: Element): boolean {
  return (name === 'null' || name === 'undefined') && list.container.type === 'TSUnionType'
}

/** Pins `null` and `undefined` at the end, unless the groups put something after them. */
function withoutNullishEnd(elements: Element[], { pins }: Conventions): Element[] {
  const rest = [...elements]
  let highest = elements[0]
  for (const element of elements) if (compareRanks(element, highest!) > 0) highest = element
  while (rest.length > 0 && isNullish(rest.at(-1)!) && compareRanks(rest.at(-1)!, highest!) === 0)
    pins.set(rest.pop()!, { code: 'convention-nullish' })
  return rest
}

function findLeadingName(elements: Element[], { pins }: Conventions): void {
  const first = elements[0]!
  if (
    isLeadingName(wordsOf(first.name)) &&
    elements.every(other => compareRanks(first, other) <= 0)
  )
    pins.set(first, { code: 'convention-leading' })
}

function findRuns(elements: Element[], { followers }: Conventions): void {
  const words = elements.map(({ name }) => wordsOf(name))
  for (let index = 1; index < elements.length; index++) {
    const left = elements[index - 1]!
    const right = elements[index]!
    if (left.index + 1 !== right.index || compareRanks(left, right) !== 0) continue
    const reason = runOf(words[index - 1]!, words[index]!, followers.has(left))
    if (reason) followers.set(right, reason)
  }
}

/** Says whether all elements belong to one scale. Those stay, unless they are jumbled. */
function findScale(elements: Element[], found: Conventions): boolean {
  const named = elements.filter(element => !isNullish(element))
  if (named.length < 2 || elements.some(other => compareRanks(elements[0]!, other) !== 0))
    return false
  const scales = scalesOf(named.map(({ name }) => wordsOf(name)))
  if (scales.length === 0) return false
  const followed = scales.find(({ places }) => runsOneWay(places))
  if (followed) {
    for (const element of elements)
      found.pins.set(element, { code: 'convention-scale', detail: followed.row })
  } else if (!isSorted(elements)) {
    compareByPlace(elements, new Map(named.map((each, index) => [each, scales[0]!.places[index]!])))
    found.sortsScale = true
  }
  return true
}

function runsOneWay(places: number[]): boolean {
  const steps = places.slice(1).map((place, index) => place - places[index]!)
  return steps.every(step => step >= 0) || steps.every(step => step <= 0)
}

/** An element without a place, which is `null` or `undefined`, goes last. */
function compareByPlace(elements: Element[], places: Map<Element, number>): void {
  const placeOf = (element: Element): number => places.get(element) ?? Number.MAX_SAFE_INTEGER
  const compare: Comparator = (left, right) => placeOf(left) - placeOf(right)
  compare.criterionOf = () => 'by their scale'
  const byPlace = memoize((group: Group): Group => ({ ...group, compare, sortBy: undefined }))
  for (const element of elements) element.group = byPlace(element.group)
}
