// The order of the natural-orderby package, with a faster way for plain names.

import type * as NaturalOrderby from 'natural-orderby'

import type { TextOrder } from './text-orders.ts'

import { compareUnits } from '../../base/compare-units.ts'
import { lazy } from '../../base/memoize.ts'
import { lazyPackage } from '../../base/packages.ts'
import { withoutLocalTime } from './dates.ts'

interface Key {
  /** The text that the package is given. It is made only when a key without `plain` is met. */
  given: string | undefined
  plain: string | undefined
  text: string
}

/** Texts that may be a number or a date, are not ASCII, or hold a zero-led or very long number. */
const NEEDS_LIBRARY = /^[_+.-]*\d|^_+$|[^!-~]|\d:\d|(?<!\d)0\d|\d{16}/

const INTEGER = /^(?:0|[1-9]\d{0,14})$/
const MORE_THAN_LETTERS_AND_SIGNS = /[^!-/:-~]|^_+$/

const naturalOrderby = lazyPackage<typeof NaturalOrderby>('natural-orderby')

/** For texts without whitespace. */
export function naturalOrder(locale: string): TextOrder<Key> {
  const library = lazy(() => naturalOrderby().compare({ locale }))
  const givenFor = (key: Key): string =>
    (key.given ??= withoutLocalTime(key.text.toLowerCase(), library()))
  return {
    compare: (left, right) =>
      left.plain === undefined || right.plain === undefined
        ? library()(givenFor(left), givenFor(right))
        : compareUnits(left.plain, right.plain),
    keyOf: text => ({ given: undefined, plain: plainKeyOf(text), text }),
  }
}

/** A string whose code units are in natural order: each number is led by its length. */
function plainKeyOf(text: string): string | undefined {
  if (!MORE_THAN_LETTERS_AND_SIGNS.test(text)) return text.toLowerCase()
  if (NEEDS_LIBRARY.test(text) && !INTEGER.test(text)) return undefined
  return text.toLowerCase().replace(/\d+/g, digits => String.fromCharCode(digits.length) + digits)
}
