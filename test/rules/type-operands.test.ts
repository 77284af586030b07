import { describe } from 'vitest'

import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { CLEAN, table } from '../support/table.ts'

const TYPES_BY_SELECTOR = {
  conditional: ['(A extends B ? 1 : 2)'],
  function: ['(() => 1)', '(new () => A)'],
  import: ["import('m')", "import('m').T"],
  intersection: ['(A & B)'],
  keyword: [
    'any',
    'bigint',
    'boolean',
    'never',
    'number',
    'object',
    'string',
    'symbol',
    'unknown',
    'this',
  ],
  literal: ["'a'", '-1', '1n', 'true', '`a`', '`a${B}`'],
  named: ['A', 'A.B', 'A<T>', 'string[]', 'T[K]'],
  nullish: ['null', 'undefined', 'void'],
  object: ['{ a: 1 }', '{ [K in T]: 1 }'],
  operator: ['keyof T', 'readonly T[]', 'unique symbol', 'typeof x', "typeof import('m')"],
  tuple: ['[A]'],
  union: ['(A | B)'],
}

describe.each([
  ['sort-union-types', '|', 'UnionTypes', 'TSUnionType', {}],
  [
    'sort-intersection-types',
    '&',
    'IntersectionTypes',
    'TSIntersectionType',
    { ignoreCallableTypes: false },
  ],
])('%s', (rule, operator, id, container, sortAll) => {
  const type = text => `type T =${text.replaceAll('|', operator)}`
  const write = (...members) =>
    `type T =${members.map(member => `\n${operator} ${member}`).join('')}`
  const { group, named, swaps } = pairRows(write)
  const { matches } = placeRows(`b ${operator} a`, `a ${operator} b`)
  const row = (title, code, output, options = {}) => [
    title,
    type(code),
    output === CLEAN ? CLEAN : type(output),
    { options },
  ]

  table(rule, [
    ...reportRows(write, 'a', 'b', id),
    ...Object.entries(TYPES_BY_SELECTOR).flatMap(([selector, types]) =>
      group(selector, selector === 'tuple' ? 'Z' : '[Z]', types, [], sortAll),
    ),
    named("'a'", "'a'", 'Z'),
    named('(| A | B)', 'A | B', 'Z'),
    swaps('Long', 'Z', { type: 'line-length' }),
    row('a nested list is a member and a list', ' Z | (C | B)', ' (B | C) | Z'),
    row('the innermost parentheses move', ' B | ((A))', ' (A) | (B)'),
    row('a blank line after a line-ending operator', ' A |\nB', ' A |\n\nB', { newlinesInside: 1 }),
    row('a blank line within a line', ' A | B', ' A | \n\nB', { newlinesInside: 1 }),
    row('a comment above an operator moves', '\n| B\n// a\n| A', '\n// a\n| A\n| B'),
    row('or starts a partition', '\n| B\n// p\n| A', CLEAN, { partitionByComment: true }),
    row('also before parentheses', '\n| B\n// p\n| (A)', CLEAN, { partitionByComment: true }),
    row('a comment above a member moves', '\nB |\n// a\nA', '\n// a\nA |\nB'),
    row('a comment after an operator stays', ' B | // c\nA', ' A | // c\nB'),
    row('a trailing comment moves to parentheses', '\n| (B)\n| A // a', '\n| A // a\n| (B)'),
    row('and from them', '\n| (B) // b\n| A', '\n| A\n| (B) // b'),
    ...matches(
      { allNamesMatchPattern: '^[ab]$', matchesAstSelector: container },
      ['let x: %'],
      [`let x: % ${operator} c`],
    ),
  ])
})

describe('a type parameter in an intersection', () => {
  table('sort-intersection-types', [
    ...[
      'type A<T> = T & Iterator<1>',
      'type A<B> = Z & (B)',
      'function f<T>(): T & A {}',
      'class C<T> { m(): T & A {} }',
      'type A = X extends [infer U] ? U & B : never',
    ].map(code => [`stays in ${code}`, code, CLEAN]),
    ['is not crossed', 'type X<T> = Z & Y & T & B & A', 'type X<T> = Y & Z & T & A & B'],
    ['moves if not bare', 'type X<T> = T[] & N.T & A', 'type X<T> = A & N.T & T[]'],
    ['counts only in its scope', 'type X<T> = T; type Y = T & A', 'type X<T> = T; type Y = A & T'],
    [
      'moves on request',
      'type X<T> = T & A',
      'type X<T> = A & T',
      { options: { ignoreCallableTypes: false } },
    ],
  ])
})

describe('callable members of an intersection', () => {
  const { stays, swaps } = pairRows((...members) => `type T = ${members.join(' & ')}`)
  const unlistedLast = { groups: ['keyword', 'unknown'] }
  table('sort-intersection-types', [
    ...[
      '(() => 1)',
      '(new () => A)',
      '{ (): 1 }',
      '{ m(): 1 }',
      '{ get m(): 1 }',
      '{ p: { q: () => 1 } }',
    ].map(member => stays(member, 'object', unlistedLast)),
    ...[
      '{ new (): A }',
      '{ [k: string]: () => 1 }',
      '((() => 1) | A)',
      '(() => 1)[]',
      'F<() => 1>',
    ].map(member => swaps(member, 'object', unlistedLast)),
    swaps('(() => 1)', 'object', { ignoreCallableTypes: false, ...unlistedLast }),
  ])
})
