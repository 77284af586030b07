import { expect, it } from 'vitest'

import { convertTool, noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { importsOf, importTable, sorts } from './statements.ts'

const ID = '@trivago/prettier-plugin-sort-imports'
const apart = (...importOrder) => ({ importOrder, importOrderSeparation: true })
const UNSORTED_SIDE_EFFECTS = { ...apart(), importOrderSideEffects: false }
const named = list => `import { ${list} } from 'm'`
const optionsFor = options => convertTool(ID, options).rules['perfectionist/sort-imports'][1]

toolTable(ID, [
  sorts(
    'paths',
    undefined,
    importsOf('1a', '#a', '../a', './a', '@a/b', 'B', 'a', 'a2', 'a10', 'a-b', 'fs'),
  ),
  sorts('case may be ignored', { importOrderCaseInsensitive: true }, importsOf('a', 'B', 'c')),
  sorts('the rest goes first', { importOrder: ['^@', '^[./]'] }, importsOf('z', '@a/b', './a')),
  sorts(
    'or where it is listed',
    apart('^z', '<THIRD_PARTY_MODULES>', '^[./]'),
    importsOf('z', '', 'a', 'fs', '', './a'),
  ),
  sorts('the first pattern wins', apart('^a', '^ab', 'b'), importsOf('ab', 'ac', '', 'Bb')),
  sorts(
    'built-ins are matched before patterns',
    apart('^fs', '<BUILTIN_MODULES>'),
    importsOf('z', '', 'fs-extra', '', 'fs', 'node:os'),
  ),
  sorts(
    'separators',
    apart('<SEPARATOR>', '^b', '^a', '<SEPARATOR>', '^none', '<SEPARATOR>', '^[.]', '<SEPARATOR>'),
    importsOf('z', '', 'b', 'a', '', './a'),
  ),
  sorts('separators need separation', { importOrder: ['<SEPARATOR>', '^a'] }, importsOf('z', 'a')),
  sorts('an empty pattern takes all', apart('^z', '', '^a'), importsOf('z', '', './a', 'a', 'b')),
  sorts(
    'words of a pattern are not taken for groups',
    apart('unknown', 'requires', '^external', 'side-effect', '^external/'),
    importsOf('z', '', 'unknown', '', 'requires', '', 'external', '', 'side-effect'),
  ),
  sorts(
    'patterns with the same words stay apart',
    apart('^ui/b', '^ui/a'),
    importsOf('ui/b', '', 'ui/a'),
  ),
  sorts('namespaces first', { ...apart('^[.]'), importOrderGroupNamespaceSpecifiers: true }, [
    "import * as y from 'y'",
    "import d, * as z from 'z'",
    "import a from 'a'",
    '',
    "import * as c from './c'",
    "import b from './b'",
  ]),
  ['names are left alone', undefined, [named('b, a')]],
  [
    'or sorted',
    { importOrderSortSpecifiers: true },
    [named('a as z, b10, b2, type C')],
    [named('type C, b2, b10, a as z')],
  ],
  [
    'in any case',
    { importOrderCaseInsensitive: true, importOrderSortSpecifiers: true },
    [named('B, a')],
    [named('a, B')],
  ],
  ['duplicates stay', undefined, [named('b'), named('a')]],
  [
    'other code parts no imports',
    undefined,
    ["import b from 'b'", 'run()', "import a from 'a'"],
    ["import a from 'a'", 'run()', "import b from 'b'"],
  ],
])

importTable(ID, [
  [
    'no blank lines without separation',
    { importOrder: ['^[.]'] },
    'a | | b | | ./a',
    'a | b | ./a',
  ],
  [
    'types of a pattern are matched first, and the other types last',
    apart('<THIRD_PARTY_TS_TYPES>', '^[.@]', '<TS_TYPES>^[.]', '<BUILTIN_MODULES>'),
    'type fs | type ./a | type @a | ./b | type y | z',
    'z | | type y | | ./b | type @a | | type ./a | | type fs',
  ],
  ['all types', apart('<TS_TYPES>', '^[.]'), './a | type ./b | z', 'z | | type ./b | | ./a'],
  ['nothing crosses a side effect', undefined, "d | c | import 'z' | a", "c | d | import 'z' | a"],
  [
    'a side effect is spaced with its group',
    apart('^[.]'),
    "a | | import 'z' | ./a",
    "a | import 'z' | | ./a",
  ],
  [
    'unless the tool sets it off',
    UNSORTED_SIDE_EFFECTS,
    "d | c | | import 'z' | | a",
    "c | d | | import 'z' | | a",
  ],
  ['requires are left alone', undefined, "require b | require a | import c = require('./c')"],
])

it('writes only the groups that can match', () => {
  const options = optionsFor(apart('<BUILTIN_MODULES>', '^react', '^[./]', '^react', '.*', '^@'))
  expect(options.groups.slice(0, -1)).toEqual([
    'builtin',
    'react-paths',
    'relative-paths',
    'unknown',
  ])
  expect(options.customGroups.slice(1)).toEqual([
    { elementNamePattern: '^react', groupName: 'react-paths' },
    { elementNamePattern: '^[./]', groupName: 'relative-paths' },
  ])
})

it('drops the parser options without a note, and has no rule to turn off', () => {
  const options = {
    importOrderImportAttributesKeyword: 'assert',
    importOrderParserPlugins: ['jsx'],
  }
  expect(convertTool(ID, options)).toEqual(convertTool(ID))
  expect(Object.keys(convertTool(ID).rules)).toEqual(['perfectionist/sort-imports'])
})

noteTable(ID, [
  ['Prettier configuration'],
  ['across a side-effect import'],
  ['beside a side-effect import', UNSORTED_SIDE_EFFECTS, apart()],
  ['not lifted'],
  ['`import a = b`'],
  ['sort-imports-ignore'],
  ['`importOrderSideEffects`', {}, { importOrderSideEffects: false }],
  [
    '`importOrderSortByLength`',
    { importOrderSortByLength: 'asc' },
    { importOrderSortByLength: null },
  ],
  ['`importOrderExclude`', { importOrderExclude: ['*.gen.ts'] }, { importOrderExclude: [] }],
])
refusalTable(ID, [
  [{ importOrder: ['*.css'] }, /@trivago.*"importOrder".*\*\.css.*not a glob/],
  [{ importOrder: ['<TS_TYPES>('] }, 'invalid pattern'],
  [{ importOrder: '^a' }, 'importOrder'],
  [{ importOrderSortByLength: true }, 'one of "asc", "desc", or null'],
  [{ importOrderCaseSensitive: true }, 'importOrderCaseInsensitive'],
])
