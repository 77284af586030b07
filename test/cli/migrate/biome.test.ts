import { expect, it } from 'vitest'

import { convertTool, noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { exportsOf, importsOf, importTable, sorts } from './statements.ts'

const ID = 'biome/organizeImports'
const BLANK = ':BLANK_LINE:'
const first = matcher => ({ groups: [matcher, BLANK] })
const named = list => `import { ${list} } from 'm'`
const PATHS = [
  ...[
    '@A/b',
    'Pkg',
    'https://a',
    'node:fs',
    '@z/a',
    '_a',
    'a',
    'a/b',
    'a.b',
    'a_b',
    'a-b',
    'a2',
    'a10',
  ],
  ...['#a', '@/a', '$a', '~/a', '/a', '../..', '../../z', '..', '../@a', '../a', '.', './B', './b'],
]

toolTable(ID, [
  sorts('imports', undefined, importsOf(...PATHS)),
  sorts('exports', {}, exportsOf(...PATHS)),
  sorts('kinds inside a group', first('**'), importsOf(...PATHS)),
  sorts(
    'null and unknown keys',
    { groups: [{ other: 1, source: './*', type: null }], identifierOrder: null },
    importsOf('./a', 'a'),
  ),
  ...[
    [':NODE:', ['node:os', 'fs', 'fs/promises'], ['a', 'process/browser']],
    [':BUN:', ['bun:test', 'bun'], ['a', 'bunny']],
    [':URL:', ['https://a'], ['A', 'npm:a']],
    [':PACKAGE:', ['@a/b', 'a'], ['A', 'npm:a', '@/a']],
    [':PACKAGE_WITH_PROTOCOL:', ['npm:a'], ['https://a', 'a']],
    [':ALIAS:', ['#a', '@/a', '%a'], ['@a/b']],
    [':PATH:', ['/a', '../a', './a'], ['.a', 'a']],
    [':STYLE:', ['z.css'], ['a']],
    [[':STYLE:'], ['./z.less'], ['./a.css?raw']],
    ['!:PACKAGE:', ['A', './a'], ['a']],
    ['@/**', ['@/a/.b'], ['@a/b']],
    ['@*/*', ['@z/a', '@/a'], ['a']],
    ['{y,z}*', ['y', 'z-a'], ['a', 'z/a']],
    [String.raw`./(z)\?`, ['./(z)?'], ['./z']],
    ['style', ['style'], ['a.css']],
    ['unknown', ['unknown'], ['A']],
    ['url', ['url'], ['https://a']],
    [['z*', '!z-*', 'z-b', './z'], ['z', 'z-b', './z'], ['z-a']],
    [['!a', 'z'], ['z'], ['a', 'b']],
  ].map(([matcher, inside, outside]) =>
    sorts(`the group ${matcher}`, first(matcher), importsOf(...inside, '', ...outside)),
  ),
  sorts(
    'groups of one name',
    { groups: ['z/**', 'z', BLANK, BLANK, 'y', BLANK] },
    importsOf('z/a', 'z', '', 'y', '', 'a'),
  ),
  [
    'groups of exports',
    first({ type: true }),
    ["export * from 'a'", "export type * from 'b'"],
    ["export type * from 'b'", '', "export * from 'a'"],
  ],
  ['code parts exports', {}, ["export * from 'b'", 'f()', "export * from 'a'"]],
  [
    'natural names',
    {},
    [named('b, a10, a2, z as A, $a, _a')],
    [named('_a, $a, z as A, a2, a10, b')],
  ],
  [
    'lexicographic names',
    { identifierOrder: 'lexicographic' },
    [named('a2, a10, _a, B, $a')],
    [named('$a, B, _a, a10, a2')],
  ],
  [
    'exported names',
    {},
    ["export { b as y, a as z } from 'm'"],
    ["export { a as z, b as y } from 'm'"],
  ],
  ['duplicates merge', {}, [named('b'), named('a')], [named('a, b')]],
])

importTable(ID, [
  ['types go first among equals', {}, 'a | type a', 'type a | a'],
  ['blank lines stay without groups', { groups: [] }, 'a | | b | | ./a'],
  ['and go with them', { groups: [':NODE:'] }, 'fs | | a | | b', 'fs | a | b'],
  [
    'type and source',
    first({ source: ['./*'], type: false }),
    'a | type ./a | ./b',
    './b | | a | type ./a',
  ],
  [
    'an object in an array',
    first([{ type: true }, 'z', '!a']),
    'type a | b | type y | z',
    'type y | z | | type a | b',
  ],
  ['a side effect is a wall', first('z'), "b | import 'z' | | a"],
  [
    'also under sortBareImports',
    { groups: [{ kind: 'bare' }, BLANK, { kind: '!bare', source: 'c' }], sortBareImports: true },
    "b | c | import 'z' | a",
    "c | b | import 'z' | a",
  ],
  ['requires are left alone', {}, 'require ./b | require a'],
])

it.each([
  [[], ['unknown', 'url', 'protocol', 'package', 'alias', 'path']],
  [
    [[':PACKAGE:', '!@shop/**'], '@shop/**', ':PATH:', ':PATH:', [], ['!a']],
    ['package-not-shop', 'shop', 'path', 'unknown', 'url', 'protocol', 'alias'],
  ],
  [
    [{ type: true }, '~/**', { type: false }, 'a'],
    ['types', 'alias-2', 'values'],
  ],
  [['**'], ['rest']],
])('names the groups of %j, and none that cannot match', (groups, names) => {
  expect(convertTool(ID, { groups }).rules['perfectionist/sort-exports'][1].groups).toEqual(names)
})

it('has no rule to turn off', () => {
  expect(convertTool(ID).rules).not.toHaveProperty([ID])
})

noteTable(ID, [
  ['"off" in the Biome configuration'],
  ['`sortBareImports`', { sortBareImports: true }, {}],
  ['A comment with a blank line below it'],
  ['Exports of one path'],
  ['Among imports of one path'],
  ['A `require`'],
  ['`biome-ignore`'],
])
refusalTable(ID, [
  [{ order: 'asc' }, 'biome/organizeImports, "options.order"'],
  [{ identifierOrder: 'plain' }, '"options.identifierOrder"'],
  [first(':NOD:'), 'Did you mean ":NODE:"?'],
  [first([BLANK]), 'Make it an entry of its own'],
  [first([['a']]), 'options.groups[0][0]'],
  [first({ kind: 'bare' }), 'Set "sortBareImports" to true'],
  [first('a?'), 'Put a backslash before each'],
  [first(['![a]']), 'Put a backslash before each'],
  [first(String.raw`\a`), 'Put a backslash only before'],
  [first('a**'), 'a whole segment'],
  [first('**/**'), 'a whole segment'],
  [first('{a,{b,c}}'), 'braces in pairs'],
  [first({ source: '{a' }), 'braces in pairs'],
])
