import { describe, expect, it } from 'vitest'

import cases from '../../cases/data.json' with { type: 'json' }
import { runCases } from '../../support/cases.ts'
import { keptVersionsOf } from '../../support/channels.ts'
import { JSON_HOSTS, underBothLinters } from '../../support/data-hosts.ts'
import { fix, lint } from '../../support/lint.ts'
import { CLEAN, errorTable, table } from '../../support/table.ts'

const rules = { 'sort-data': [] }
const ARRAYS = { options: { sortArrays: true } }
const at = (pathMatchesPattern, options) => ({
  useConfigurationIf: { pathMatchesPattern },
  ...options,
})
const onlyAt = path => ({ options: [at(path), { type: 'unsorted' }] })
const inPackage = path => ({ filename: 'package.json', options: at(path, { sortArrays: true }) })

const LISTS = [
  [
    'a key is its value as text',
    String.raw`{ "c": 1, 'b': 2, "\u0061": 3, d: 4 }`,
    String.raw`{ "\u0061": 3, 'b': 2, "c": 1, d: 4 }`,
    { reports: ['1:unexpectedDataOrder', '1:unexpectedDataOrder'] },
  ],
  ['an empty key', '{ a: 1, "": 2 }', '{ "": 2, a: 1 }'],
  [
    'names from the prototype',
    '{ "toString": 1, "__proto__": 2 }',
    '{ "__proto__": 2, "toString": 1 }',
  ],
  ['objects in a root array', '[[{ b: 1, a: 2 }], 2, 1]', '[[{ a: 2, b: 1 }], 2, 1]'],
  ['a root scalar', '"b"', CLEAN],
  ['empty lists', '{ a: {}, b: [] }', CLEAN, ARRAYS],
  [
    'thirty levels in one run',
    `${'{b:1,a:'.repeat(30)}0${'}'.repeat(30)}`,
    `${'{a:'.repeat(30)}0${',b:1}'.repeat(30)}`,
  ],
  ['a trailing comma stays', '{ b: 1, a: 2, }', '{ a: 2, b: 1, }'],
  [
    'CRLF, tabs and a byte order mark',
    '\uFEFF{\r\n\tb: 1, // one\r\n\ta: 2\r\n}',
    '\uFEFF{\r\n\ta: 2,\r\n\tb: 1 // one\r\n}',
  ],
  [
    'equal keys in two spellings',
    '{ a: 1111, "a": 22, c: 3 }',
    '{ c: 3, a: 1111, "a": 22 }',
    { options: { type: 'line-length' } },
  ],
  ...['"m*"', String.raw`"m\\d"`, '"^m"', '"m$"'].map(key => [
    `${key} is a wall`,
    `{ z: 1, y: 1, ${key}: 1, b: 1, a: 1 }`,
    `{ y: 1, z: 1, ${key}: 1, a: 1, b: 1 }`,
  ]),
  ['a text is no pattern', '{ z: 1, "m * n": 1, "$id": 1 }', '{ "$id": 1, "m * n": 1, z: 1 }'],
]

