import fc from 'fast-check'
import { compare } from 'natural-orderby'
import { expect, it, onTestFinished, vi } from 'vitest'

import { compareFirstLetters, TEXT_ORDERS } from '../../../utils/plan/compare/text-orders.ts'
import { fix } from '../../support/lint.ts'

const PIECES = [
  ...'abeEZx_-+.:/,$~é0129',
  '00',
  '10',
  '0x',
  '2020',
  'Infinity',
  'jan',
  '9'.repeat(15),
]
const text = fc.string({ maxLength: 5, unit: fc.constantFrom(...PIECES) })

it('orders texts just as natural-orderby does in UTC', () => {
  vi.stubEnv('TZ', 'UTC')
  onTestFinished(() => void vi.unstubAllEnvs())
  const order = TEXT_ORDERS.natural({ locales: 'en-US' })
  const reference = compare({ locale: 'en-US' })
  fc.assert(
    // A shared prefix takes the comparison past the first run.
    fc.property(text, text, text, (prefix, leftEnd, rightEnd) => {
      const [left, right] = [prefix + leftEnd, prefix + rightEnd]
      const found = order.compare(order.keyOf(left), order.keyOf(right))
      expect(Math.sign(found)).toBe(Math.sign(reference(left, right)))
    }),
    { numRuns: 20_000, seed: 1 },
  )
})

it('decides by the first letters only as natural-orderby and localeCompare would', () => {
  const natural = compare({ locale: 'en-US' })
  const rest = fc.oneof(text, fc.string({ maxLength: 3, unit: 'grapheme' }))
  fc.assert(
    fc.property(
      text,
      text,
      text,
      rest,
      rest,
      (prefix, leftMiddle, rightMiddle, leftEnd, rightEnd) => {
        const [left, right] = [prefix + leftMiddle + leftEnd, prefix + rightMiddle + rightEnd]
        const found = Math.sign(compareFirstLetters(left, right))
        if (found === 0) return
        expect([
          Math.sign(natural(left, right)),
          Math.sign(left.localeCompare(right, 'en-US')),
        ]).toEqual([found, found])
      },
    ),
    { numRuns: 20_000, seed: 1 },
  )
})

it('comes to rest in one run where natural order goes in a circle', () => {
  const names = fc.uniqueArray(
    fc.string({ maxLength: 3, minLength: 1, unit: fc.constantFrom(...'aé_$[😀~') }),
    { minLength: 3 },
  )
  const setup = { rules: { 'sort-sets': [{ type: 'natural' }] } }
  fc.assert(
    fc.property(
      names,
      list => void expect(fix(`new Set(${JSON.stringify(list)})`, setup).left).toEqual([]),
    ),
    { numRuns: 300, seed: 1 },
  )
})

it('sorts long names that Date.parse takes for dates', () => {
  const codeWith = (...ends) =>
    `new Set([${ends.map(end => `'${'a'.repeat(5000)}-${end}'`).join()}])`
  const setup = { rules: { 'sort-sets': [{ type: 'natural' }] } }
  expect(fix(codeWith('02', '01'), setup).output).toBe(codeWith('01', '02'))
})
