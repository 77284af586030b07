import { expect, it } from 'vitest'

import { convertTool, noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { importsOf, importTable, sorts } from './statements.ts'

const ID = 'oxfmt/sortImports'
const optionsFor = options => convertTool(ID, options).rules['perfectionist/sort-imports'][1]
const own = (filters, groupName = 'own') => ({
  customGroups: [{ groupName, ...filters }],
  groups: [groupName],
})
const globs = (...elementNamePattern) => own({ elementNamePattern })
const TIGHT = { newlinesBetween: false }
const DEFAULT_ORDER = importsOf(
  ...['fs', 'node:os', '', 'a2', 'a10', 'B', '', '#a', '@/a', '~/a', ''],
  ...['.', '../a', './a', '', './a.css'],
)

toolTable(ID, [
  sorts('no option', undefined, DEFAULT_ORDER),
  sorts('true', true, DEFAULT_ORDER),
  sorts('null and unknown keys', { groups: null, other: [{ a: 1 }] }, DEFAULT_ORDER),
  sorts(
    'a path that starts with a dot',
    true,
    importsOf('z', '', '..a', './a', '.b/c', '', '.a.css'),
  ),
  sorts(
    'a dot path is not internal',
    { groups: ['sibling', 'internal'], internalPattern: ['.b', 'a'] },
    importsOf('.b/c', '', 'a'),
  ),
  sorts(
    'a dot path without `sibling`',
    { groups: ['unknown', 'external'] },
    importsOf('.b', '', '@a/a'),
  ),
  sorts('a dot path as any import', { groups: ['external', 'import'] }, importsOf('z', '', '.b')),
  sorts('a dot path of a type', { groups: ['sibling', 'external', 'type-sibling'] }, [
    ...importsOf('.b', '', 'z', ''),
    "import type T from '.a'",
  ]),
  sorts(
    'a dot path with a side effect',
    { groups: ['sibling', 'side_effect'], sortSideEffects: true },
    [...importsOf('.b', ''), "import '.a'"],
  ),
  sorts('order', { order: 'desc' }, importsOf('b', 'a', '', './b')),
  sorts(
    'a repeated `unknown` or custom group',
    { ...globs('y'), groups: ['own', 'unknown', 'parent', 'own', 'unknown'] },
    importsOf('../a', '', 'y', '', 'a'),
  ),
  sorts(
    'custom groups of one name',
    { customGroups: [...globs('y').customGroups, ...globs('z').customGroups], groups: ['own'] },
    importsOf('y', 'z', '', 'a'),
  ),
  sorts('ignoreCase', { ignoreCase: false }, importsOf('B', 'a')),
  sorts(
    'internalPattern has prefixes',
    { internalPattern: ['a.'] },
    importsOf('ab', 'ba.', '~/a', '', 'a.b'),
  ),
  sorts('no internalPattern', { internalPattern: [] }, importsOf('@/a', 'b')),
  sorts(
    'a built-in is not external',
    { groups: ['external', 'sibling'] },
    importsOf('z', '', './a', '', 'fs'),
  ),
  sorts(
    'an index is no sibling',
    { groups: ['import', 'sibling'] },
    importsOf('./index', 'z', '', './a'),
  ),
  sorts(
    'a repeated group',
    { groups: ['parent', [], 'style', 'parent'] },
    importsOf('../a', '', 'a.css', '', 'a'),
  ),
  sorts(
    'a marker',
    { groups: ['builtin', TIGHT, 'external', 'parent'] },
    importsOf('fs', 'a', '', '../a', '', './a'),
  ),
  sorts(
    'a marker that adds a line',
    { ...TIGHT, groups: ['builtin', { newlinesBetween: true }, 'type-value-import', 'external'] },
    importsOf('fs', '', 'a', './a'),
  ),
  sorts(
    'a custom group without filters',
    { customGroups: [{ groupName: 'all' }, {}], groups: ['all', 'builtin'] },
    importsOf('a', 'fs'),
  ),
  ...['side-effect', 'requires', 'multiline-import', 'side-effects', ''].map(name =>
    sorts(`a custom group named "${name}"`, own({ elementNamePattern: ['z'] }, name), [
      "import z from 'z'",
      '',
      "import {\n  a,\n} from 'a'",
    ]),
  ),
  ...[
    ['z/**', ['z/.a', 'z/a/b'], ['z', 'za']],
    ['z*', ['z', 'z.a'], ['a', 'z/a']],
    ['z**', ['za'], ['a', 'z/a']],
    ['**/z', ['../z', 'z'], ['az']],
    ['z/**/c', ['z/a/b/c', 'z/c'], ['z/ac']],
    ['z?', ['zz'], ['z', 'z/']],
    ['z{,/**}', ['z', 'z/a'], ['a', 'za']],
    ['{x,{y,z}}', ['x', 'z'], ['a']],
    ['[x-z]', ['y'], ['a']],
    [String.raw`[!a\-c^]`, ['b'], ['-', '^', 'a']],
    [String.raw`z.(a),\*}`, ['z.(a),*}'], ['z.(a),a}', 'z_(a),*}']],
    ['!a', ['b'], ['a']],
    ['!!z', ['z'], ['a']],
  ].map(([glob, inside, outside]) =>
    sorts(`the glob ${glob}`, globs(glob), importsOf(...inside, '', ...outside)),
  ),
  sorts('malformed globs match nothing', globs('{z', '[z', '[z-a]', 'z\\'), importsOf('a', 'z')),
])

const AROUND = "b | import './z.css' | import 'y' | a"
importTable(ID, [
  [
    'types and values of one path',
    { groups: [['type-import', 'value-import']], order: 'desc' },
    'a | type a | b',
    'b | type a | a',
  ],
  [
    'only built-in values fall through',
    { groups: ['type-import', 'value-external'] },
    'fs | z | type os',
    'type os | | z | | fs',
  ],
  [
    'only built-in types fall through',
    { groups: ['type-external', 'value-import'] },
    'type os | fs | type z',
    'type z | | fs | | type os',
  ],
  [
    'modifiers in any order',
    { groups: ['default-type-type-import'] },
    'a | type z',
    'type z | | a',
  ],
  [
    'a selector and modifiers',
    own({ modifiers: ['type'], selector: 'sibling' }),
    './a | type a | type ./z',
    'type ./z | | ./a | type a',
  ],
  ['partitionByNewline', { ...TIGHT, partitionByNewline: true }, './a | c | | b', 'c | ./a | | b'],
  ['partitionByComment', { partitionByComment: true }, "c | // 'x' | b | a", "c | // 'x' | a | b"],
  ['a side effect is a wall', true, AROUND],
  ['also in a custom group', globs('y'), AROUND],
  ['sortSideEffects', { sortSideEffects: true }, AROUND, "a | b | import 'y' | | import './z.css'"],
  ['side_effect', { groups: ['side_effect'] }, AROUND, "import './z.css' | import 'y' | | a | b"],
  [
    'side_effect_style',
    { groups: ['side_effect_style'] },
    AROUND,
    "import './z.css' | | b | import 'y' | a",
  ],
  ['side_effect among others', { groups: [['side_effect', 'external']] }, AROUND],
  [
    'a custom group of side effects',
    { ...own({ selector: 'side_effect' }), sortSideEffects: true },
    AROUND,
    "import './z.css' | import 'y' | | a | b",
  ],
  ['requires are left alone', true, 'require ./b | require a'],
  ['names are left alone', true, "import { b, a } from 'a'"],
])

it('converts nothing when it is off', () => {
  expect(convertTool(ID, false)).toEqual({ notes: [], rules: {} })
})

it('has no rule to turn off', () => {
  expect(Object.keys(convertTool(ID).rules)).toEqual(['perfectionist/sort-imports'])
})

it('writes no group that cannot match, and no idle option', () => {
  const customGroups = [{ elementNamePattern: ['a'], groupName: 'unlisted' }]
  expect(
    optionsFor({ customGroups, groups: ['value-type', 'parent', 'side_effect-import'] }),
  ).toEqual({
    ...optionsFor(true),
    customGroups: ['requires', 'side-effects'].map(groupName =>
      expect.objectContaining({ groupName }),
    ),
    groups: ['parent', 'unknown', { group: ['requires', 'side-effects'], pinned: true }],
  })
  expect(Object.keys(optionsFor(true)).sort()).toEqual([
    'customGroups',
    'groups',
    'numeric',
    'type',
  ])
})

noteTable(ID, [
  ['Remove `sortImports`'],
  ['`oxfmt-ignore`'],
  ['A `require`'],
  ['No import crosses', true, { sortSideEffects: true }],
  ['No import crosses', { groups: ['side_effect_style'] }, { groups: ['side_effect'] }],
  [
    'groups for side-effect imports',
    { groups: [['side_effect', 'style']] },
    { groups: ['side_effect'] },
  ],
  ['groups for side-effect imports', own({ modifiers: ['side_effect'] }), true],
  ['also takes built-ins', { groups: ['named-external'] }, true],
  ['also takes built-ins', own({ selector: 'sibling' }), own({ selector: 'parent' })],
  ['`bun:`', true, { groups: ['parent'] }],
])
refusalTable(ID, [
  ['on', 'oxfmt/sortImports, "options" is "on"'],
  [{ order: 'up' }, '"options.order"'],
  [{ groups: ['side-effect'] }, 'Did you mean "side_effect"?'],
  [{ groups: ['require-import'] }, 'which is no group'],
  [{ groups: [TIGHT, 'style'] }, '"groups[0]" does not stand between two groups'],
  [{ groups: ['style', TIGHT] }, '"groups[1]"'],
  [{ groups: ['style', TIGHT, TIGHT, 'index'] }, '"groups[2]"'],
  [{ partitionByNewline: true }, 'Set "newlinesBetween" to false'],
  [
    { ...TIGHT, groups: ['style', TIGHT, 'index'], partitionByNewline: true },
    '"partitionByNewline"',
  ],
  [own({}, 'value-external'), 'a predefined name. Rename it.'],
  [own({ selector: 'vendor' }), 'customGroups[0].selector'],
  [own({ elementNamePattern: 'a' }), 'Did you mean ["a"]?'],
])
