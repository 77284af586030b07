import { Linter } from 'eslint'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { lint } from '../../support/lint.ts'
import { errorTable } from '../../support/table.ts'

const where = matchesAstSelector => ({ useConfigurationIf: { matchesAstSelector } })

function eslintAccepts(selector) {
  const listener = { create: () => ({ [selector]() {} }) }
  const config = { plugins: { test: { rules: { listener } } }, rules: { 'test/listener': 'error' } }
  try {
    return new Linter().verify('', config).length === 0
  } catch {
    return false
  }
}

const expectAccepted = selector =>
  expect(lint('', { parser: 'espree', rules: { 'sort-objects': [where(selector)] } })).toEqual([])

describe('a malformed selector', () => {
  errorTable('sort-objects', '', [
    ...[
      ['A[name="a"', 'bracket'],
      ['A]', 'bracket'],
      [':not(A', 'parenthes'],
      [':not(A))', 'parenthes'],
      ['A name=a', 'comparison'],
      ['A[name === "a"]', 'comparison'],
      ['A >', 'lacks a selector'],
      [':matches(A, )', 'lacks a selector'],
    ].map(([selector, problem]) => [
      selector,
      where(selector),
      ['"matchesAstSelector"', JSON.stringify(selector), problem],
    ]),
    [
      'in a custom group',
      { customGroups: [{ anyOf: [{ matchesAstSelector: 'A[' }], groupName: 'x' }] },
      ['"matchesAstSelector"', '"A["'],
    ],
  ])
})

describe('a selector that ESLint accepts', () => {
  it.each([
    'A[name="]("] > B',
    String.raw`[name = 'it\'s [']`,
    String.raw`[name=/^[/(]\/\]/u]`,
    '[name="a]',
    '[name>"]=="]',
    '[name=type([)]',
    '[a<=/b]:not([c=/])',
    'A:has(> B), !C ~ D:exit',
  ])('%s passes', selector => {
    expect(eslintAccepts(selector)).toBe(true)
    expectAccepted(selector)
  })

  it('passes, however odd', () => {
    const text = (...pieces) => fc.string({ maxLength: 4, unit: fc.constantFrom(...pieces) })
    const value = fc
      .tuple(
        fc.constantFrom(['"', '"'], ["'", "'"], ['/', '/'], ['type(', ')'], ['', '']),
        text(...'a"\'/\\[]()=>, '),
      )
      .map(([[open, close], inside]) => open + inside + close)
    const attribute = fc
      .tuple(fc.constantFrom('=', '!=', ' = ', '<=', '>'), value)
      .map(([operator, operand]) => `[a${operator}${operand}]`)
    const part = fc.oneof(
      attribute,
      attribute.map(inner => `:not(${inner})`),
      text('A', '"', '/', ' > ', ',', '*'),
    )
    const accepted = fc
      .sample(fc.string({ maxLength: 3, minLength: 1, unit: part }), { numRuns: 1500, seed: 1 })
      .filter(eslintAccepts)
    expect(accepted.length).toBeGreaterThan(200)
    accepted.forEach(expectAccepted)
  })
})
