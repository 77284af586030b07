import { expect, it } from 'vitest'

import { CLEAN } from '../../support/table.ts'
import { convertTool, refusalTable, toolTable } from '../../support/tool-table.ts'

const ID = '@typescript-eslint/sort-type-constituents'
const union = members => `type T = ${members.join(' | ')}`
const sorts = (title, options, ...members) => [
  title,
  options,
  union(members.toReversed()),
  union(members),
]

toolTable(ID, [
  sorts(
    'has the default groups',
    [],
    'Z[]',
    'this',
    'keyof A',
    "'a'",
    '(() => 1)',
    "import('a')",
    '(A extends B ? 1 : 2)',
    '{ [K in A]: 1 }',
    '[1]',
    '(A & B)',
    '(A | B)',
    'void',
  ),
  sorts('collates', [], 'A', 'a', 'a9', 'a10', 'B'),
  sorts('counts whitespace', [], "'a z'", "'a-b'", "'aa'"),
  sorts('caseSensitive', { caseSensitive: true }, 'B', 'a10', 'a9'),
  sorts(
    'groupOrder leaves the rest one rank',
    { groupOrder: ['nullish'] },
    'null',
    'any',
    'B',
    'string',
  ),
  sorts(
    'groupOrder may repeat a kind',
    { groupOrder: ['keyword', 'named', 'keyword'] },
    'string',
    'A',
  ),
  [
    'checkUnions',
    { checkUnions: false },
    'type T = D | C; type U = B & A',
    'type T = D | C; type U = A & B',
  ],
  [
    'checkIntersections',
    { checkIntersections: false },
    'type T = D | C; type U = B & A',
    'type T = C | D; type U = B & A',
  ],
  ['fixes a type with comments', [], 'type T =\n// b\n| B\n| A', 'type T =\n| A\n// b\n| B'],
  ['keeps overloads in order', [], 'type T = ((b: 1) => 1) & ((a: 1) => 1)', CLEAN],
])

it('notes callable intersections if it checks any', () => {
  expect(convertTool(ID).notes).toEqual([expect.stringContaining('ignoreCallableTypes')])
  expect(convertTool(ID, { checkIntersections: false }).notes).toEqual([])
})

refusalTable(ID, [
  [{ groupOrder: ['unknown'] }, 'groupOrder'],
  [{ checkUnions: 'yes' }, 'checkUnions'],
])
