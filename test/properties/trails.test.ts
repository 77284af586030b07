import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { behaviourOf } from '../support/behaviour.ts'
import { fix } from '../support/lint.ts'
import { SCALE } from './scale.ts'
import { KEYS, programsWith } from './trails.ts'

const RUNS = 25 * SCALE
const SORTED = ['keyA', 'keyB', 'keyC']
const setup = { rules: { 'sort-enums': [], 'sort-maps': [], 'sort-objects': [], 'sort-sets': [] } }

/** The program with its collection sorted by hand. Each source writes `keyC`, `keyA`, `keyB`. */
function sortedByHand(code) {
  const item = String.raw`\['key\w', \d\]|'key\w'|key\w(?:: \d| = '\w')`
  return code.replace(new RegExp(`(${item}), (${item}), (${item})`), '$2, $3, $1')
}

/** Fixes the program, and checks what holds for any use. */
async function check(code) {
  const before = await behaviourOf(code)
  expect(before.join()).not.toContain('throws')
  const { left, output } = fix(code, setup)
  expect(left).toEqual([])
  if (output !== code) expect(await behaviourOf(output)).toEqual(before)
  return { before, output }
}

describe('a collection is sorted when its use does not care about the order', () => {
  for (const [name, programs] of programsWith('blind')) {
    it(name, { timeout: 60_000 * SCALE }, async () => {
      let sorted = 0
      const property = fc.asyncProperty(programs, async code => {
        const { output } = await check(code)
        expect(output.match(KEYS)).toEqual(SORTED)
        if (output !== code) sorted++
      })
      await fc.assert(property, { numRuns: RUNS, seed: 1 })
      expect(sorted, 'inputs that the fix sorted').toBe(RUNS)
    })
  }
})

describe('a fix keeps the behaviour when the use shows the order', () => {
  for (const [name, programs] of programsWith('shows')) {
    it(name, { timeout: 60_000 * SCALE }, async () => {
      let atRisk = 0
      const property = fc.asyncProperty(programs, async code => {
        const { before } = await check(code)
        if (String(await behaviourOf(sortedByHand(code))) !== String(before)) atRisk++
      })
      await fc.assert(property, { numRuns: RUNS, seed: 1 })
      expect(atRisk, 'inputs that sorting would break').toBeGreaterThanOrEqual(RUNS * 0.9)
    })
  }
})
