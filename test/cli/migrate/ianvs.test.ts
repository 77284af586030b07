import { expect, it } from 'vitest'

import { convertTool, noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { importsOf, importTable, sorts } from './statements.ts'

const ID = '@ianvs/prettier-plugin-sort-imports'
const CASE_SENSITIVE = { importOrderCaseSensitive: true }
const order = (...importOrder) => ({ importOrder })
const named = list => `import { ${list} } from 'm'`

toolTable(ID, [
  sorts(
    'the default groups',
    undefined,
    importsOf('fs', 'node:os', '@/a', '#a', '~/a', 'a', 'a2', 'a10', 'B', '../a', './a'),
  ),
  sorts('case may count', CASE_SENSITIVE, importsOf('#a', '@/a', 'B', 'a2', 'a10', 'a', 'a-b')),
  sorts('absent words go first', order('^@', '', '^[.]'), importsOf('fs', 'a', '@a/b', '', './a')),
  sorts(
    'the first match wins, but the rest is matched last',
    order('<THIRD_PARTY_MODULES>', '', '^fs', ' ', '<BUILTIN_MODULES>', '', '^node:'),
    importsOf('z', '', 'fs', '', 'node:os', 'path'),
  ),
  sorts('a leading separator parts no groups', order('', '^a'), importsOf('z', 'a')),
  sorts(
    'separators do not add up',
    order('^b', '', '', '^c', '', '^a', ''),
    importsOf('b', '', 'a'),
  ),
  [
    'names',
    undefined,
    [named('type A, a as z, C, b10, b2')],
    [named('b2, b10, C, a as z, type A')],
  ],
  ['names by case', CASE_SENSITIVE, [named('a, a2, B')], [named('B, a2, a')]],
  ['duplicates merge', undefined, [named('b'), named('a')], [named('a, b')]],
  [
    '`type` stays where it is written',
    { importOrderTypeScriptVersion: '5.0.0' },
    ["import type { A } from 'a'", named('b, type C')],
  ],
  [
    'other code parts no imports',
    undefined,
    ["import b from 'b'", 'run()', "import a from 'a'"],
    ["import a from 'a'", 'run()', "import b from 'b'"],
  ],
])

importTable(ID, [
  ['no other blank lines', undefined, 'fs | | a | | b | | ./a', 'fs | a | b | ./a'],
  ['types go with their paths', undefined, 'type ./a | z | type fs', 'type fs | z | type ./a'],
  [
    'or in their groups, those with a pattern first',
    order('^[.]', '', '<TYPES>', '', '<TYPES>^[.]'),
    'type ./a | type fs | type y | ./b | z | os',
    'os | z | ./b | | type fs | type y | | type ./a',
  ],
  [
    'nothing crosses a side effect',
    { importOrderSafeSideEffects: ['^z'] },
    "d | c | import 'z' | a",
    "c | d | import 'z' | a",
  ],
  [
    'no blank lines beside a side effect',
    undefined,
    "c | | import 'z' | | a",
    "c | import 'z' | a",
  ],
  [
    'unless the order has a separator',
    order('', '^[.]'),
    "d | c | | import 'z' | | a",
    "c | d | | import 'z' | | a",
  ],
  ['requires are left alone', undefined, "require b | require a | import c = require('./c')"],
])

it('takes an empty order as off', () => {
  expect(convertTool(ID, order())).toEqual({
    notes: [expect.stringContaining('Prettier configuration')],
    rules: {},
  })
})

it('drops the parser option without a note, and has no rule to turn off', () => {
  expect(convertTool(ID, { importOrderParserPlugins: ['jsx'] })).toEqual(convertTool(ID))
  expect(Object.keys(convertTool(ID).rules)).not.toContain(ID)
})

noteTable(ID, [
  ['Prettier configuration'],
  ['across a side-effect import'],
  ['beside a side-effect import', order('^a', ''), {}],
  ['not lifted'],
  ['`import a = b`'],
  ['prettier-ignore'],
  [
    'out of braces',
    { importOrderTypeScriptVersion: '4.5.0' },
    { importOrderTypeScriptVersion: '4.4.0' },
  ],
  ['out of braces', order('<TYPES>'), {}],
  [
    '`importOrderSafeSideEffects`',
    { importOrderSafeSideEffects: ['css$'] },
    { importOrderSafeSideEffects: [] },
  ],
  ['leading', order('', '^a'), order('^a', '')],
])
refusalTable(ID, [
  [order('*.css'), /@ianvs.*"importOrder".*\*\.css.*not a glob/],
  [order('<TYPES>('), 'invalid pattern'],
  [{ importOrderTypeScriptVersion: 5 }, 'importOrderTypeScriptVersion'],
  [{ importOrderSeparation: true }, 'importOrderSeparation'],
])
