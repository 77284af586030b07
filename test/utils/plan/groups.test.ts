import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

const first = filters => ({
  options: { customGroups: [{ groupName: 'top', ...filters }], groups: ['top'] },
})
const groups = (...entries) => ({ options: { groups: entries } })
const named = (groupName, elementNamePattern, more) => ({ elementNamePattern, groupName, ...more })
const custom = (customGroups, ...entries) => ({ options: { customGroups, groups: entries } })

describe('ranks', () => {
  table('sort-objects', [
    ['come before names', 'x = { a, b() {} }', 'x = { b() {}, a }', groups('method', 'property')],
    [
      'an array is one rank',
      'x = { b() {}, a }',
      'x = { a, b() {} }',
      groups(['method', 'property']),
    ],
    ['unknown is last', 'x = { a() {}, b }', 'x = { b, a() {} }', groups('property')],
    [
      'unknown can be listed',
      'x = { a, b() {} }',
      'x = { b() {}, a }',
      groups('unknown', 'property'),
    ],
  ])
  table('sort-classes', [
    [
      'an unlisted member is pinned, and crossed',
      'class C { b; m() {} a; }',
      'class C { a; m() {} b; }',
      groups('property'),
    ],
  ])
})

describe('predefined names', () =>
  table('sort-classes', [
    [
      'need every modifier',
      'class C { static a; static readonly b; }',
      'class C { static readonly b; static a; }',
      groups('readonly-static-property', 'property'),
    ],
    [
      'prefer the better selector to modifiers',
      'class C { static get a() {} b() {} }',
      'class C { b() {} static get a() {} }',
      groups('static-method', 'method', 'get-method'),
    ],
    [
      'prefer more modifiers',
      'class C { static readonly a; static b; }',
      'class C { static b; static readonly a; }',
      groups('static-property', 'public-readonly-property'),
    ],
    [
      'prefer the better modifier',
      'class C { static a; b; }',
      'class C { b; static a; }',
      groups('public-property', 'static-property'),
    ],
    [
      'prefer the first spelling',
      'class C { a; static b; }',
      'class C { static b; a; }',
      groups('public-static-property', 'property', 'static-public-property'),
    ],
  ]))

describe('custom groups', () => {
  const moved = ['x = { a, b }', 'x = { b, a }']
  table('sort-objects', [
    [
      'a pattern is unanchored',
      'x = { a, cbc }',
      'x = { cbc, a }',
      first({ elementNamePattern: 'b' }),
    ],
    ['a pattern sees the raw name', 'x = { a, B }', CLEAN, first({ elementNamePattern: 'b' })],
    [
      'a pattern may have flags',
      ...moved,
      first({ elementNamePattern: { flags: 'i', pattern: 'B' } }),
    ],
    [
      'the g flag keeps no state',
      'x = { a, b, bb }',
      'x = { b, bb, a }',
      first({ elementNamePattern: { flags: 'g', pattern: '^b' } }),
    ],
    ['any pattern of a list', ...moved, first({ elementNamePattern: ['z', 'b'] })],
    [
      'an empty list matches nothing',
      'x = { a, b }',
      CLEAN,
      first({ elementNamePattern: [], order: 'desc' }),
    ],
    ['an empty pattern is no filter', ...moved, first({ elementNamePattern: '', order: 'desc' })],
    ['no filter matches all', ...moved, first({ order: 'desc' })],
    [
      'all filters must hold',
      'x = { a() {}, b, bb() {} }',
      'x = { bb() {}, a() {}, b }',
      first({ elementNamePattern: 'b', selector: 'method' }),
    ],
    [
      'anyOf needs one',
      'x = { a, b, c() {} }',
      'x = { b, c() {}, a }',
      first({ anyOf: [{ elementNamePattern: 'b' }, { selector: 'method' }] }),
    ],
    [
      'by modifiers',
      'x = { a, b: [\n] }',
      'x = { b: [\n], a }',
      first({ modifiers: ['multiline'] }),
    ],
    ['by value', 'x = { a: 1, b: 2 }', 'x = { b: 2, a: 1 }', first({ elementValuePattern: '2' })],
    ['beat predefined names', ...moved, custom([named('own', 'a')], 'property', 'own')],
    [
      'the first match wins',
      ...moved,
      custom([named('late', 'a'), named('all', '.')], 'all', 'late'),
    ],
    [
      'an unlisted one takes nothing',
      ...moved,
      custom([named('none', 'b'), named('top', 'b')], 'top'),
    ],
    [
      'may share a name',
      'x = { a, b, c }',
      'x = { b, c, a }',
      custom([named('top', 'b'), named('top', 'c')], 'top'),
    ],
    [
      'may extend a predefined name',
      'x = { a, b, c() {} }',
      'x = { b, c() {}, a }',
      custom([named('method', 'b')], 'method'),
    ],
  ])
  table('sort-classes', [
    [
      'by decorator',
      'class C { a; @D(1) b; }',
      'class C { @D(1) b; a; }',
      {
        options: { ...first({ decoratorNamePattern: '^D$' }).options, groups: ['top', 'unknown'] },
      },
    ],
  ])
})

describe('overrides', () => {
  const descending = named('all', '.', { order: 'desc' })
  table('sort-objects', [
    [
      'a group object beats the rule',
      'x = { a, b }',
      'x = { b, a }',
      groups({ group: 'property', order: 'desc' }),
    ],
    [
      'a custom group beats a group object',
      'x = { a, b }',
      'x = { b, a }',
      custom([descending], { group: 'all', order: 'asc' }),
    ],
    [
      'come from the first entry of a name',
      'x = { a, b }',
      CLEAN,
      custom([named('all', 'z'), descending], 'all'),
    ],
    ['do not count inside an array', 'x = { a, b }', CLEAN, custom([descending], ['all'])],
    [
      'merge the fallback by key',
      'x = { a, b }',
      'x = { b, a }',
      {
        options: {
          fallbackSort: { order: 'desc', type: 'unsorted' },
          groups: [{ fallbackSort: { type: 'natural' }, group: 'property' }],
          type: 'line-length',
        },
      },
    ],
  ])
  table('sort-imports', [
    [
      'count inside an array of one in imports',
      "import a from 'a'\nimport b from 'b'",
      "import b from 'b'\nimport a from 'a'",
      custom([descending], ['all']),
    ],
  ])
})