const OPTIONS = [
  [
    'the modifier `multiline`',
    '{\n  b: [\n  ],\n  c: 1,\n  a: 1\n}',
    '{\n  a: 1,\n  c: 1,\n\n  b: [\n  ]\n}',
    { options: { groups: ['property', 'multiline-property'], newlinesBetween: 1 } },
  ],
  [
    'a custom group',
    '{ a: 1, id: 1 }',
    '{ id: 1, a: 1 }',
    {
      options: {
        customGroups: [{ elementNamePattern: '^id$', groupName: 'id' }],
        groups: ['id', 'unknown'],
      },
      reports: ['1:unexpectedDataGroupOrder'],
    },
  ],
  [
    'no `commentAbove` is written',
    '{ "b": 1, "a": 1 }',
    '{ "a": 1, "b": 1 }',
    { options: { groups: [{ commentAbove: 'All', group: 'property' }] } },
  ],
  [
    'too many blank lines',
    '{\n  a: 1,\n\n  b: 1\n}',
    '{\n  a: 1,\n  b: 1\n}',
    { options: { newlinesInside: 0 }, reports: ['4:extraSpacingBetweenData'] },
  ],
  [
    'partitions by blank line',
    '{ d: 1, c: 1,\n\nb: 1, a: 1 }',
    '{ c: 1, d: 1,\n\na: 1, b: 1 }',
    { options: { partitionByNewLine: true } },
  ],
  [
    'partitions by comment',
    '{ d: 1, c: 1,\n// Part\nb: 1,\n/* Part */\na: 1 }',
    '{ c: 1, d: 1,\n// Part\nb: 1,\n/* Part */\na: 1 }',
    { options: { partitionByComment: '^Part$' } },
  ],
  [
    'sequences',
    '{ large: 1, small: 1, medium: 1 }',
    '{ small: 1, medium: 1, large: 1 }',
    { options: { sequences: [['small', 'medium', 'large']] } },
  ],
  [
    'settings',
    '{ a2: 1, a10: 1 }',
    '{ a10: 1, a2: 1 }',
    { settings: { order: 'desc', type: 'natural' } },
  ],
  [
    '`allNamesMatchPattern`',
    '[{ r: 1, g: 1 }, { r: 1, a: 1 }]',
    '[{ r: 1, g: 1 }, { a: 1, r: 1 }]',
    { options: { type: 'unsorted', useConfigurationIf: { allNamesMatchPattern: '^[rgb]$' } } },
  ],
  [
    'the path of the root',
    '{ b: { d: 1, c: 1 }, a: 1 }',
    '{ a: 1, b: { d: 1, c: 1 } }',
    onlyAt('^$'),
  ],
  [
    'the path of an index and a number',
    '[{ "0": { $_1: { b: 1, a: 1 } }, "": 1 }]',
    '[{ "0": { $_1: { a: 1, b: 1 } }, "": 1 }]',
    onlyAt(String.raw`^\[0\]\["0"\]\.\$_1$`),
  ],
  [
    'the path of a key with a quote',
    `{ 'é"': { b: 1, a: 1 } }`,
    `{ 'é"': { a: 1, b: 1 } }`,
    onlyAt(String.raw`^\["é\\""\]$`),
  ],
  [
    'scalars of every kind',
    '["b*", true, null, 2, "a", -1]',
    '[-1, 2, "a", "b*", null, true]',
    ARRAYS,
  ],
  ['an array with a list in it', '["b", "a", [], {}]', CLEAN, ARRAYS],
  ['an array with a negation', '["b", "a", "!c"]', CLEAN, ARRAYS],
  [
    'a marked array',
    '{\n// @keep-sorted\nk: ["b", "a"], l: ["b", "a"] }',
    '{\n// @keep-sorted\nk: ["a", "b"], l: ["b", "a"] }',
  ],
]

const COMMENTS = [
  [
    'a licence stays on top',
    '// Copyright\n{\n  /** B */\n  b: 1,\n  a: 1 /* A */\n}',
    '// Copyright\n{\n  a: 1, /* A */\n  /** B */\n  b: 1\n}',
  ],
  [
    'a region',
    '{\nd: 1,\nc: 1,\n// #region\nb: 1,\na: 1\n// #endregion\n}',
    '{\nc: 1,\nd: 1,\n// #region\na: 1,\nb: 1\n// #endregion\n}',
  ],
  [
    'a disabled line',
    '{\nc: 1,\n// eslint-disable-next-line\nb: 1,\na: 1\n}',
    '{\na: 1,\n// eslint-disable-next-line\nb: 1,\nc: 1\n}',
  ],
  [
    'directions with options',
    '{ orderBy: { b: { nulls: "last", sort: "asc" }, a: "asc" } }',
    CLEAN,
  ],
  ['a disabled file', '/* eslint-disable */\n{ b: 1, a: 1 }', CLEAN],
]

/** `LIST` keeps its order here, and the list inside it is sorted. */
const KEPT = [
  ['jest.config.json', '{ moduleNameMapper: LIST }'],
  ['case.json', '[{ resolve: { alias: LIST } }]'],
  ['.postcssrc', '{ plugins: LIST }'],
  ['package.json', '{ postcss: { plugins: LIST } }'],
  ['package.json', '{ scripts: LIST }'],
  ['case.json', '[{ $sort: LIST }]'],
]
const KEPT_WITH_ALL_INSIDE = ['exports', 'imports', 'typesVersions'].flatMap(key => [
  `{ ${key}: LIST }`,
  `{ publishConfig: { ${key}: LIST } }`,
])
const LOOK_ALIKES = [
  ['case.json', '{ aliases: LIST }'],
  ['case.json', '{ plugins: LIST }'],
  ['case.json', '{ exports: LIST }'],
  ['case.json', '{ order: LIST }'],
  ['case.json', '{ args: LIST }'],
  ['package.json', '{ config: { exports: LIST } }'],
  ['clock.json', 'LIST'],
  ['my-npm-shrinkwrap.json', 'LIST'],
]
const LIST = '{ b: { d: 3, c: 3 }, a: 3 }'
const placed = (places, output) =>
  places.map(([filename, code]) => [
    `${filename}: ${code}`,
    code.replace('LIST', LIST),
    output === CLEAN ? CLEAN : code.replace('LIST', output),
    { filename, options: at('^') },
  ])

