import fc from 'fast-check'
import { compare } from 'natural-orderby'
import { expect, it } from 'vitest'

import { TEXT_ORDERS } from '../../utils/compare/text-orders.ts'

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

it('orders texts just as natural-orderby does', () => {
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
