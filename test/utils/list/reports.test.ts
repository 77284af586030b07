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
      ['Move "a" before "b".', 'Too few blank lines between "b" and "a". Add the missing ones.'],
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
