import type { SharedOptions } from '../../options/shared/index.ts'

import { compareUnits } from '../../base/compare-units.ts'
import { ConfigError, reasonOf } from '../../options/config-error.ts'
import { supportedLocaleOf } from './locale.ts'
import { naturalOrder } from './natural.ts'

/** One way to order texts. The key of a text is computed once, and compared many times. */
export interface TextOrder<Key = unknown> {
  compare(this: void, left: Key, right: Key): number
  keyOf(this: void, text: string): Key
}

function localeOf(locales: SharedOptions['locales']): string {
  try {
    return supportedLocaleOf(locales)
  } catch (error) {
    throw new ConfigError(
      'locales',
      `is ${JSON.stringify(locales)} (${reasonOf(error)}). Use BCP 47 tags, such as "en-US".`,
    )
  }
}

function alphabetical(options: SharedOptions): TextOrder<string> {
  const locale = localeOf(options.locales)
  return { compare: (left, right) => left.localeCompare(right, locale), keyOf: text => text }
}

/**
 * Most names first differ in a plain letter, or one is the start of the other. That decides in
 * English, both naturally and alphabetically. Gives 0 for all other names.
 */
export function compareFirstLetters(left: string, right: string): number {
  const shortest = left.length < right.length ? left.length : right.length
  let areLetters = false
  for (let index = 0; index < shortest; index++) {
    const leftUnit = left.charCodeAt(index)
    const rightUnit = right.charCodeAt(index)
    areLetters = isLetter(leftUnit) && isLetter(rightUnit)
    if (areLetters) {
      const difference = (leftUnit | LOWER_CASE) - (rightUnit | LOWER_CASE)
      if (difference !== 0) return difference
    } else if (
      leftUnit !== rightUnit ||
      leftUnit > 0x7e ||
      (leftUnit >= 0x30 && leftUnit <= 0x39)
    ) {
      return 0
    }
  }
  if (!areLetters || left.length === right.length) return 0
  const next = (left.length > shortest ? left : right).charCodeAt(shortest)
  return next > 0x20 && next <= 0x7e ? left.length - right.length : 0
}

const LOWER_CASE = 0x20

function isLetter(unit: number): boolean {
  return (unit | LOWER_CASE) >= 0x61 && (unit | LOWER_CASE) <= 0x7a
}

function custom({ alphabet }: SharedOptions): TextOrder<string> {
  const positions = positionsIn(alphabet)
  return {
    compare(left, right) {
      const length = Math.min(left.length, right.length)
      for (let index = 0; index < length; index++) {
        const difference = positions[left.charCodeAt(index)]! - positions[right.charCodeAt(index)]!
        if (difference !== 0) return difference
      }
      return left.length - right.length
    },
    keyOf: text => text,
  }
}

// Every group of every rule asks for the table, and mostly of one alphabet.
let lastTable: undefined | { alphabet: string; positions: Uint32Array }

function positionsIn(alphabet: string): Uint32Array {
  if (lastTable?.alphabet !== alphabet) {
    const positions = new Uint32Array(0x1_00_00).fill(alphabet.length)
    for (let index = 0; index < alphabet.length; index++)
      positions[alphabet.charCodeAt(index)] = index
    lastTable = { alphabet, positions }
  }
  return lastTable.positions
}

/**
 * The key is one string whose units are in order. Each character and each number starts with its
 * rank.
 */
function codeUnit({ alphabet, numeric }: SharedOptions): TextOrder<string> {
  const ranked = (unit: string): string => {
    const position = alphabet.indexOf(unit)
    return position < 0 ? `\u0001${unit}` : `\0${String.fromCharCode(position)}`
  }
  const keyOfToken = (token: string): string =>
    numeric && token >= '1' && token < ':'
      ? ranked('1') + String.fromCharCode(token.length) + token
      : ranked(token)
  const tokens = numeric ? /[1-9]\d*|[^]/g : /[^]/g
  return {
    compare: compareUnits,
    keyOf: text => (alphabet || numeric ? text.replace(tokens, keyOfToken) : text),
  }
}

/** Compares the parts between slashes in turn. A path that climbs further goes first. */
export function bySegments<Key>(
  order: TextOrder<Key>,
  prepare: (text: string) => string,
): TextOrder<{ climb: number; key: Key }[]> {
  return {
    compare(left, right) {
      for (let index = 0; index < left.length && index < right.length; index++) {
        const difference =
          right[index]!.climb - left[index]!.climb ||
          order.compare(left[index]!.key, right[index]!.key)
        if (difference !== 0) return difference
      }
      return left.length - right.length
    },
    keyOf: text =>
      text.split('/').map(segment => ({
        climb: /^\.\.?$/.test(segment) ? segment.length : 0,
        key: order.keyOf(prepare(segment)),
      })),
  }
}

export const TEXT_ORDERS: Record<string, (options: SharedOptions) => TextOrder> = {
  alphabetical,
  'code-unit': codeUnit,
  custom,
  natural: ({ locales }) => naturalOrder(localeOf(locales || [])),
}
