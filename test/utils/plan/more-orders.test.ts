import { describe } from 'vitest'

import { CLEAN, errorTable, table } from '../../support/table.ts'

const list = names => `new Set([${names.map(name => `'${name}'`).join(', ')}])`
const sorts = (title, options, ...names) => [
  title,
  list(names.toReversed()),
  list(names),
  { options },
]
const unit = { ignoreCase: false, type: 'code-unit' }

describe('comparison', () =>
  table('sort-sets', [
    sorts('code-unit goes by unit, whitespace included', unit, 'B', '_', 'a z', 'a10', 'a9', 'é'),
    sorts('code-unit may ignore case', { type: 'code-unit' }, '_', 'a', 'B'),
    sorts('code-unit puts the alphabet first', { ...unit, alphabet: '_b' }, '_', 'b', 'A', 'a'),
    sorts('numeric compares values', { ...unit, numeric: true }, 'a-', 'a02', 'a9', 'a10', 'aA'),
    sorts(
      'pathSegments',
      { pathSegments: true },
      '../../z',
      '../a',
      '.',
      './a',
      'pkg',
      'pkg/sub',
      'pkg-other',
    ),
    sorts(
      'pathSegments keeps its slashes',
      { pathSegments: true, specialCharacters: 'remove', type: 'natural' },
      'a/z',
      'a-b',
    ),
    sorts(
      'nameReplacements',
      { nameReplacements: [{ pattern: '^use', replacement: '' }] },
      'useA',
      'b',
      'useC',
    ),
    [
      'widest-line',
      'new Set([12345, [\n1,\n2]])',
      'new Set([[\n1,\n2], 12345])',
      { options: { type: 'widest-line' } },
    ],
  ]))

describe('a tie between specifiers', () =>
  table('sort-named-imports', [
    [
      'can go to the alias',
      "import { b, a as y, a as x } from 'm'",
      "import { a as x, a as y, b } from 'm'",
      { options: { fallbackSort: { sortBy: 'alias', type: 'natural' }, ignoreAlias: true } },
    ],
  ]))

describe('groups', () => {
  const customGroups = [
    { elementNamePattern: '^a', groupName: 'short' },
    { elementNamePattern: '^ab', groupName: 'long' },
  ]
  table('sort-objects', [
    [
      'by the longest match',
      'x = { c, aa, ab }',
      'x = { ab, aa, c }',
      { options: { customGroups, customGroupsMatch: 'longest', groups: ['long', 'short'] } },
    ],
    [
      'by syntax',
      'x = { a: 1, b }',
      'x = { b, a: 1 }',
      {
        options: {
          customGroups: [{ groupName: 'bare', matchesAstSelector: '[shorthand=true]' }],
          groups: ['bare'],
        },
      },
    ],
    [
      'pinned',
      'x = { c, m() {}, a }',
      'x = { a, m() {}, c }',
      { options: { groups: [{ group: 'method', pinned: true }], newlinesBetween: 1 } },
    ],
  ])
})

describe('blank lines', () => {
  const atLeast = { options: { groups: ['property', 'method'], newlinesBetween: { min: 1 } } }
  table('sort-objects', [
    ['a minimum adds', 'x = {\na,\nm() {} }', 'x = {\na,\n\nm() {} }', atLeast],
    ['a minimum removes none', 'x = {\na,\n\n\nm() {} }', CLEAN, atLeast],
    [
      'around what spans lines',
      'x = {\na,\n\nb,\nc: [\n],\nd }',
      'x = {\na,\nb,\n\nc: [\n],\n\nd }',
      { options: { newlinesAroundMultiline: 1, newlinesInside: 0 } },
    ],
  ])
  errorTable('sort-objects', '', [
    [
      'contradict partitions',
      { newlinesInside: { min: 1 }, partitionByNewLine: true },
      ['newlinesInside'],
    ],
  ])
})