const FILES = [
  ...placed(KEPT, '{ b: { c: 3, d: 3 }, a: 3 }'),
  ...placed(
    KEPT_WITH_ALL_INSIDE.map(code => ['package.json', code]),
    CLEAN,
  ),
  ...placed(
    ['package-lock.json', 'a/npm-shrinkwrap.json', 'bun.lock'].map(name => [name, 'LIST']),
    CLEAN,
  ),
  ...placed(LOOK_ALIKES, '{ a: 3, b: { c: 3, d: 3 } }'),
  ['columns with directions', '{ orderBy: { b: { d: "asc" }, a: -1 } }', CLEAN],
  ['package.json without a path', LIST, CLEAN, { filename: 'a/package.json' }],
  [
    'the sets of package.json',
    '{ os: ["b", "a"], pnpm: { onlyBuiltDependencies: ["b", "a"] } }',
    '{ os: ["a", "b"], pnpm: { onlyBuiltDependencies: ["a", "b"] } }',
    inPackage('.'),
  ],
  ...[
    '{ workspaces: ["b", "a"] }',
    '{ workspaces: { packages: ["b", "a"] } }',
    '{ browserslist: ["b", "a"] }',
    '{ browserslist: { production: ["not dead", "last 2 versions"] } }',
    '{ exports: { ".": ["b", "a"] } }',
    '{ overrides: { p: { "b@2": 1, "b@1": 1 } } }',
  ].map(code => [code, code, CLEAN, inPackage('.')]),
  ...['overrides', 'resolutions'].map(key => [
    `${key} of one package`,
    `{ ${key}: { "b@2": 1, "b@1": 1, a: 1 } }`,
    `{ ${key}: { a: 1, "b@2": 1, "b@1": 1 } }`,
    inPackage('.'),
  ]),
]

describe.each(underBothLinters(JSON_HOSTS))('%s', (_, host) => {
  const setup = { ...host, filename: 'case.json5' }
  describe('cases', () =>
    runCases(cases.filter(({ id }) => id.startsWith('json')).map(item => ({ ...item, ...host }))))
  table('sort-data', [...LISTS, ...OPTIONS, ...COMMENTS, ...FILES], setup)

  it('reports the entry that is out of place', () => {
    expect(lint('{\n  "b": 1,\n  "a": 1\n}', { ...setup, rules })).toMatchObject([
      { column: 3, endColumn: 9, line: 3, message: 'Move "a" before "b".' },
    ])
  })

  it.each([
    [
      'case.jsonc',
      '{ "k": { "b": 1, "a": 1 } }',
      '{ "k": /* @keep-order: why */ { "b": 1, "a": 1 } }',
    ],
    ['case.json', '// A\n{ "b": 1, "a": 1 }', '// A\n/* @keep-order: why */ { "b": 1, "a": 1 }'],
  ])('offers a marker that keeps the list in %s', (filename, code, kept) => {
    expect(keptVersionsOf(code, { ...host, filename, rules })).toEqual([kept])
    expect(lint(kept, { ...host, filename, rules })).toEqual([])
  })

  it('offers no marker in plain JSON', () => {
    const code = '{ "b": 1, "a": 1 }'
    expect(keptVersionsOf(code, { ...host, filename: 'case.json', rules })).toEqual([code])
  })

  it('is left alone by the shipped configs', () => {
    expect(lint(LIST, { ...setup, rules: 'recommended-natural' })).toEqual([])
  })
})

it.each(['json/json', 'json/jsonc'])('sorts under %s', language => {
  const setup = { filename: 'case.json', host: { language }, rules }
  expect(fix('{"b":1,"a":2}', setup)).toMatchObject({ left: [], output: '{"a":2,"b":1}' })
})

table('sort-data', [['does nothing in a script', 'x = { b: 1, a: 1 }', CLEAN]])

errorTable('sort-data', '{}', [
  ...['matchesAstSelector', 'declarationCommentMatchesPattern'].map(name => [
    `refuses ${name}`,
    { useConfigurationIf: { [name]: 'a' } },
    [name],
  ]),
  [
    'refuses a selector of nodes in a group',
    { customGroups: [{ groupName: 'a', matchesAstSelector: 'a' }], groups: ['a'] },
    ['matchesAstSelector'],
  ],
  ['refuses a broken path', at('['), ['pathMatchesPattern']],
  ['refuses a group of scripts', { groups: ['method'] }, ['method']],
])
