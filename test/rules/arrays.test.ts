import { describe } from 'vitest'

import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const { matches, places } = placeRows('b, a', 'a, b')
const always = { useConfigurationIf: {} }

describe.each([
  ['sort-arrays', 'Arrays', 'x = #', ['f([%])'], ['Array(%)', 'let [%] = x']],
  [
    'sort-array-includes',
    'ArrayIncludes',
    '#.includes(x)',
    ['[%]?.includes(x)', '([%]).includes()'],
    [
      "[%]['includes'](x)",
      '[%][includes](x)',
      'f([%].includes)',
      '([%] as const).includes(x)',
      '[%].indexOf(x)',
    ],
  ],
  [
    'sort-sets',
    'Sets',
    'new Set(#)',
    ['let Set; new Set([%], 1)'],
    ['new Set([%] as T)', 'new Set(x, [%])', 'Set([%])'],
  ],
])('%s', (rule, id, place, found, missed) => {
  const around = array => place.replace('#', array)
  const write = (...elements) => around(`[\n${elements.join(',\n')}\n]`)
  const { stays, swaps } = pairRows(write)
  const [literal, constructed] = [around('[%]'), around('new Array(%)')]

  table(
    rule,
    [
      ...reportRows(write, 'a', 'b', id, `${id}Members`, { groups: [], ...always }),
      ...places(always, [literal, constructed, ...found], missed),
      ['a spread is a divider', around('[d, c, ...s, b, a]'), around('[c, d, ...s, a, b]')],
      ['a hole stays', around('[b,,a]'), around('[a,,b]')],
      [
        'parentheses and comments move',
        around('[\n(b),\na, // a\n]'),
        around('[\na, // a\n(b),\n]'),
      ],
      swaps("'b'", 'a', always),
      swaps('0x20', '17', { type: 'natural', ...always }),
      swaps("'aa'", 'bbb', { type: 'line-length', ...always }),
      swaps('a', '{ b }', {
        customGroups: [{ elementNamePattern: 'b', groupName: 'b', selector: 'literal' }],
        groups: ['b', 'literal'],
        ...always,
      }),
      stays('b', 'a,, ...s', {
        type: 'unsorted',
        useConfigurationIf: { allNamesMatchPattern: '^(a|b|\\.{3}s)$' },
      }),
      ...matches({ allNamesMatchPattern: '^[ab]$' }, [literal], [around('[%, ...s]')]),
      ...matches({ matchesAstSelector: 'ArrayExpression' }, [literal], [constructed]),
      ...matches({ matchesAstSelector: 'NewExpression' }, [constructed], [literal]),
    ],
    { options: always },
  )
})

describe('sort-arrays is opt-in', () => {
  table('sort-arrays', [
    [
      'no options object matches',
      'x = [b, a]',
      CLEAN,
      { options: { useConfigurationIf: { allNamesMatchPattern: '^z' } } },
    ],
  ])
  errorTable('sort-arrays', 'x = [b, a]', [
    ['needs an options object', [], ['"useConfigurationIf" is missing']],
    ['needs a condition', {}, ['useConfigurationIf']],
  ])
})
