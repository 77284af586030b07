import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { table } from '../support/table.ts'

const write = (...props) => `<A\n${props.join('\n')}\n/>`
const { filter, group, named, stays, swaps } = pairRows(write)
const { matches } = placeRows('b a', 'a b')

table(
  'sort-jsx-props',
  [
    ...reportRows(write, 'a', 'b', 'JSXProps', 'JSXPropsMembers'),
    swaps('b', 'a', {}, { parser: 'espree' }),
    ['a spread is a divider', '<A d c {...s} b a />', '<A c d {...s} a b />'],
    ['props never fuse', '<A b="1"a/>', '<A a b="1"/>'],
    swaps('b', '// a\na', {}, { settings: { partitionByComment: true } }),
    swaps('a="long"', 'bb', { type: 'line-length' }),
    named('x:y="1"', 'x:y', 'a'),
    ...filter({ elementValuePattern: '^("v"|{v})$' }, 'a', ['b="v"', 'b={v}'], ['v']),
    ...filter({ elementValuePattern: '^$', selector: 'prop' }, 'a=""', ['b']),
    ...group('shorthand-prop', 'a="1"', ['b'], ['b={true}']),
    ...group('multiline-prop', 'a', ['b={\n1}'], ['b={1}']),
    stays('b', 'a {...s}', {
      type: 'unsorted',
      useConfigurationIf: { allNamesMatchPattern: '^[ab]$' },
    }),
    ...matches(
      { tagMatchesPattern: ['^A\\.B$', '^svg:g$'] },
      ['<A.B % />', '<svg:g %></svg:g>'],
      ['<A % />'],
    ),
    ...matches({ matchesAstSelector: 'JSXElement' }, ['<A % />']),
    ...matches({ matchesAstSelector: 'JSXOpeningElement' }, [], ['<A % />']),
  ],
  { filename: 'case.tsx' },
)
