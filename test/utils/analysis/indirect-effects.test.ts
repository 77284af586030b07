// Less common ways in which the order of two values can matter.

import { describe } from 'vitest'

import { keeps, swaps, valuePairs } from '../../support/pairs.ts'

describe('an argument', () =>
  valuePairs({
    kept: [
      ['in an array pattern', 'const q = [], f = ([to]) => to.pop()', 'f([q])', 'q.length'],
      ['in a spread', 'const o = {}, f = ({ q }) => q.pop()', 'f({ ...o })', 'o.q.length'],
      ['in a rest parameter', 'const q = [], f = (...all) => all[1].pop()', 'f(1, q)', 'q.length'],
      ['that is a bound callback', 'let i; function f() { i++ }', 'xs.map(f.bind(null))', 'i'],
    ],
    sorted: [
      ['in another array', 'const q = [], f = ([to]) => to.pop()', 'f([[]])', 'q.length'],
      ['before the rest', 'const q = [], f = (x, ...all) => all[0].pop()', 'f(q, [])', 'q.length'],
      ['that is bound and only reads', 'let i; function f() { i }', 'xs.map(f.bind(null))', 'i'],
    ],
  }))

describe('a callback', () =>
  valuePairs({
    kept: [
      ['that changes the items', 'const xs = []', 'xs.map(x => x.n++)', 'xs[0].n'],
      [
        'that changes them while it adds up',
        'const xs = []',
        'xs.reduce((all, x) => x.n++, 0)',
        'xs[0].n',
      ],
      ['that a call makes for sort', 'let i; const by = () => () => i', 'i++', '[1].sort(by())'],
    ],
    sorted: [
      ['that reads the items', 'const xs = []', 'xs.map(x => x.n)', 'xs[0].n'],
      ['that changes other items', 'const xs = [], ys = []', 'xs.map(x => x.n++)', 'ys[0].n'],
    ],
  }))

describe('a function that is', () => {
  const field = (declaration, body) =>
    `class K { ${declaration}; constructor() { this.id = () => ${body} } } const k = new K()`
  valuePairs({
    kept: [
      ['assigned to an empty field', field('id', 'this.n++'), 'k.id()'],
      ['assigned over null', field('id = null', 'n++'), 'k.id()'],
      ['assigned over undefined', field('id = undefined', 'n++'), 'k.id()'],
      ['a default', 'let i; const { id = () => i++ } = o', 'id()'],
    ],
    sorted: [
      ['assigned, and only reads', field('id', 'this.n'), 'k.id()'],
      ['a default, and only reads', 'let i; const { id = () => i } = o', 'id()'],
    ],
  })
  keeps('sort-objects', [
    ['called by a later default', 'function f({ b = () => z, z = 1, c = b() }) {}'],
  ])
})

describe('an alias', () => {
  valuePairs({
    kept: [
      ['after &&', 'const o = {}, p = ok && o', 'p.x++', 'o.x'],
      ['from the first branch', 'const o = {}, p = ok ? o : null', 'p.x++', 'o.x'],
      ['from the second branch', 'const o = {}, p = ok ? null : o', 'p.x++', 'o.x'],
      ['from an array pattern', 'const o = [], [p] = o', 'p.x++', 'o[0].x'],
      ['from either branch', 'const n = {}, o = {}, p = ok ? n : o', 'p.x++', 'o.x'],
      ['after ??', 'const n = g(), o = {}, p = n ?? o', 'p.x++', 'o.x'],
      ['after ||', 'const n = g(), o = [], p = n || o', 'p.push(1)', 'o.length'],
      ['from a later assignment', 'const n = {}, o = {}; let p = n; p = o', 'p.x++', 'o.x'],
      ['from an early return', 'const o = {}; function f() { if (ok) return o }', 'f().x++', 'o.x'],
      ['from a returned branch', 'const n = {}, o = {}, f = () => ok ? n : o', 'f().x++', 'o.x'],
      ['in a cycle', 'let n, o = {}, p = n; n = p; p = o', 'n.x++', 'o.x'],
    ],
    sorted: [
      ['from other branches', 'const m = {}, n = {}, o = {}, p = ok ? m : n', 'p.x++', 'o.x'],
      ['from other assignments', 'const n = {}, o = {}; let p = {}; p = n', 'p.x++', 'o.x'],
      [
        'that a function copies',
        'const o = {}; function f() { const p = { ...o }; return p }',
        'f().x++',
        'o.y',
      ],
      ['before &&', 'const o = {}, p = o && {}', 'p.x++', 'o.x'],
      ['from a condition', 'const o = {}, p = o ? {} : null', 'p.x++', 'o.x'],
    ],
  })
  keeps('sort-objects', [['from a loop', 'for (const p of all) f({ b: p.x++, a: all[0].x })']])
  swaps('sort-objects', [
    ['from another loop', 'for (const p of some) f({ «b: p.x++», «a: all[0].x» })'],
  ])
})

