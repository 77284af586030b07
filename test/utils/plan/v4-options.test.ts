// The edges of the v4 spellings. Each spelling itself has a case in cases/v4-options.json.

import { describe } from 'vitest'

import { CLEAN, errorTable, table } from '../../support/table.ts'

const ascending = 'x = { a, b }'
const descending = 'x = { b, a }'
const given = (options, more) => ({ options, ...more })
const lines = (...texts) => texts.join('\n')

describe('translation', () =>
  table('sort-objects', [
    ['covers settings', 'x = {a,\n\nb}', 'x = {a,\nb}', { settings: { newlinesBetween: 'never' } }],
    [
      'takes undefined for absent',
      descending,
      ascending,
      given({ destructureOnly: undefined, ignorePattern: undefined }),
    ],
    [
      'takes the type of a fallback from settings',
      ascending,
      descending,
      given(
        { fallbackSort: { order: 'desc' }, type: 'line-length' },
        { settings: { fallbackSort: { type: 'natural' } } },
      ),
    ],
    [
      'has no fallback type otherwise',
      ascending,
      CLEAN,
      given({ fallbackSort: { order: 'desc' }, type: 'line-length' }),
    ],
    [
      'reads a map in key order',
      ascending,
      descending,
      given({ customGroups: { late: 'a', rest: '.' }, groups: ['rest', 'late'] }),
    ],
    [
      'matches nothing with an empty anyOf',
      ascending,
      CLEAN,
      given({ customGroups: [{ anyOf: [], groupName: 'x', order: 'desc' }], groups: ['x'] }),
    ],
    [
      'lets a custom group keep a v4 name',
      ascending,
      descending,
      given({ customGroups: { multiline: 'b' }, groups: ['multiline'] }),
    ],
    [
      'prefers property to multiline',
      'x = { a, b: [\n] }',
      CLEAN,
      given({ groups: ['multiline', 'property'] }),
    ],
    [
      'matches no property as optional',
      'x = { a, b: [\n] }',
      CLEAN,
      given({ groups: ['optional-multiline-member'] }),
    ],
  ]))

describe('types', () =>
  table('sort-interfaces', [
    [
      'prefer multiline to property',
      'interface I { a: 1; b: [\n]; }',
      'interface I { b: [\n]; a: 1; }',
      given({ groups: ['multiline', 'property'] }),
    ],
    [
      'prefer method to multiline',
      'interface I { a(): 1; b(\n): 1; }',
      CLEAN,
      given({ groups: ['multiline', 'method'] }),
    ],
    [
      'count an index signature as required',
      'interface I { a?: 1; [k: string]: 1; }',
      'interface I { [k: string]: 1; a?: 1; }',
      given({ groupKind: 'required-first' }),
    ],
  ]))

describe('imports', () => {
  const value = "import a from 'a'"
  const type = "import type b from 'b'"
  const local = "import type c from './c'"
  table(
    'sort-imports',
    [
      [
        'label unknown with a final comment',
        lines(type, value),
        lines(type, '// Rest', value),
        given({ groups: ['type', { commentAbove: 'Rest' }] }),
      ],
      [
        'prefer external-type to type',
        lines(type, local),
        lines(local, type),
        given({ groups: ['type', 'external-type'] }),
      ],
      [
        'prefer more modifiers',
        lines(type, "import type { c } from 'c'"),
        lines("import type { c } from 'c'", type),
        given({ groups: ['named-external-type', 'external-type'] }),
      ],
      [
        'take a name in both maps',
        lines(value, type, "import d from 'd'"),
        lines(type, "import d from 'd'", value),
        given({ customGroups: { type: { x: 'b' }, value: { x: 'd' } }, groups: ['x'] }),
      ],
      [
        'put the unlisted last',
        lines(value, type),
        lines(type, value),
        given({ groups: ['type'] }),
      ],
      [
        'lose blank lines inside a group',
        lines(value, '', "import d from 'd'"),
        lines(value, "import d from 'd'"),
      ],
    ],
    { settings: { newlinesBetween: 'ignore' } },
  )
})

