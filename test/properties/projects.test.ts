import fc from 'fast-check'
import { expect, it } from 'vitest'

import { behaviourOf } from '../support/behaviour.ts'
import { fixOnDisk } from '../support/on-disk.ts'
import { projectsIn } from '../support/project.ts'
import { SCALE } from './scale.ts'
import { KEYS, projectsWith } from './trails.ts'

const RUNS = 50 * SCALE
const setup = { rules: { 'sort-enums': [], 'sort-maps': [], 'sort-objects': [], 'sort-sets': [] } }
const makeProject = projectsIn('properties')

const run = modules => behaviourOf(modules['main.ts'], { modules })

/** Fixes the project in two orders, checks what holds for any use, and gives the keys in their order. */
async function keysAfterFix(files) {
  const before = await run(files)
  expect(before.join()).not.toContain('throws')
  const names = Object.keys(files)
  const fixed = fixOnDisk(makeProject(files, []), names, setup)
  expect(fixOnDisk(makeProject(files, []), names.toReversed(), setup)).toEqual(fixed)
  expect(await run(fixed)).toEqual(before)
  return fixed['m0.ts'].match(KEYS)
}

it.each([
  ['is sorted if no file cares about its order', 'blind', ['keyA', 'keyB', 'keyC']],
  ['stays if another file shows its order', 'shows', ['keyC', 'keyA', 'keyB']],
])('a collection %s', { timeout: 60_000 * SCALE }, async (_, care, keys) => {
  const property = fc.asyncProperty(projectsWith(care), async files => {
    expect(await keysAfterFix(files)).toEqual(keys)
  })
  await fc.assert(property, { numRuns: RUNS, seed: 1 })
})
