// The order of the natural-orderby package under UTC. The package itself reads dates in the
// machine's time zone, and takes minutes to find out that a long name is no date.

import type { TextOrder } from './text-orders.ts'

import { compareUnits } from '../../base/compare-units.ts'
import { timeOf } from './dates.ts'

interface Key {
  /** Worked out only when a key without `plain` is met. */
  parsed: Parsed | undefined
  plain: string | undefined
  text: string
}

interface Parsed {
  runs: Run[]
  /** If the whole text is a number or a date. */
  value: number | undefined
}

/** A number, or the text between two. */
interface Run {
  text: string
  value: number | undefined
}

/** Texts that may be a number or a date, are not ASCII, or hold a zero-led or very long number. */
const NEEDS_PARSING = /^[_+.-]*\d|^_+$|[^!-~]|\d:\d|(?<!\d)0\d|\d{16}/

const INTEGER = /^(?:0|[1-9]\d{0,14})$/
const MORE_THAN_LETTERS_AND_SIGNS = /[^!-/:-~]|^_+$/
const BEYOND_ASCII = /[\u0081-\uFFFF]/

/** Only a number at the start has a sign, a fraction or an exponent, and `1.2.3` has none. */
const NUMBER = /(^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?(?!\.?\d)|\d+)/

/** For texts without whitespace. */
export function naturalOrder(locale: string): TextOrder<Key> {
  const parsedOf = (key: Key): Parsed => (key.parsed ??= parse(key.text.toLowerCase()))
  return {
    compare: (left, right) =>
      left.plain === undefined || right.plain === undefined
        ? compareParsed(parsedOf(left), parsedOf(right), locale)
        : compareUnits(left.plain, right.plain),
    keyOf: text => ({ parsed: undefined, plain: plainKeyOf(text), text }),
  }
}

/** A string whose code units are in natural order: each number is led by its length. */
function plainKeyOf(text: string): string | undefined {
  if (!MORE_THAN_LETTERS_AND_SIGNS.test(text)) return text.toLowerCase()
  if (NEEDS_PARSING.test(text) && !INTEGER.test(text)) return undefined
  return text.toLowerCase().replace(/\d+/g, digits => String.fromCharCode(digits.length) + digits)
}

function parse(text: string): Parsed {
  const number = text ? Number(text.replaceAll('_', '')) : NaN
  const value = Number.isNaN(number) ? timeOf(text) : number
  const spelling = value ? String(value) : text
  const pieces = /^0x0+$/.test(spelling) ? [spelling] : spelling.split(NUMBER)
  const runs = pieces.map((piece, index) => {
    // The zeros of `v1.05` count, so that it is compared as text.
    const isNumber = index % 2 === 1 && !(pieces[index - 1] === '.' && /^0+[1-9]/.test(piece))
    return { text: piece, value: isNumber ? Number(piece) : undefined }
  })
  return { runs: runs.filter(run => run.text), value }
}

function compareParsed(left: Parsed, right: Parsed, locale: string): number {
  if (left.value !== undefined && right.value !== undefined) return left.value - right.value || 0
  for (const [index, run] of left.runs.entries()) {
    const other = right.runs[index]
    if (other && other.text !== run.text) return compareRuns(run, other, locale)
  }
  return left.runs.length - right.runs.length
}

function compareRuns(left: Run, right: Run, locale: string): number {
  if (left.value !== undefined && right.value !== undefined)
    return left.value - right.value || compareUnits(left.text, right.text)
  if (left.value !== undefined) return -1
  if (right.value !== undefined) return 1
  return BEYOND_ASCII.test(left.text + right.text)
    ? left.text.localeCompare(right.text, locale)
    : compareUnits(left.text, right.text)
}
