import type { Comparator, Element } from '../../list/model.ts'
import type { SharedOptions } from '../../options/shared.ts'
import type { TextOrder } from './text-orders.ts'

import { sizeOf, textOf } from '../../source/source.ts'
import { bySegments, compareFirstLetters, TEXT_ORDERS } from './text-orders.ts'

/** A value of `type` that one rule adds. `sign` is -1 under `order: 'desc'`. */
export type SortType = (left: Element, right: Element, sign: number) => number

type KeySlot = 'fallbackKey' | 'key'

const SPECIAL = {
  remove: /[^a-z\u00C0-\u024F\u1E00-\u1EFF]+/giu,
  trim: /^[^a-z\u00C0-\u024F\u1E00-\u1EFF]+/iu,
}

const WHITESPACE = /\s/

const tie: Comparator = () => 0

function normalize(text: string, { ignoreCase, specialCharacters, type }: SharedOptions): string {
  let result = ignoreCase ? text.toLowerCase() : text
  if (specialCharacters !== 'keep') result = result.replace(SPECIAL[specialCharacters], '')
  return type !== 'code-unit' && WHITESPACE.test(result) ? result.replace(/\s+/g, '') : result
}

function sortTextOf({ name, entry, list }: Element, sortBy: string | undefined): string {
  const { kind } = list
  if (sortBy === 'value') return kind.valueTextOf?.(entry, list) ?? ''
  return kind.sortTextOf?.(entry, list, sortBy) ?? name
}

/** Compares by a key that is computed on first use. A number of the element's own comes first. */
function byKey<Key>(
  slot: KeySlot,
  keyOf: (element: Element) => Key,
  compare: (left: Key, right: Key) => number,
): Comparator {
  const cachedKeyOf = (element: Element): unknown => {
    const { entry, list } = element.model
    return (element[slot] ??= list.kind.numberOf?.(entry, list) ?? keyOf(element.model))
  }
  return (left, right) => {
    const leftKey = cachedKeyOf(left)
    const rightKey = cachedKeyOf(right)
    return typeof leftKey === 'number'
      ? leftKey - (rightKey as number) || 0
      : compare(leftKey as Key, rightKey as Key)
  }
}

function byText(order: TextOrder, options: SharedOptions, slot: KeySlot): Comparator {
  const { locales, nameReplacements, pathSegments, sortBy, specialCharacters, type } = options
  const prepare = (text: string): string => normalize(text, options)
  const { compare, keyOf } = pathSegments
    ? bySegments(order, prepare)
    : { compare: order.compare, keyOf: (text: string) => order.keyOf(prepare(text)) }
  const compareKeys = byKey(
    slot,
    element =>
      keyOf(nameReplacements.reduce((text, replace) => replace(text), sortTextOf(element, sortBy))),
    compare,
  )
  const goesByLetters =
    (type === 'alphabetical' || type === 'natural') &&
    locales === 'en-US' &&
    specialCharacters === 'keep' &&
    nameReplacements.length === 0 &&
    !pathSegments
  if (!goesByLetters) return compareKeys
  return (left, right) =>
    (!left.list.kind.numberOf &&
      compareFirstLetters(sortTextOf(left.model, sortBy), sortTextOf(right.model, sortBy))) ||
    compareKeys(left, right)
}

const MEASURES: Record<string, (element: Element) => number> = {
  'line-length': ({ entry, list }) => list.kind.sizeOf?.(entry, list) ?? sizeOf(entry, list.source),
  'widest-line': ({ entry, list }) =>
    textOf(entry, list.source)
      .split(/\r\n?|\n/)
      .reduce((widest, line) => Math.max(widest, line.length), 0),
}

function ascending(options: SharedOptions, slot: KeySlot): Comparator {
  const order = TEXT_ORDERS[options.type]?.(options)
  if (order) return byText(order, options, slot)
  const measure = MEASURES[options.type]
  if (measure) return byKey(slot, measure, (left, right) => left - right)
  return options.type === 'subgroup-order'
    ? (left, right) => left.group.subrank - right.group.subrank
    : tie
}

function criterion(
  options: SharedOptions,
  slot: KeySlot,
  sortTypes: Record<string, SortType>,
): Comparator {
  const sign = options.order === 'desc' ? -1 : 1
  const ownType = sortTypes[options.type]
  if (ownType) return (left, right) => ownType(left.model, right.model, sign)
  const compare = ascending(options, slot)
  return sign === 1 ? compare : (left, right) => compare(right, left)
}

/** The comparison inside one group. */
export function compileComparator(
  options: SharedOptions,
  sortTypes: Record<string, SortType> = {},
): Comparator {
  if (options.type === 'unsorted') return tie
  const main = criterion(options, 'key', sortTypes)
  const { order = options.order, sortBy = options.sortBy, type = 'unsorted' } = options.fallbackSort
  if (type === 'unsorted') return main
  const fallback = criterion({ ...options, order, sortBy, type }, 'fallbackKey', sortTypes)
  return (left, right) =>
    main(left, right) || (left.list.kind.ignores === 'fallbackSort' ? 0 : fallback(left, right))
}
