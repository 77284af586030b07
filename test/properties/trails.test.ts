import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { behaviourOf } from '../support/behaviour.ts'
import { fix, lint } from '../support/lint.ts'
import { SCALE } from './scale.ts'
import { KEYS, leakingPrograms, programsWith } from './trails.ts'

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

/** A package that goes through all that it gets. The linter never sees this text. */
const UNKNOWN_CODE = `const outside = { list: [] }
const keysIn = value => typeof value === 'function' ? keysIn(value())
  : value instanceof Map || value instanceof Set ? [...value].map(keysIn)
  : value && typeof value === 'object' ? Object.entries(value).map(([key, each]) => [key, keysIn(each)])
  : value
const show = (...values) => log(keysIn(values));
`

describe('under strict safety', () => {
  const strict = { ...setup, settings: { safety: 'strict' } }
  const timeout = 60_000 * SCALE

  it('a fix keeps the behaviour, though unknown code lists all it gets', { timeout }, async () => {
    const run = code => behaviourOf(UNKNOWN_CODE + code)
    let atRisk = 0
    const property = fc.asyncProperty(leakingPrograms(), async code => {
      const before = await run(code)
      expect(before.join()).not.toContain('throws')
      const { left, output } = fix(code, strict)
      expect(left).toEqual([])
      expect(await run(output)).toEqual(before)
      if (String(await run(sortedByHand(code))) !== String(before)) atRisk++
    })
    await fc.assert(property, { numRuns: 4 * RUNS, seed: 1 })
    expect(atRisk, 'inputs that sorting would break').toBeGreaterThanOrEqual(4 * RUNS * 0.9)
  })

  it('what the default level has fixed gets no report', { timeout }, () => {
    const programs = [...programsWith('blind'), ...programsWith('shows')].map(([, each]) => each)
    const property = fc.property(fc.oneof(...programs), code => {
      expect(lint(fix(code, setup).output, strict)).toEqual([])
      expect(fix(code, strict).left).toEqual([])
    })
    fc.assert(property, { numRuns: 4 * RUNS, seed: 1 })
  })
})
