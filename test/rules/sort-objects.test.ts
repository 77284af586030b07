import { describe } from 'vitest'

import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const rule = 'sort-objects'
const write = (...entries) => `x = {\n${entries.join(',\n')}\n}`
const literal = pairRows(write)
const pattern = pairRows((...entries) => `let { ${entries.join(', ')} } = o`)
const { matches, places } = placeRows('{ b, a }', '{ a, b }')
const deep = pattern => ({ pattern, scope: 'deep' })

describe('properties', () => {
  const { filter, group, named, stays, swaps } = literal
  table(rule, [
    ...reportRows(write, 'a', 'b', 'Objects', 'ObjectMembers'),
    ...places({}, ['x = %', 'let % = o', 'function f(%) {}', '(% = o)', 'x = { p: % }']),
    ['a spread is a divider', 'x = { d, c, ...s, b, a }', 'x = { c, d, ...s, a, b }'],
    ['a rest element stays', 'let { c, b, ...a } = o', 'let { b, c, ...a } = o'],
    ...[
      ["'k-1': 1", 'k-1'],
      ['0x10: 1', '16'],
      ['1n: 1', '1'],
      ['[k]: 1', 'k'],
      ["['k']: 1", 'k'],
      ['[k.b]: 1', 'k.b'],
      ['[`k`]: 1', '`k`'],
      ['[-1]: 1', '-1'],
    ].map(([entry, name]) => named(entry, name, 'a')),
    pattern.swaps('b: y', 'a: z'),
    swaps('a: 1000', 'bb: 1', { sortBy: 'value', type: 'line-length' }),
    ...group(
      'method',
      'a',
      ['m() {}', 'get m() {}', 'set m(v) {}', 'm: () => 1', 'm: function () {}'],
      ['m: class {}'],
    ),
    ...group('property', 'm() {}', ['a', 'a: 1']),
    ...group('multiline-member', 'a', ['b: [\n]', 'b() {\n}'], ['b: []']),
    ...pattern.group('method', 'a', [], ['f = () => 1']),
    ...filter({ elementValuePattern: '^v$' }, 'a', ['v', 'b: v', 'b: (v)'], ['v: 1']),
    ...filter({ elementValuePattern: '^$' }, 'a', ['b() {}', 'b: () => 1']),
    ...pattern.filter({ elementValuePattern: '^v$' }, 'a', ['b = v'], ['v', 'b: v']),
    swaps('a: 2', 'b: 1', { sortBy: 'value' }),
    swaps('a: 1', 'b() {}', { sortBy: 'value' }),
    swaps('a: 2', 'b: 1', {
      fallbackSort: { sortBy: 'value', type: 'natural' },
      type: 'line-length',
    }),
    swaps('a: 2', 'b: 1', {
      fallbackSort: { type: 'natural' },
      sortBy: 'value',
      type: 'line-length',
    }),
    swaps('a: 2', 'b: 1', { groups: [{ group: 'property', sortBy: 'value' }] }),
    swaps('a: 2', 'b: 1', {
      customGroups: [{ groupName: 'x', selector: 'member', sortBy: 'value' }],
      groups: ['x'],
    }),
    stays('c, [b]: 1', 'a', { partitionByComputedKey: true }),
    pattern.swaps('[b]: y', 'a', { partitionByComputedKey: true }),
    stays('a', 'b', { groups: [{ commentAbove: 'All', group: 'unknown' }] }),
  ])
  errorTable(rule, 'x = { a, ...b }', [
    [
      'a spread counts as an entry',
      { groups: ['nope'], useConfigurationIf: { objectType: 'non-destructured' } },
      ['nope'],
    ],
  ])
})

describe('style objects', () => {
  table(
    rule,
    [
      ...places({}, ['css(%)']),
      ...places(
        { styledComponents: false },
        [
          'styled(%)',
          'styled.p.attrs(%)',
          'styled(P).attrs(%)',
          'css([%])',
          'css(% as T)',
          'css(() => { return % })',
          'css({ p: () => (%) })',
          'css((%) => 1)',
          '<p sx={%} />',
        ],
        [
          'css(%)',
          'css(() => (%))',
          'styled.p(%)',
          'styled(P)(%)',
          '<p style={%} />',
          'css({ p: { q: % } })',
          'css({ [%]: 1 })',
        ],
      ),
    ],
    { filename: 'case.tsx' },
  )
})

