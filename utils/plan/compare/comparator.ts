import type { Comparator, Element } from '../../list/model.ts'
import type { SharedOptions } from '../../options/shared/index.ts'
import type { Span } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { TextOrder } from './text-orders.ts'

import { sizeOf, textOf } from '../../source/source.ts'
import { criterionWords, withCriterion } from './criterion-words.ts'
import { bySegments, compareFirstLetters, TEXT_ORDERS } from './text-orders.ts'

/** A value of `type` that one rule adds. `sign` is -1 under `order: 'desc'`. */
export type SortType = (left: Element, right: Element, sign: number) => number

type KeySlot = 'fallbackKey' | 'key'

const SPECIAL = {
  remove: /[^a-z\u00C0-\u024F\u1E00-\u1EFF]+/giu,
  trim: /^[^a-z\u00C0-\u024F\u1E00-\u1EFF]+/iu,
}

const WHITESPACE = /\s/

function normalize(text: string, { ignoreCase, specialCharacters, type }: SharedOptions): string {
  let result = ignoreCase ? text.toLowerCase() : text
  if (specialCharacters !== 'keep') result = result.replace(SPECIAL[specialCharacters], '')
  return type !== 'code-unit' && WHITESPACE.test(result) ? result.replace(/\s+/g, '') : result
}

/** The text that an element is compared by, or a number of its own. */
function sortKeyOf({ name, entry, list }: Element, sortBy: string): number | string {
  const { kind } = list
  return (
    kind.sortKeyOf?.(entry, list, sortBy) ??
    (sortBy === 'value' ? (kind.valueTextOf?.(entry, list) ?? '') : name)
  )
}

/** Compares by a key that is computed on first use. Keys that are numbers need no `compare`. */
function byKey<Key>(
  slot: KeySlot,
  keyOf: (element: Element) => Key | number,
  compare: (left: Key, right: Key) => number = () => 0,
): Comparator {
  return (left, right) => {
    const leftKey = (left[slot] ??= keyOf(left.implementation))
    const rightKey = (right[slot] ??= keyOf(right.implementation))
    return typeof leftKey === 'number'
      ? leftKey - (rightKey as number) || 0
      : compare(leftKey as Key, rightKey as Key)
  }
}

function byText(order: TextOrder, options: SharedOptions, slot: KeySlot): Comparator {
  const {
    locales,
    nameReplacements,
    pathSegments,
    sortBy = 'name',
    specialCharacters,
    type,
  } = options
  const prepare = (text: string): string => normalize(text, options)
  const { compare, keyOf } = pathSegments
    ? bySegments(order, prepare)
    : { compare: order.compare, keyOf: (text: string) => order.keyOf(prepare(text)) }
  const compareKeys = byKey(
    slot,
    element => {
      const key = sortKeyOf(element, sortBy)
      return typeof key === 'number'
        ? key
        : keyOf(nameReplacements.reduce((text, replace) => replace(text), key))
    },
    compare,
  )
  const goesByLetters =
    (type === 'alphabetical' || type === 'natural') &&
    locales === 'en-US' &&
    specialCharacters === 'keep' &&
    nameReplacements.length === 0 &&
    !pathSegments
  if (!goesByLetters) return compareKeys
  return (left, right) => {
    const leftKey = sortKeyOf(left.implementation, sortBy)
    return (
      (typeof leftKey === 'string' &&
        compareFirstLetters(leftKey, sortKeyOf(right.implementation, sortBy) as string)) ||
      compareKeys(left, right)
    )
  }
}

const MEASURES: Record<string, (entry: Span, source: Source) => number> = {
  'line-length': sizeOf,
  'widest-line': (entry, source) =>
    textOf(entry, source)
      .split(/\r\n?|\n/)
      .reduce((widest, line) => Math.max(widest, line.length), 0),
}

function byMeasure(type: string, slot: KeySlot): Comparator {
  return byKey(slot, ({ entry, list }) => {
    const own = list.kind.sortKeyOf?.(entry, list, type)
    if (typeof own === 'number') return own
    // What stays behind must not count, or the size would change with the place.
    const parts = list.kind.syntax?.partsOf?.(entry, list.source)
    return MEASURES[type]!(parts?.length === 1 ? parts[0]! : entry, list.source)
  })
}

function ascending(options: SharedOptions, slot: KeySlot): Comparator {
  const order = TEXT_ORDERS[options.type]?.(options)
  if (order) return byText(order, options, slot)
  if (options.type in MEASURES) return byMeasure(options.type, slot)
  return options.type === 'subgroup-order'
    ? (left, right) => left.group.subrank - right.group.subrank
    : () => 0
}

function criterion(
  options: SharedOptions,
  slot: KeySlot,
  sortTypes: Record<string, SortType>,
): Comparator {
  const sign = options.order === 'desc' ? -1 : 1
  const ownType = sortTypes[options.type]
  if (ownType) return (left, right) => ownType(left.implementation, right.implementation, sign)
  const compare = ascending(options, slot)
  return sign === 1 ? compare : (left, right) => compare(right, left)
}

/** The comparison inside one group. */
export function compileComparator(
  options: SharedOptions,
  sortTypes: Record<string, SortType> = {},
): Comparator {
  if (options.type === 'unsorted') return () => 0
  const main = criterion(options, 'key', sortTypes)
  const mainWords = criterionWords(options)
  const { order = options.order, sortBy = options.sortBy, type = 'unsorted' } = options.fallbackSort
  if (type === 'unsorted') return withCriterion(main, mainWords)
  const fallbackOptions = { ...options, order, sortBy, type }
  const fallback = criterion(fallbackOptions, 'fallbackKey', sortTypes)
  const fallbackWords = criterionWords(fallbackOptions)
  return withCriterion(
    (left, right) =>
      main(left, right) || (left.list.ignores === 'fallbackSort' ? 0 : fallback(left, right)),
    (left, right) => (main(left, right) ? mainWords : fallbackWords)(left, right),
  )
}