describe('groupKind', () => {
  const from = names => `import { ${names} } from 'm'`
  const first = options => given({ groupKind: 'types-first', ...options })
  table('sort-named-imports', [
    ['is not flipped by order', from('b, type a'), from('type a, b'), first({ order: 'desc' })],
    [
      'holds under unsorted',
      from('c, b, type a'),
      from('type a, c, b'),
      first({ type: 'unsorted' }),
    ],
    ['stays inside a partition', from('a,\n\ntype b'), CLEAN, first({ partitionByNewLine: true })],
  ])
  table('sort-sets', [
    ['is needed for spreads to move', 'new Set([b, ...c, a])', CLEAN],
    [
      'names a spread with its dots',
      'new Set([a, ...b])',
      'new Set([...b, a])',
      given({ groupKind: 'mixed' }),
    ],
  ])
})

describe('skipped nodes', () => {
  const ignoring = options => given({ ignorePattern: '^skip$', ...options })
  table('sort-objects', [
    [
      'get no report on blank lines',
      'const skip = { a, b }',
      CLEAN,
      ignoring({ newlinesInside: 1 }),
    ],
    ['are named through arrays and calls', 'const skip = f([{ b, a }])', CLEAN, ignoring()],
    [
      'are named by the nearest property',
      'const skip = { key: { b, a } }',
      'const skip = { key: { a, b } }',
      ignoring(),
    ],
    ['are named by a callee', 'skip({ b, a })', CLEAN, ignoring()],
    [
      'belong to the chosen options',
      'skip({ b, a })',
      'skip({ a, b })',
      ignoring({ useConfigurationIf: { allNamesMatchPattern: 'z' } }),
    ],
    [
      'follow the option, not the setting',
      'skip({ b, a })',
      'skip({ a, b })',
      given({ ignorePattern: [] }, { settings: { ignorePattern: ['skip'] } }),
    ],
    [
      'are none under the opposite values',
      'let { b, a } = { d, c }',
      'let { a, b } = { c, d }',
      given({ destructuredObjects: true, destructureOnly: false, objectDeclarations: true }),
    ],
    [
      'have no groups under an empty object',
      'let { b, a } = x',
      'let { a, b } = x',
      given({ customGroups: { x: 'b' }, destructuredObjects: {}, groups: ['x'] }),
    ],
    [
      'keep groups on request',
      'let { a, b } = x',
      'let { b, a } = x',
      given({ customGroups: { x: 'b' }, destructuredObjects: { groups: true }, groups: ['x'] }),
    ],
  ])
  table('sort-object-types', [
    [
      'do not include nested types',
      'type skip = { d: { b: 1; a: 1; }; c: 1; }',
      'type skip = { d: { a: 1; b: 1; }; c: 1; }',
      ignoring(),
    ],
  ])
  table('sort-enums', [
    [
      'are none in other rules',
      'enum skip { B = y, A = x }',
      'enum skip { A = x, B = y }',
      { settings: { ignorePattern: ['skip'] } },
    ],
  ])
})

describe('enums', () =>
  table('sort-enums', [
    [
      'prefer the newer spelling',
      'enum E { A = 2, B = 1 }',
      CLEAN,
      given({ forceNumericSort: true, sortByValue: 'never' }),
    ],
    [
      'are not sorted under unsorted',
      'enum E { A = 2, B = 1 }',
      CLEAN,
      given({ forceNumericSort: true, type: 'unsorted' }),
    ],
  ]))

describe('what no release took', () => {
  errorTable('sort-jsx-props', '', [
    ['a glob', { useConfigurationIf: { tagMatchesPattern: '*Component$' } }, ['invalid pattern']],
    ['sortBy in a fallback', { fallbackSort: { sortBy: 'value', type: 'natural' } }, ['"sortBy"']],
    [
      'a condition in ignorePattern',
      { ignorePattern: { allNamesMatchPattern: 'a' } },
      ['"allNamesMatchPattern"'],
    ],
    [
      'allElementNamesMatchPattern',
      { useConfigurationIf: { allElementNamesMatchPattern: 'a' } },
      ['"allElementNamesMatchPattern"'],
    ],
  ])
  errorTable('sort-decorators', '', [
    [
      'a selector for decorators',
      { customGroups: [{ groupName: 'x', selector: 'a' }] },
      ['"selector"'],
    ],
  ])
})