describe('a nested object', () =>
  valuePairs({
    kept: [
      ['that writes a property', 'const o = {}', '{ d: o.x++, c: o.x }', 'o.x'],
      ['that calls a function', 'let i; const f = () => i++', '{ d: f(), c: f() }', 'i'],
      ['that reads', 'let i, j', '{ d: j++, c: j + i }', 'i++'],
    ],
    sorted: [],
  }))

describe('a method', () => {
  const classes = 'let i; class A { f() { i++ } }'
  const throughSuper = call => `${classes} class B extends A { f() {} g() { ${call} } }`
  const throughThis = call => `let i; const o = { f() { i++ }, g() { ${call} }, h() {} }`
  valuePairs({
    kept: [
      ['of the superclass', throughSuper('super.f()'), 'new B().g()', 'i'],
      ['of the same literal', throughThis('this.f()'), 'o.g()', 'i'],
      [
        'of a mixin without a base',
        `${classes} const m = () => A; class B extends m() {}`,
        'new B().f()',
        'i',
      ],
    ],
    sorted: [
      ['that overrides the one that writes', throughSuper('this.f()'), 'new B().g()', 'i'],
      ['beside the one that writes', throughThis('this.h()'), 'o.g()', 'i'],
    ],
  })
})

describe('a setter', () => {
  const preamble = 'let i; const o = { set x(value) { i++ } }'
  valuePairs({
    kept: [['that is assigned to', preamble, 'o.x = 1', 'i']],
    sorted: [['that is only read', preamble, 'o.x', 'i']],
  })
})

describe('computed keys', () => {
  const object = (first, second) => `const p = 'a', n = 1; x = { ${first}, ${second} }`
  keeps('sort-objects', [
    ['that are joined to the same text', object("[p + 'b']: 1", 'ab: 2')],
    ['that add up to the same number', object('[n + 1]: 1', '2: 2')],
    ['whose constants form a cycle', "const p = q + 'a', q = p + 'b'; x = { [p]: 1, a: 2 }"],
    ['that a template makes the same', object('z1: 1', '[`z${n}`]: 2')],
  ])
  swaps('sort-objects', [
    ['that are joined to different texts', object("«[p + 'c']: 1»", '«ab: 2»')],
    ['that add up to different numbers', object('«[n + 2]: 1»', '«2: 2»')],
    ['that a template makes different', object('«z2: 1»', '«[`z${n}`]: 2»')],
  ])
})

describe('a set', () => {
  keeps('sort-sets', [
    ['that is assigned to an array pattern', "[first] = new Set(['b', 'a'])"],
    ['whose items are yielded', "function* f() { yield* new Set(['b', 'a']) }"],
  ])
  swaps('sort-sets', [
    ['that is assigned to a variable', "all = new Set([«'b'», «'a'»])"],
    ['that is yielded whole', "function* f() { yield new Set([«'b'», «'a'»]) }"],
  ])
})
