import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { rules } from '../../index.ts'
import { behaviourOf } from '../support/behaviour.ts'
import { keptVersionsOf } from '../support/channels.ts'
import { fix, lint } from '../support/lint.ts'
import { layout, optionsFor, write } from './layout.ts'
import { LISTS, PRELUDE } from './lists.ts'
import { SCALE } from './scale.ts'

const RUNS = 12 * SCALE

/** Another list, which no marker for the first one may reach. */
const other = names => `\n;/* eslint-enable */ function other({ ${names} }) {}\n`

/** Whether the input had a list to keep. */
async function check({ code, runs, ...setup }) {
  const versions = keptVersionsOf(code, setup)
  if (versions.length === 0) return false
  const [version] = versions
  expect(keptVersionsOf(version, setup)).toHaveLength(versions.length - 1)
  if (versions.length === 1) {
    expect(lint(version, setup)).toEqual([])
    expect(fix(version, setup).output).toBe(version)
  }
  const objects = { ...setup, rules: { 'sort-objects': [] } }
  expect(fix(version + other('z, y'), objects).output).toContain(other('y, z'))
  if (runs) expect(await behaviourOf(version, setup)).toEqual(await behaviourOf(code, setup))
  return true
}

describe('the comments that `adopt` writes keep one list, and change nothing else', () => {
  for (const [name, lists] of Object.entries(LISTS)) {
    const input = fc
      .constantFrom(...lists)
      .chain(list => fc.tuple(fc.constant(list), list.items, layout, optionsFor(rules[name])))
      .map(([{ filename = 'case.ts', runs, separator, wrap }, items, gaps, options]) => ({
        code: (runs ? PRELUDE : '') + wrap(write(items, separator, gaps), items),
        filename,
        rules: { [name]: [options] },
        runs,
      }))
    it(name, { timeout: 60_000 * SCALE }, async () => {
      let kept = 0
      const property = fc.asyncProperty(input, async given => {
        if (await check(given)) kept++
      })
      await fc.assert(property, { numRuns: RUNS, seed: 1 })
      expect(kept, 'inputs with a list to keep').toBeGreaterThanOrEqual(RUNS / 6)
    })
  }
})
