import { expect, it } from 'vitest'

import { CLEAN } from '../../support/table.ts'
import { convertTool, refusalTable, toolTable } from '../../support/tool-table.ts'

const ID = 'sort-keys'
const asc = options => ['asc', options]

toolTable(ID, [
  ['goes by code unit', [], 'x = { a9, a10, _, B }', 'x = { B, _, a10, a9 }'],
  ['desc', ['desc'], 'x = { B, a }', 'x = { a, B }'],
  ['caseSensitive', asc({ caseSensitive: false }), 'x = { B, a }', 'x = { a, B }'],
  [
    'natural',
    asc({ natural: true }),
    "x = { a10, a9, 'a-b': 1, B, _ }",
    "x = { _, B, 'a-b': 1, a9, a10 }",
  ],
  [
    'natural, in any case',
    asc({ caseSensitive: false, natural: true }),
    'x = { B, a10, a9 }',
    'x = { a9, a10, B }',
  ],
  ['leaves patterns', [], 'let { b, a } = x', CLEAN],
  ['restarts at a spread', [], 'x = { b, ...c, a }', CLEAN],
  ['minKeys skips small objects', asc({ minKeys: 3 }), 'x = { b, a }', CLEAN],
  ['minKeys counts spreads', asc({ minKeys: 3 }), 'x = { b, a, ...c }', 'x = { a, b, ...c }'],
  ['minKeys leaves patterns', asc({ minKeys: 3 }), 'let { c, b, a } = x', CLEAN],
  ['crosses blank lines', [], 'x = {\nb,\n\na,\n}', 'x = {\na,\n\nb,\n}'],
  [
    'allowLineSeparatedGroups',
    asc({ allowLineSeparatedGroups: true }),
    'x = {\nb,\n\na,\n}',
    CLEAN,
  ],
  ['reads a computed name', [], 'x = { b, [a]: 1 }', 'x = { [a]: 1, b }'],
  ['looks past a dynamic key', [], 'x = { c, [a.a]: 1, b }', 'x = { b, [a.a]: 1, c }'],
  ['looks past a template literal', [], 'x = { c, [`a`]: 1, b }', 'x = { b, [`a`]: 1, c }'],
  ['ignoreComputedKeys', asc({ ignoreComputedKeys: true }), 'x = { c, [a]: 1, b }', CLEAN],
  ['keeps side effects in order', [], 'x = { b: i++, a: i++ }', CLEAN],
])

it('notes that side effects keep their order', () =>
  expect(convertTool(ID).notes).toEqual([expect.stringContaining('side effects')]))

refusalTable(ID, [
  [['up'], 'options[0]'],
  [asc({ minKeys: 1 }), 'minKeys'],
  [asc({ ignoreCase: true }), 'ignoreCase'],
])
