import { compare as naturalComparator } from 'natural-orderby'

import type { SharedOptions } from '../options/shared.ts'

import { ConfigError, reasonOf } from '../options/config-error.ts'

/** One way to order texts. The key of a text is computed once, and compared many times. */
export interface TextOrder<Key = unknown> {
  compare(this: void, left: Key, right: Key): number
  keyOf(text: string): Key
}

export function compareUnits(left: string, right: string): number {
  return left < right ? -1 : Number(left > right)
}

function checked(locales: SharedOptions['locales']): SharedOptions['locales'] {
  try {
    // The default needs no check, which spares loading the locale data.
    if (locales !== 'en-US') Intl.getCanonicalLocales(locales)
    return locales
  } catch (error) {
    throw new ConfigError(
      'locales',
      `is ${JSON.stringify(locales)} (${reasonOf(error)}). Use BCP 47 tags, such as "en-US".`,
    )
  }
}

function alphabetical(options: SharedOptions): TextOrder<string> {
  const locales = checked(options.locales)
  return {
    // V8 has a fast path for one locale, but builds a collator on each call for an array.
    compare:
      typeof locales === 'string'
        ? (left, right) => left.localeCompare(right, locales)
        : new Intl.Collator(locales).compare,
    keyOf: text => text,
  }
}

/** Texts that may be a number or a date, are not ASCII, or hold a zero-led or very long number. */
const NEEDS_LIBRARY = /^[_+.-]*\d|^_+$|[^!-~]|\d:\d|(?<!\d)0\d|\d{16}/

function natural(options: SharedOptions): TextOrder<{ plain: string | undefined; text: string }> {
  const compare = naturalComparator({
    locale: (options.locales && checked(options.locales)) as string,
  })
  return {
    compare: (left, right) =>
      left.plain === undefined || right.plain === undefined
        ? compare(left.text, right.text)
        : compareUnits(left.plain, right.plain),
    keyOf: text => ({ plain: plainNaturalKey(text), text }),
  }
}

/** A string whose code units are in natural order: each number is led by its length. */
function plainNaturalKey(text: string): string | undefined {
  if (/^[A-Za-z][!-/:-~]*$/.test(text)) return text.toLowerCase()
  if (NEEDS_LIBRARY.test(text)) return undefined
  return text.toLowerCase().replace(/\d+/g, digits => String.fromCharCode(digits.length) + digits)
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

export const TEXT_ORDERS: Record<string, (options: SharedOptions) => TextOrder> = {
  alphabetical,
  custom,
  natural,
}
