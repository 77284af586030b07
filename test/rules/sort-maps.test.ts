import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { errorTable, table } from '../support/table.ts'

const write = (...entries) => `new Map([\n${entries.join(',\n')}\n])`
const { named, stays, swaps } = pairRows(write)
const { matches, places } = placeRows('[b, 1], [a, 2]', '[a, 2], [b, 1]')

table('sort-maps', [
  ...reportRows(write, '[a, 2]', '[b, 1]', 'MapElements', 'MapElementsMembers'),
  ...places(
    {},
    ['new Map([%])'],
    ['new Map(new Array(%))', 'new Map([%] as T)', 'Map([%])', 'new WeakMap([%])'],
  ),
  stays('[b, 1], ...s', '[a, 1]'),
  stays('[b, 1],', '[a, 1]'),
  swaps('["b", 1]', "['c', 1]"),
  swaps('[1, 1000]', '[22, 1]', { type: 'line-length' }),
  ...[
    ['[1_000, 1]', '1_000'],
    ['[]', 'undefined'],
    ['[, v]', 'undefined'],
    ['pair.x', 'pair.x'],
  ].map(([entry, name]) => named(entry, name, '[0, 1]')),
  ...matches({ allNamesMatchPattern: '^[ab]$' }, ['new Map([%,, ...s])'], ['new Map([%, [c]])']),
  ...matches({ matchesAstSelector: 'NewExpression' }, ['new Map([%])']),
  ...matches({ matchesAstSelector: 'ArrayExpression' }, [], ['new Map([%])']),
])

errorTable('sort-maps', write('a', 'b'), [
  ['has no selectors', { groups: ['literal'] }, ['literal']],
])
