// State that is changed under another name: through a holder, an instance or a closure.

import { describe } from 'vitest'

import { keeps, swaps, valuePairs } from '../../support/pairs.ts'

/** Each row changes `q` in the kept pair. With `r` in its place, the pair is sorted. */
function changing(rows) {
  const pairsFor = name =>
    rows.map(([title, preamble, change]) => [
      title,
      `const q = [], r = []; ${preamble.replaceAll('$', name)}`,
      change.replaceAll('$', name),
      'q.length',
    ])
  valuePairs({ kept: pairsFor('q'), sorted: pairsFor('r') })
}

describe('an argument', () =>
  changing([
    ['in an object', 'const f = o => o.list.pop()', 'f({ list: $, other: q })'],
    ['in an array', 'const f = all => all[1].pop()', 'f([q, $])'],
    ['after a spread', 'const f = all => all[1].pop()', 'f([...none, $])'],
    ['two levels down', 'const f = o => o.x.y.pop()', 'f({ x: { y: $, z: q } })'],
    ['passed on', 'const g = o => o.x.pop(), f = x => g({ x })', 'f($)'],
    ['in a nested pattern', 'const f = ({ x: { y } }) => y.pop()', 'f({ x: { y: $ } })'],
    ['in the rest of an array', 'const f = ([, ...all]) => all[0].pop()', 'f([1, $])'],
    ['in a rest parameter', 'const f = (n, ...all) => all[0].x.pop()', 'f({ x: q }, { x: $ })'],
    ['that is spread', 'const all = [1, $], f = (n, x) => x.pop()', 'f(...all)'],
    ['that is a default', 'const f = (o = { x: $ }) => o.x.pop()', 'f()'],
    ['that is assigned to', 'const f = o => { o.x.length = 0 }', 'f({ x: $ })'],
    ['of a recursion', 'const f = o => o.x ? f(o.x) : o.pop()', 'f({ x: { x: $ } })'],
  ]))

describe('a holder', () =>
  changing([
    ['that is an object', 'const o = { x: $ }', 'o.x.pop()'],
    ['with an unknown key', 'const o = { x: $ }', 'o[k].pop()'],
    ['that is frozen', 'const o = Object.freeze({ x: $ })', 'o.x.pop()'],
    ['that is spread', 'const p = { x: $ }, o = { ...p }', 'o.x.pop()'],
    ['that is filled later', 'const o = {}; o.x = $', 'o.x.pop()'],
    ['that is destructured', 'const o = { x: $ }, { x } = o', 'x.pop()'],
    ['that is a Map', "const m = new Map([['k', $]])", "m.get('k').length--"],
    ['that is a Set', 'const s = new Set([$])', 's.forEach(x => x.pop())'],
    ['in a loop', 'const all = [$]; function f() { for (const x of all) x.pop() }', 'f()'],
    ['with a method', 'const o = { f() { this.x.pop() }, x: $ }', 'o.f()'],
    ['that is a choice', 'const o = ok ? { x: $ } : none', 'o.x.pop()'],
  ]))

describe('a constructor', () => {
  const K = 'class K { constructor(x) { this.x = x } run() { this.x.pop() } }'
  changing([
    ['of a class', `${K} const other = new K(q), k = new K($)`, 'k.run()'],
    ['on the spot', K, 'new K($).run()'],
    ['that is inherited', `${K} class L extends K {} const k = new L($)`, 'k.run()'],
    [
      'behind super',
      `${K} class L extends K { constructor(n, x) { super(x) } } const k = new L(1, $)`,
      'k.run()',
    ],
    ['that is a function', 'function K(x) { this.x = x } const k = new K($)', 'k.x.pop()'],
    ['with a field', 'class K { x = $ } const k = new K()', 'k.x.pop()'],
    ['that changes it', 'class K { constructor(x) { this.x = x; this.x.pop() } }', 'new K($)'],
  ])
  const typed = 'const q = []; class K { constructor(private n = 0, private x) {} }'
  keeps('sort-objects', [
    ['a parameter property', `${typed} const k = new K(1, q); f({ b: k.x.pop(), a: q.length })`],
  ])
  swaps('sort-objects', [
    ['another one', `${typed} const k = new K(q, []); f({ «b: k.x.pop()», «a: q.length» })`],
  ])
  keeps('sort-objects', [
    [
      'in its own method',
      'class K { q = []; o = { x: this.q }; f() { return { b: this.o.x.pop(), a: this.q.length } } }',
    ],
  ])
})

describe('a factory', () =>
  changing([
    ['of a function', 'const make = x => () => x.pop(), f = make($)', 'f()'],
    ['of a callback', 'const make = x => () => x.pop(), f = make($)', 'xs.map(f)'],
    ['that is curried', 'const make = x => n => m => () => x.pop(), f = make($)(1)(2)', 'f()'],
    ['of an object', 'const make = x => ({ x }), o = make($)', 'o.x.pop()'],
    ['of a method', 'const make = x => ({ run() { x.pop() } }), o = make($)', 'o.run()'],
    ['that is destructured', 'const make = x => ({ f: () => x.pop() }), { f } = make($)', 'f()'],
    ['that is a method', 'const o = { f() { return this.x }, x: $ }, x = o.f()', 'x.pop()'],
    ['that gives its argument back', 'const same = x => x, y = same($), z = same(y)', 'z.pop()'],
  ]))

describe('what a holder shares', () =>
  valuePairs({
    kept: [
      ['a read through it', 'const q = [], o = { q }', 'q.pop()', 'o.q.length'],
      ['a read of all of it', 'const q = [], o = { p: { q } }', 'q.pop()', 'JSON.stringify(o)'],
      ['two holders', 'const q = [], o = { q }, p = { q }', 'o.q.pop()', 'p.q.length'],
    ],
    sorted: [
      ['another property', 'const q = [], o = { q, r: [] }', 'q.pop()', 'o.r.length'],
      ['a replaced property', 'const q = [], o = { q }', 'o.q = []', 'q.length'],
      ['a change of the holder', 'const q = [], all = [q]', 'all.pop()', 'q.length'],
      ['a copy', 'const q = [], o = { x: [...q], y: { ...q } }', 'o.x.pop() + o.y.n++', 'q.length'],
      ['a fresh holder', 'function f(x) { const o = { all: [x] }; o.all.push(1) }', 'f(q)'],
      [
        'instances with their own state',
        'class K { constructor(x) { this.x = x } f() { this.x.pop() } } const k = new K([]), l = new K([])',
        'k.f()',
        'l.f()',
      ],
    ],
  }))
