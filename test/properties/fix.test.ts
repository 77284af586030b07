import typescriptParser from '@typescript-eslint/parser'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { rules } from '../../index.ts'
import { behaviourOf } from '../support/behaviour.ts'
import { keptDuring } from '../support/channels.ts'
import { fix, lint } from '../support/lint.ts'
import { docOwnersIn, numberDocs, wordsByRegion } from './comments.ts'
import { layout, optionsFor, write } from './layout.ts'
import { LISTS, PRELUDE } from './lists.ts'
import { SCALE } from './scale.ts'

const RUNS = 30 * SCALE

/** With one of these reasons, no report is left because the search gave up. */
const GIVING_UP = ['budget', 'no-fix', 'no-safe-order', 'unstable']

/** The kinds of node in a file. A fix that changes the tree, and not just its order, changes these. */
function shapeOf(code, filePath) {
  const counts = {}
  const count = (key, value) => {
    if (key === 'type' && value !== 'EmptyStatement') counts[value] = (counts[value] ?? 0) + 1
    return value
  }
  JSON.stringify(typescriptParser.parse(code, { filePath }).body, count)
  return counts
}

function checkDocs(code, output, { filename, rules: given }) {
  const [[rule, [options]]] = Object.entries(given)
  // Then the options make every comment the heading of a partition.
  if (options.partitionByComment === true) return
  const after = docOwnersIn(output, filename)
  for (const [doc, owner] of Object.entries(docOwnersIn(code, filename))) {
    // The first is the heading of the file, or describes what the decorators are on.
    const isHeading =
      doc === 'doc0' && (rule === 'sort-decorators' || /^\s*\/\*\* spaced/.test(code))
    if (owner && !isHeading) expect(after[doc], doc).toBe(owner)
  }
}

/** Adds what became of the input to `counts`, because doing nothing meets every property here. */
async function check({ code, runs, ...setup }, counts) {
  const before = fix(code, { ...setup, rules: {} })
  expect(before.left).toEqual([])
  const { comments, left, output } = fix(code, setup)

  expect(left).toEqual([])
  const isUsers = comment => comment !== ' Second'
  expect(comments.filter(isUsers)).toEqual(before.comments)
  const reasons = keptDuring(() => lint(output, setup)).flatMap(kept => kept.reasons)
  if (reasons.some(reason => GIVING_UP.includes(reason.code))) counts.givenUp++
  if (output === code) return
  counts.changed++
  expect(fix(output, setup).output).toBe(output)
  expect(shapeOf(output, setup.filename)).toEqual(shapeOf(code, setup.filename))
  expect(wordsByRegion(output, setup.filename)).toEqual(wordsByRegion(code, setup.filename))
  checkDocs(code, output, setup)
  if (runs) expect(await behaviourOf(output, setup)).toEqual(await behaviourOf(code, setup))

  const saved = text => `\uFEFF${text.replaceAll('\n', '\r\n')}`
  // A file of one line does not tell which line break it would use.
  if (code.includes('\n')) expect(fix(saved(code), setup).output).toBe(saved(output))
}

describe('one fix keeps the tree, the behaviour and the comments, and leaves nothing to report', () => {
  for (const [name, lists] of Object.entries(LISTS)) {
    const input = fc
      .constantFrom(...lists)
      .chain(list =>
        fc.tuple(
          fc.constant(list),
          list.items,
          layout,
          optionsFor(rules[name]),
          fc.constantFrom('default', 'strict'),
        ),
      )
      .map(([{ filename = 'case.ts', runs, separator, wrap }, items, gaps, options, safety]) => ({
        code: numberDocs((runs ? PRELUDE : '') + wrap(write(items, separator, gaps), items)),
        filename,
        rules: { [name]: [options] },
        runs,
        settings: { safety },
      }))
    it(name, { timeout: 60_000 * SCALE }, async () => {
      const counts = { changed: 0, givenUp: 0 }
      const property = fc.asyncProperty(input, given => check(given, counts))
      await fc.assert(property, { numRuns: RUNS, seed: 1 })
      expect(counts.changed, 'inputs that the fix changed').toBeGreaterThanOrEqual(RUNS / 5)
      expect(counts.givenUp, 'inputs that were given up on').toBeLessThanOrEqual(RUNS / 30)
    })
  }
})