describe('useConfigurationIf', () => {
  const numeric = hasNumericKeysOnly => ({
    type: 'unsorted',
    useConfigurationIf: { hasNumericKeysOnly },
  })
  table(rule, [
    ...matches({ objectType: 'destructured' }, ['let % = o'], ['x = %']),
    ...matches({ objectType: 'non-destructured' }, ['x = %'], ['let % = o']),
    ...matches({ matchesAstSelector: 'ObjectPattern' }, ['let % = o'], ['x = %']),
    ...matches(
      { callingFunctionNamePattern: '^(q\\.)?f$' },
      ['f(%)', 'q.f([%])', 'f(new G(%))', 'f(() => { return % })'],
      ['new f(%)', 'f(g(%))', 'f({ p: % })', 'x = %'],
    ),
    ...matches({ callingFunctionNamePattern: '\\.f$' }, ['(%).f()']),
    ...matches(
      { callingFunctionNamePattern: ['^h$', deep('^f$')] },
      ['f(g(%))', 'f({ p: % })', 'h(%)'],
      ['h(g(%))'],
    ),
    ...matches(
      { declarationMatchesPattern: '^v$' },
      ['let v: T = %', 'let v = [%] as T', 'x = { v: % }', "x = { 'v': % }"],
      ['let v = f(%)', 'let v = { p: % }', 'v = %'],
    ),
    ...matches({ declarationMatchesPattern: deep('^v$') }, ['let v = f(%)', 'let v = { p: % }']),
    ...matches({ declarationMatchesPattern: '^{ k }: T$' }, ['let { k }: T = %']),
    ...matches(
      { declarationCommentMatchesPattern: '^k$' },
      [
        '// k\n\n// j\nlet w, v = %',
        '/* k */ export let v = %',
        '// k\nf(%)',
        'x = { /* k */ p: % }',
      ],
      ['/** k */ let v = %', '// k\nlet v = f(%)'],
    ),
    ...matches({ declarationCommentMatchesPattern: deep('^\\* k$') }, ['/** k */ let v = f(%)']),
    literal.stays('2: 0', '[1]: 0', numeric(true)),
    literal.swaps('2: 0', "'1': 0", numeric(true)),
    literal.swaps('2: 0', '[-1]: 0', numeric(true)),
    literal.stays('2: 0', '1: 0, ...s', numeric(false)),
    pattern.stays('2: b', '1: a', numeric(false)),
    literal.stays('b', 'a, ...s', {
      type: 'unsorted',
      useConfigurationIf: { allNamesMatchPattern: '^[ab]$' },
    }),
  ])
})

describe('dependencies', () => {
  const { stays, swaps } = pattern
  const bySpelling = { useExperimentalDependencyDetection: false }
  const ignoring = { ignoreCallbackDependenciesPatterns: '^f$' }
  // `b` comes last, so that nothing but a dependency moves it.
  const depends = (value, options) =>
    swaps(`a = ${value}`, 'b', options, { reports: ['1:unexpectedObjectsDependencyOrder'] })
  const isFree = (value, options) => stays(`a = ${value}`, 'b', options)
  const inBothModes = [
    'b',
    '-b',
    'b + 1',
    'b ?? 1',
    '(z = b)',
    '(b, 1)',
    'z ? b : 1',
    'b()',
    'f(...b)',
    'new F(b)',
    'b?.x',
    'b!',
    'b as T',
    '<T>b',
    'b satisfies T',
    '[b]',
    '{ k: b }',
    '`${b}`',
  ]
  const byScopeOnly = [
    '(() => b)()',
    'xs.map(() => b)',
    'class { p = b }',
    'q[b]',
    'import(b)',
    't`${b}`',
    '1 as typeof b',
    '(() => { function g() { b } })()',
  ]
  table(rule, [
    ...[...inBothModes, ...byScopeOnly].map(value => depends(value)),
    ...[
      'a',
      'q.b',
      '{ b: 1 }',
      '(b => b)()',
      '() => b',
      'new P(() => b)',
      '(function () { b }).call()',
      'f({ g: () => b })',
      'class { m() { b } }',
    ].map(value => isFree(value)),
    ...[...inBothModes, '{ b: 1 }'].map(value => depends(value, bySpelling)),
    ...[...byScopeOnly, 'q.b'].map(value => isFree(value, bySpelling)),
    isFree('f(b)', ignoring),
    isFree('f(() => b)', ignoring),
    depends('q.f(b)', ignoring),
    depends('f(b)', { ...ignoring, ...bySpelling }),
    depends('b', { type: 'unsorted' }),
    depends('b', { groups: ['multiline-member', 'property'] }),
    ...['k: b', 'k: { b }', 'k: [b]', 'k: { ...b }'].map(target => swaps('a = b', target)),
    swaps('[b]: a', 'c: b'),
    swaps('a: { x = b }', 'b'),
    stays('a: { x = b }', 'b', bySpelling),
    literal.stays('a: b', 'b'),
    ['pulls a prerequisite up', 'let { a = d, b, c, d } = o', 'let { d, a = d, b, c } = o'],
    [
      'crosses a partition',
      'let { a = b,\n\nb } = o',
      'let { b,\n\na = b } = o',
      { options: { partitionByNewLine: true } },
    ],
    ['a cycle gets no report that cannot be fixed', 'let { a = b, b = c, c = b } = o', CLEAN],
  ])
})
