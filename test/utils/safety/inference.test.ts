import { describe, expect, it } from 'vitest'

import { typeErrorsOf } from '../../support/behaviour.ts'
import { fix } from '../../support/lint.ts'

const filename = 'case.tsx'
const setup = { filename, rules: { 'sort-jsx-props': [], 'sort-objects': [] } }
const TYPES = `
type Pair<T> = { a: (value: T) => void; b: (key: string) => T }
type Giver<T> = (key: string) => T
declare const on: boolean
declare function h(...parts: unknown[]): any
`
const TAKER = 'value => value.toFixed()'
const GIVER = 'key => key.length'
const PAIR = [`b: ${GIVER}`, `a: ${TAKER}`]
const PROPS = [`b={${GIVER}}`, `a={${TAKER}}`]
const holding = (type, value) => [
  `{ a: (value: T) => void; b: ${type} }`,
  'f({ $ })',
  [`b: ${value}`, PAIR[1]],
]

describe('callbacks that TypeScript infers from top to bottom', () => {
  it.each([
    ['() => Pair<T>', 'f(() => ({ $ }))', PAIR],
    ['() => Pair<T>', 'f(() => { return { $ } })', PAIR],
    ['() => Pair<T>', 'f(function () { return { $ } })', PAIR],
    ['{ x: Pair<T> }', 'f({ x: { $ } })', PAIR],
    ['{ x: { y?: Pair<T> } }', 'f({ x: { y: on ? { $ } : undefined } })', PAIR],
    ['{ x: () => Pair<T> }', 'f({ x: () => ({ $ }) })', PAIR],
    ['[Pair<T>]', 'f([{ $ }])', PAIR],
    holding('{ x: Giver<T> }', `{ x: ${GIVER} }`),
    holding('{ x: { y: Giver<T> } }', '{ x: { y(key) { return key.length } } }'),
    holding('[Giver<T>]', `[${GIVER}]`),
    holding('() => { x: Giver<T> }', `() => ({ x: ${GIVER} })`),
    [
      '{ a: { x: { y: (value: T) => void } }; b: Giver<T> }',
      'f({ $ })',
      [PAIR[0], `a: { x: { y: ${TAKER} } }`],
    ],
    [
      '{ a(value: T): void; b(this: string): T }',
      'f({ $ })',
      ['b() { return this.length }', PAIR[1]],
    ],
    ['Pair<T>', '<F $ />', PROPS],
    ['Pair<T>', '<ui.F $ />', PROPS],
    ['{ x: Pair<T> }', '<F x={{ $ }} />', PAIR],
  ])('stay for %s in %s: %j', (type, use, entries) => {
    const program = parts =>
      `${TYPES}declare function f<T>(options: ${type}): any\nconst F = f, ui = { F };\n` +
      use.replace('$', parts.join(entries === PROPS ? ' ' : ', '))
    expect(typeErrorsOf(program(entries.toReversed()), setup)).not.toEqual([])
    expect(typeErrorsOf(program(entries), setup)).toEqual([])
    expect(fix(program(entries), setup)).toMatchObject({ left: [], output: program(entries) })
  })

  // TypeScript 5 refuses each of these with `a` on top.
  it.each([
    'b() { return 1 }',
    'b: function () { return 1 }',
    'b: () => ({ x() {} })',
    `b: ${GIVER}, c() { return 1 }`,
    Array.from({ length: 45 }, (_, index) => `b${index + 10}() { return 1 }`).join(', '),
  ])('stay after a function with its own `this`: %s', givers => {
    const output = `f({ ${givers}, a: ${TAKER} })`
    expect(fix(output, setup)).toMatchObject({ left: [], output })
  })

  it.each([
    `f<number>({ ${PAIR} })`,
    `new F<number>({ ${PAIR} } as Pair<number>)`,
    `f({ ${PAIR[0]}, a: (): Taker => ${TAKER} })`,
    `f({ ${PAIR[0]}, set a(value) {} })`,
  ])('stay in an argument even where nothing is inferred: %s', output => {
    expect(fix(output, setup)).toMatchObject({ left: [], output })
  })

  it('stay after each of several methods, which are sorted', () => {
    expect(fix('f({ c() { return 1 }, b() { return 2 }, a(x) {} })', setup).output).toBe(
      'f({ b() { return 2 }, c() { return 1 }, a(x) {} })',
    )
  })

  it.each([
    ['const o = { x: { $ } }', PAIR],
    ['const make = () => ({ $ })', PAIR],
    ['function make() { return { $ } }', PAIR],
    ['f(() => { const o = { $ } })', PAIR],
    ['f((): Pair<number> => ({ $ }))', PAIR],
    ['f<number>({ x: { $ } })', PAIR],
    ['(() => ({ $ }))()', PAIR],
    ['f({ $ })', ['b: { x: key => {} }', PAIR[1]]],
    ['f({ $ })', ['b: { x: (key: string) => 1 }', PAIR[1]]],
    ['f({ $ })', [PAIR[0], 'a: { x: [, () => 1] }']],
    ['f({ $ })', ['b() {}', PAIR[1]]],
    ['f({ $ })', ['get b() { return 1 }', PAIR[1]]],
    ['f({ $ })', ['b() { return 1 }', 'a() { return 2 }']],
    ['f({ $ })', ['b: () => ({ x: () => {} })', PAIR[1]]],
    ['<div $ />', PROPS],
    ['<div x={{ $ }} />', PAIR],
    ['<F<number> $ />', PROPS],
    ['<F $ />', [`onB={${GIVER}}`, PROPS[1]]],
    ['<F $ />', [`render={${GIVER}}`, `onA={${TAKER}}`]],
    ['<F $ />', [PROPS[0], 'a']],
    ['<F $ />', PROPS, 'case.jsx'],
  ])('are sorted in %s: %j', (use, entries, name = filename) => {
    const program = parts => use.replace('$', parts.join(use.includes('$ />') ? ' ' : ', '))
    expect(fix(program(entries), { ...setup, filename: name }).output).toBe(
      program(entries.toReversed()),
    )
  })
})
