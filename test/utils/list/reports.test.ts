import { describe, expect, it } from 'vitest'

import { lint } from '../../support/lint.ts'

const reportsOn = (rule, code, options = {}) => lint(code, { rules: { [rule]: [options] } })

describe('messages', () => {
  it.each([
    [
      'name each reversed pair',
      'sort-objects',
      'x = { c, b, d, a }',
      {},
      ['Move "b" before "c".', 'Move "a" before "d".'],
    ],
    [
      'show raw names, with whitespace collapsed',
      'sort-objects',
      "x = { ' B  c': 1, _a: 1 }",
      {},
      ['Move "_a" before "B c".'],
    ],
    [
      'name the groups',
      'sort-objects',
      'x = { a, b() {} }',
      { groups: [['method', 'multiline-member']] },
      ['Move "b" (group method) before "a" (group unknown).'],
    ],
    [
      'name the first dependent',
      'sort-enums',
      'enum E { A = C, B = C, C = 1 }',
      {},
      ['Move "C" before "A", which depends on it.'],
    ],
    [
      'put order before spacing',
      'sort-objects',
      'x = { b, a }',
      { newlinesInside: 1 },
      ['Move "a" before "b".', 'Too few blank lines between "b" and "a". There should be 1.'],
    ],
    [
      'quote a missing comment',
      'sort-exports',
      "export * from 'a'",
      { groups: [{ commentAbove: 'X', group: 'unknown' }] },
      ['Add the comment "X" above "a".'],
    ],
    [
      'count a disabled element as out of place',
      'sort-objects',
      'x = {\nd,\nb, // eslint-disable-line\nc,\na}',
      {},
      ['Move "a" before "c".'],
    ],
    [
      'follow a disabled element that the fix crosses',
      'sort-objects',
      'x = {\nc,\na, // eslint-disable-line\nb}',
      {},
      ['Move "b" before "a".'],
    ],
  ])('%s', (_, rule, code, options, messages) => {
    expect(reportsOn(rule, code, options).map(({ message }) => message)).toEqual(messages)
  })
})

it.each([
  ['sort-objects', 'x = { aa, b }', { type: 'line-length' }, '"b" before "aa" (by length)'],
  ['sort-objects', 'x = { aa, b }', { type: 'widest-line' }, '(by widest line)'],
  ['sort-objects', 'x = { a: 2, b: 1 }', { sortBy: 'value' }, '"b" before "a" (by value)'],
  ['sort-objects', 'x = { a, b }', { sequences: [['b', 'a']] }, '(by `sequences`)'],
  ['sort-enums', 'enum E { A = 2, B = 1 }', {}, '"B" before "A" (by value)'],
  ['sort-enums', 'enum E { B = 1, A = 2 }', { sortByValue: 'never' }, '"A" before "B".'],
  [
    'sort-imports',
    "import b from 'a'\nimport a from 'b'",
    { sortBy: 'specifier' },
    '(by specifier)',
  ],
  [
    'sort-switch-case',
    'switch (x) { case 10: break; case 2: break }',
    { type: 'line-length' },
    '(by length)',
  ],
  ...[
    ['x = { aa, b }', '"b" before "aa" (by length)'],
    ['x = { b, a }', '"a" before "b".'],
  ].map(([code, words]) => [
    'sort-objects',
    code,
    { fallbackSort: { type: 'natural' }, type: 'line-length' },
    words,
  ]),
  ...[
    ['x = { a, z }', '(inner group z goes first)'],
    ['x = { aa, b }', '(by length)'],
  ].map(([code, words]) => [
    'sort-objects',
    code,
    {
      customGroups: [
        { groupName: 'all', groups: ['z'] },
        { elementNamePattern: 'z', groupName: 'z' },
      ],
      groups: ['all'],
      type: 'line-length',
    },
    words,
  ]),
  [
    'sort-objects',
    'x = { a,\n\nb }',
    { newlinesInside: 0 },
    'Too many blank lines between "a" and "b". There should be none.',
  ],
  ['sort-objects', 'x = { a,\nb }', { newlinesInside: { min: 2 } }, 'There should be at least 2.'],
])('%s says why, on %j under %j', (rule, code, options, words) => {
  expect(reportsOn(rule, code, options).map(({ message }) => message)).toEqual([
    expect.stringContaining(words),
  ])
})

it.each(['member: 1;\n', '"😀😀😀": 1;', '"😀😀😀x": 1;', 'x: 1;' + ' '.repeat(400)])(
  'a message shows the two ends of a long element, made of %j',
  member => {
    const [{ message }] = reportsOn(
      'sort-union-types',
      `type T = { z: 1; ${member.repeat(99)} y: 1 } | { a: 1 }`,
    )
    expect(message).toMatch(/^Move "\{ a: 1 \}" before "\{ z: 1; .*….* y: 1 \}"\.$/)
    expect(message.length).toBeLessThan(90)
    expect(message.isWellFormed()).toBe(true)
  },
)

describe('a report', () => {
  it('covers the right element without its parentheses', () => {
    expect(reportsOn('sort-sets', 'new Set([b, (aa)])')).toMatchObject([
      { column: 14, endColumn: 16 },
    ])
  })

  it('carries the fix of the whole list', () => {
    const fix = { range: [6, 13], text: 'a, b, c' }
    expect(reportsOn('sort-objects', 'x = { c, b, a }')).toMatchObject([{ fix }, { fix }])
  })

  it('carries the fix of its partition in a union', () => {
    const reports = reportsOn('sort-union-types', 'type T = D | C |\n\nB | A', {
      partitionByNewLine: true,
    })
    expect(reports.map(({ fix }) => fix.text)).toEqual(['C | D', 'A | B'])
  })
})

it('no report names a member of a pinned group', () => {
  const options = { groups: ['property', { group: 'method', pinned: true }] }
  const reports = reportsOn('sort-objects', 'x = { b, m() {}, a }', options)
  expect(reports.map(({ message }) => message)).toEqual(['Move "a" before "b".'])
})
