import { describe, expect, it } from 'vitest'

import { fix } from '../../support/lint.ts'

const setup = {
  rules: {
    'sort-array-includes': [],
    'sort-arrays': [{ useConfigurationIf: { matchesAstSelector: '[callee.name=list] > *' } }],
    'sort-maps': [],
    'sort-objects': [],
    'sort-sets': [],
  },
}

describe('literals in one statement that differ only in their order', () => {
  it.each([
    'expect(f({ a: 1, b: 2 })).toBe(f({ b: 2, a: 1 }))',
    'f({ c, a, b }, { b, c, a }, { b, c, a })',
    `f({ 'b': "x", a: g( -1 ), }, { a: g(-1), /* same */ b: 'x' })`,
    'f({ b, a }, { a: a, b: b })',
    'f({ b: [], a: {} }, { a: { }, b: [ ] })',
    'f({ x: { b, a } }, { x: { a, b } })',
    'f({ y: { b, a }, x }, { x, y: { a, b } })',
    'f({ y: { b, a }, x }, { y: { a, b }, x })',
    'f({ b() { return 1 }, a }, () => ({ a, b() { return 1 } }))',
    "f(new Set(['a', 'b']), new Set(['b', 'a']))",
    "f(new Map([['b', 1], ['a', 2]]), new Map([['a', 2], ['b', 1]]))",
    "f(['b', 'a'].includes(x), ['a', 'b'].includes(x))",
    'list([2, 1], [1, 2])',
    'list(new Array(2, 1), new Array(1, 2))',
    'class A { pairs = [{ b, a }, { a, b }] }',
  ])('stay: %s', output => {
    expect(fix(output, setup)).toMatchObject({ left: [], output })
  })

  it.each([
    ['f({ b, a }, { b, a })', 'f({ a, b }, { a, b })'],
    ['f({ b, a }); f({ a, b })', 'f({ a, b }); f({ a, b })'],
    ['f({ b, a }, () => { f({ a, b }) })', 'f({ a, b }, () => { f({ a, b }) })'],
    ['class A { x = { b, a }; y = { a, b } }', 'class A { x = { a, b }; y = { a, b } }'],
    ['const { b, a } = { a, b }', 'const { a, b } = { a, b }'],
    ["f({ b: 1, a }, { a, b: '1' })", "f({ a, b: 1 }, { a, b: '1' })"],
    ['f({ b: -x, a }, { a, b: +x })', 'f({ a, b: -x }, { a, b: +x })'],
    ['f({ b: x - y, a }, { a, b: y - x })', 'f({ a, b: x - y }, { a, b: y - x })'],
    ['f({ y: { b, a }, x: { a, b } })', 'f({ x: { a, b }, y: { b, a } })'],
    ['f({ y: { b, a }, x }, { x, y: { b, a } })', 'f({ y: { a, b }, x }, { x, y: { a, b } })'],
  ])('do not hold up %s', (code, output) => {
    expect(fix(code, setup)).toMatchObject({ left: [], output })
  })
})
