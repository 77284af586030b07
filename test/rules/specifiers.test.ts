import { describe } from 'vitest'

import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { CLEAN, table } from '../support/table.ts'

const { matches, places } = placeRows('{ b, a }', '{ a, b }')

describe.each([
  [
    'import',
    'NamedImports',
    'ImportDeclaration',
    ["import z, % from 'x'", "import type % from 'x'"],
  ],
  [
    'export',
    'NamedExports',
    'ExportNamedDeclaration',
    ['let a, b; export %', "export type % from 'x'"],
  ],
])('sort-named-%ss', (keyword, id, container, statements) => {
  const write = (...names) => `${keyword} {\n${names.join(',\n')}\n} from 'x'`
  const { filter, group, named, stays, swaps } = pairRows(write)
  const plain = `${keyword} % from 'x'`
  const ifAll = (allNamesMatchPattern, ignoreAlias) => ({
    ignoreAlias,
    type: 'unsorted',
    useConfigurationIf: { allNamesMatchPattern },
  })

  table(`sort-named-${keyword}s`, [
    ...reportRows(write, 'a', 'b', id),
    ...places({}, statements),
    swaps('a as z', 'b'),
    swaps('z as a', 'b', { ignoreAlias: true }),
    swaps("'z' as a", 'b', { ignoreAlias: true }),
    swaps('type a as b', 'longer', { type: 'line-length' }),
    swaps('b', 'a', { groups: [`value-${keyword}`] }, { parser: 'espree' }),
    named('y as z', 'z', 'a'),
    ...group(`type-${keyword}`, 'a', ['type B'], ['b']),
    ...group(`value-${keyword}`, 'type A', ['b']),
    ...filter({ modifiers: ['type'], selector: keyword }, 'a', ['type B'], ['b']),
    [
      'only an inline type counts',
      `${keyword} type { A, B } from 'x'`,
      CLEAN,
      {
        options: {
          customGroups: [{ elementNamePattern: 'B', groupName: 'b', modifiers: ['type'] }],
          groups: ['b'],
        },
      },
    ],
    stays('y as b', 'x as a', ifAll('^[xy]$', true)),
    swaps('y as b', 'x as a', ifAll('^[xy]$', false)),
    ...matches({ matchesAstSelector: container }, [plain]),
    ...matches({ matchesAstSelector: 'Program' }, [], [plain]),
  ])
})
