import { expect, it } from 'vitest'

import { fix } from '../../support/lint.ts'
import { convertTool, noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'
import { importsOf, sorts } from './statements.ts'

const ID = 'prettier-plugin-sort'
const named = list => `import { ${list} } from 'm'`
const split = [named('c, a'), "import type { B } from 'm'"]

toolTable(ID, [
  sorts(
    'the default groups',
    undefined,
    importsOf(
      ...['bun:test', 'deno:x', 'fs', 'node:os', '', '#a', 'a', 'B', '', '../a', '', './a', ''],
      ...['.', './index.vue', '', '/a', '@/a', '~a'],
    ),
  ),
  sorts(
    'omitted kinds go last, without separation',
    { importOrderGroups: ['internal', 'external'], importOrderSeparation: false },
    importsOf('~/a', 'z', './a', 'fs'),
  ),
  [
    'nothing crosses a side effect',
    undefined,
    ["import d from 'd'", "import c from 'c'", '', "import 'z'", '', "import a from 'a'"],
    ["import c from 'c'", "import d from 'd'", '', "import 'z'", '', "import a from 'a'"],
  ],
  ...[true, false].flatMap(importOrderSeparation => [
    [
      `side effects are set off, with separation ${importOrderSeparation}`,
      { importOrderSeparation },
      [
        "import 'z'",
        "import 'y'",
        "import d from 'd'",
        "import c from 'c'",
        "import 'x'",
        "import 'w'",
        ...importsOf('a'),
        "import 'v'",
      ],
      [
        "import 'z'",
        "import 'y'",
        '',
        "import c from 'c'",
        "import d from 'd'",
        '',
        "import 'x'",
        "import 'w'",
        '',
        ...importsOf('a'),
        '',
        "import 'v'",
      ],
    ],
  ]),
  ['blank lines among side effects stay', undefined, ["import 'z'", '', "import 'y'"]],
  [
    'a lone side effect is set off on both sides',
    undefined,
    [...importsOf('b'), "import 'z'", ...importsOf('a')],
    [...importsOf('b'), '', "import 'z'", '', ...importsOf('a')],
  ],
  ['requires are left alone', undefined, ["const b = require('./b')", "const a = require('a')"]],
  ['names', undefined, [named('C, b as z, a as y')], [named('a as y, b as z, C')]],
  ['duplicates merge', undefined, [named('b'), named('a')], [named('a, b')]],
  ['or do not', { importOrderMergeDuplicates: false }, [named('b'), named('a')]],
  ['separate', undefined, [named('a, type B')], ["import type { B } from 'm'", named('a')]],
  ['inline-first', { importOrderTypeImports: 'inline-first' }, split, [named('type B, a, c')]],
  ['inline-last', { importOrderTypeImports: 'inline-last' }, split, [named('a, c, type B')]],
  ['mixed', { importOrderTypeImports: 'mixed' }, split, [named('a, type B, c')]],
  ['importOrder off', { importOrder: false }, [named('b, a'), ...importsOf('a')]],
  [
    'exports are sorted inside their braces only',
    undefined,
    ["export { c, type B, a } from 'z'", "export * from 'a'"],
    ["export { a, type B, c } from 'z'", "export * from 'a'"],
  ],
  ['exportOrder off', { exportOrder: false }, ['export { b, a }']],
])

it.each([
  [{}, '{"name":"x","files":["a","b"],"dependencies":{"a":"1","b":"1"}}'],
  [{ packageJsonOrder: false }, '{"dependencies":{"a":"1","b":"1"},"files":["b","a"],"name":"x"}'],
  [
    { packageJsonOrderExcludeKeys: ['dependencies', 'files'] },
    '{"name":"x","files":["b","a"],"dependencies":{"b":"1","a":"1"}}',
  ],
])('sorts package.json under %j', (options, output) => {
  const [, ...converted] = convertTool(ID, options).rules['perfectionist/sort-package-json']
  const setup = { filename: 'package.json', rules: { 'sort-package-json': converted } }
  const code = '{"dependencies":{"b":"1","a":"1"},"files":["b","a"],"name":"x"}'
  expect(fix(code, setup)).toMatchObject({ left: [], output })
})

it('has no rule to turn off', () => {
  expect(convertTool(ID).rules).not.toHaveProperty('prettier-plugin-sort')
})

noteTable(ID, [
  ['Prettier configuration'],
  ['json/json'],
  ['Every run of imports', {}, { importOrder: false }],
  ['`workspaces`', {}, { packageJsonOrder: false }],
])
refusalTable(ID, [
  [{ importOrderGroups: ['vendor'] }, 'importOrderGroups'],
  [{ importOrderTypeImports: 'inline' }, 'importOrderTypeImports'],
])
