import { describe } from 'vitest'

import { keeps, STRICT, swaps } from '../../support/pairs.ts'

const BY_LENGTH = { options: { type: 'line-length' } }

describe('equal keys', () => {
  keeps(
    'sort-objects',
    [
      ['quotes', "x = { 'a': 100, a: 1 }"],
      ['numbers', 'x = { 0xff: 100, 255: 1 }'],
      ['a constant', "const K = 'a'; x = { [K]: 100, a: 1 }"],
      ['a frozen constant', "const K = Object.freeze({ A: 'a' }); x = { [K.A]: 100, a: 1 }"],
      ['a getter and a value', 'x = { get a() {}, a: 1 }'],
    ],
    BY_LENGTH,
  )
  swaps('sort-objects', [['an accessor pair', 'x = { «set a(to) {}», «get a() {}» }']], BY_LENGTH)
  keeps('sort-jsx-props', [['props', '<A a="100" a="1" />', { filename: 'case.tsx' }]], BY_LENGTH)
  keeps('sort-maps', [['Map keys', 'new Map([[a, 100], [a, 1]])']], BY_LENGTH)
  keeps('sort-maps', [
    ['entries under as', "new Map([['a', 100] as const, ['a', 1] as const])", BY_LENGTH],
    ['entries in constants', "const z = ['k', 1], a = ['k', 2]; new Map([z, a])"],
  ])
  keeps('sort-objects', [
    ['a key that is a parameter', 'f = side => ({ top: 0, [side]: 1 })'],
    ['a key that is reassigned', "let z; z = 'a'; x = { [z]: 1, a: 0 }"],
  ])
  swaps('sort-objects', [
    ['the keys beside a parameter', 'f = a => ({ «top: 0», «left: 0», [a]: 1 })'],
    ['an imported key', "import { z } from 'm'; x = { «[z]: 1», «a: 0» }"],
  ])
  keeps('sort-enums', [
    ['aliases that are looked up', 'enum E { A = 1, Z = A, B = A }\nE[n]'],
    ['equal constants that are looked up', 'const N = 1\nenum E { Z = N, A = N }\nE[n]'],
  ])
  swaps('sort-maps', [['a string and a number', "new Map([«['1', 100]», «[1, 1]»])"]], BY_LENGTH)
})

describe('overloads', () => {
  // Without `alsoSort`, a signature splits the list and so never moves.
  const SIGNATURES = {
    options: { alsoSort: ['call-signature', 'construct-signature'], type: 'line-length' },
  }
  swaps('sort-interfaces', [
    ['signatures of two kinds', 'interface I { «new (a: string): 1;» «(): 2;» }', SIGNATURES],
  ])
  keeps(
    'sort-interfaces',
    [
      ['methods', 'interface I { "f"(a: string): 1; f(): 2 }'],
      ['call signatures', 'interface I { (a: string): 1; (): 2 }', SIGNATURES],
      ['construct signatures', 'interface I { new (a: string): 1; new (): 2 }', SIGNATURES],
    ],
    BY_LENGTH,
  )
  keeps(
    'sort-classes',
    [
      ['constructors', 'class K { constructor(a: string, b: string)\nconstructor(a) {} }'],
      ['private names', 'class K { #a(a: string, b: string)\n#a(a) {} }'],
    ],
    BY_LENGTH,
  )
  keeps(
    'sort-modules',
    [['merged interfaces', 'interface B { a(): 22222 }\ninterface B { a(): 1 }']],
    BY_LENGTH,
  )
  swaps('sort-modules', [['a type alias', '«function A() {}»\n«type A = 1;»']])
})

describe('types', () => {
  const callable = 'type B = () => 1; interface C { (): 2 } interface A extends C {}'
  keeps('sort-intersection-types', [['callable members', `${callable} type T = B & A`]])
  swaps('sort-intersection-types', [
    [
      'when asked to',
      `${callable} type T = «B» & «A»`,
      { options: { ignoreCallableTypes: false } },
    ],
    ['one callable member', 'type B = () => 1; type A = { a: A }; type T = «B» & «A»'],
  ])
  keeps('sort-heritage-clauses', [['extends', `${callable} interface I extends B, A {}`]])
  swaps('sort-heritage-clauses', [['implements', `${callable} class K implements «B», «A» {}`]])
  keeps('sort-union-types', [
    [
      'an open infer',
      'type T = X extends (B | infer A extends C) ? 1 : 2',
      { options: { order: 'desc' } },
    ],
  ])
  keeps('sort-union-types', [
    ['a comment before extends', 'type T =\n  | B // why\n  | A extends X ? 1 : 2'],
    ['a comment before an arrow', 'f = ():\n  | B // why\n  | A => 1'],
    ['a comment before as', 'f = x as\n  | B // why\n  | A as C'],
    ['parentheses before an arrow', 'f = (): (Z) | A => 1'],
    ['inner parentheses before an arrow', 'f = (): B & (Z) | A => 1'],
  ])
  swaps('sort-union-types', [
    ['a function type before an arrow', 'f = (): «(new () => 1)» | «A» => 1'],
    ['the members before the last', 'f = (): «(Z)» | «B» | A => 1'],
  ])
  keeps('sort-union-types', [
    ['a comparison after as', 'f = x as Z | A[] < 3', { options: { groups: [] } }],
  ])
  keeps('sort-intersection-types', [
    ['the types of functions', 'function z() {} function a() {} type T = typeof z & typeof a'],
    ['classes with methods', 'class Z { f() {} } class A { f() {} } type T = Z & A'],
  ])
  keeps('sort-objects', [
    ['inference', 'f({ b: x => x, a(y) {} })'],
    ['inference under as', 'f({ b: x => x, a(y) {} } as const)'],
    ['inference from a choice', 'f({ b: on ? x => x : undefined, a(y) {} })'],
    ['inference from a curried callback', 'f({ b: () => x => x, a(y) {} })'],
    ['inference from a generator', 'f({ *b(x) { yield x }, a(y) {} })'],
    ['inference for a nested callback', 'f({ b: x => x, a: { c: y => y } })'],
  ])
  swaps('sort-objects', [
    ['an annotated callback', 'f({ «b: x => x», «a: (y: 1) => y» })'],
    ['a callback without a result', 'f({ «b(x) {}», «a: y => y» })'],
    ['callbacks in JavaScript', 'f({ «b: x => x», «a: y => y» })', { filename: 'case.js' }],
    ['callbacks outside a call', 'o = { «b: x => x», «a: y => y» }'],
  ])
})

describe('observed order', () => {
  keeps('sort-objects', [
    ['the cascade', "x = { '@supports (a)': 1, '@media b': 2 }"],
    ['a computed cascade', "const b = `@media ${x}`; x = { [b]: 1, ['@layer ' + y]: 2 }"],
    ['Object.entries', 'Object.entries({ b, a } as const satisfies T)'],
    ['a fallback', 'Object.keys(o ?? { b, a })'],
    ['a frozen literal', 'Object.keys(Object.freeze({ b, a }))'],
    ['a spread literal', 'Object.keys({ ...(on && { b, a }) })'],
    ['for…in', 'for (k in { b, a }) f(k)'],
  ])
  swaps('sort-objects', [['a nested literal', 'Object.keys({ d: { «b», «a» }, c })']])
  keeps('sort-sets', [
    ['a spread', "[...(new Set(['b', 'a']) as T)]"],
    ['a spread of a constructed list', "[...new Set(new Array('b', 'a'))]"],
    ['forEach', "new Set(['b', 'a']).forEach(f)"],
    ['an export, if strict', "export const s = new Set(['b', 'a'])", STRICT],
  ])
  swaps('sort-sets', [
    ['lookups, if strict', "const s = new Set([«'b'», «'a'»]); s.has(s.size)", STRICT],
  ])
  keeps('sort-sets', [
    ['a list under as, which the rule does not look into', "new Set(['b', 'a'] as const)"],
  ])
  keeps('sort-maps', [['for…of', "for (x of new Map([['b', 1], ['a', 2]])) f(x)"]])
  keeps('sort-decorators', [['decorators, if strict', '@B @A class K {}', STRICT]])
})

describe('switch', () => {
  const rowsOf = (rows, open, close) =>
    rows.map(([title, preamble, first, second]) => [
      title,
      `${preamble}\nfunction f(p) { switch (x) {\n${open}case ${first}: return 1;${close}\n${open}case ${second}: return 2;${close}\n} }`,
    ])
  const kept = [
    ['a parameter', '', 'p', '1'],
    ['a reassigned variable', 'let v; v = 1', 'v', '1'],
    ['a call', '', 'g?.()', '1'],
    ['equal constants', 'const B = 1, A = 0x1', 'B', 'A'],
    ['computed constants', 'const C = 1, B = C << 1, A = 2', 'B', 'A'],
    ['equal properties', 'const K = { A: 1, B: 1 } as const', 'K.B', 'K.A'],
    ['equal static fields', 'class K { static A = 1; static B = 1 }', 'K.B', 'K.A'],
    ['an enum alias', 'enum E { A, B = A }', 'E.B', 'E.A'],
  ]
  const sorted = [
    ['imports', "import { A, B } from 'm'", 'B', 'A'],
    ['enum members', 'enum E { A, B }', 'E.B', 'E.A'],
    ['symbols', 'const A = Symbol(), B = Symbol()', 'B', 'A'],
  ]
  keeps('sort-switch-case', rowsOf(kept, '', ''))
  swaps('sort-switch-case', rowsOf(sorted, '«', '»'))
  keeps('sort-switch-case', [
    ['a condition under as', 'switch (true as boolean) { case b: break; case a: break; }'],
    ['a shared let', "switch (x) { case 'b': let r = 1; break; case 'a': r = 2; break; }"],
  ])
  swaps('sort-switch-case', [
    ['separate lets', "switch (x) { «case 'b': let r = 1; break;» «case 'a': let s = 2; break;» }"],
  ])
})

describe('items that are tried in turn', () => {
  const withObject = ([title, use]) => [title, `const o = { «b», «a» }; function f() { ${use} }`]
  const withoutMarks = ([title, code]) => [title, code.replace(/[«»]/g, '')]
  keeps(
    'sort-objects',
    [
      ['a return', 'for (const k in o) if (o[k].test(s)) return k'],
      ['a break', 'for (const [k, v] of Object.entries(o as T)) if (v) { hit = k; break }'],
      ['a labelled break', 'all: for (const k in o) for (x of o[k]) break all'],
      ['a yes or no', 'for (const k in o) if (!o[k]) return false'],
      ['an inner break', 'for (const k in o) switch (k) { case 1: break }'],
      ['an inner return', 'for (const k in o) on(k, () => { return k })'],
      ['find', 'Object.values(o).find(fits)'],
      ['chained replacements', 'for (const k of Object.keys(o)) s = s.replace(k, o[k])'],
    ]
      .map(withObject)
      .map(withoutMarks),
  )
  swaps(
    'sort-objects',
    [
      ['a copy', 'for (const k in o) copy[k] = o[k]'],
      ['another variable', 'let o; for (const k in o) return k'],
      ['a method of its own', 'o.find(1); o.values().find(fits)'],
    ].map(withObject),
  )
  keeps('sort-maps', [
    ['a loop', "const m = new Map([['b', 1], ['a', 2]]); for (const [k] of m) if (t(k)) break"],
    ['its keys', "const m = new Map([['b', 1], ['a', 2]]); [...m.keys()].find(fits)"],
  ])
  keeps('sort-sets', [['a loop that calls', "const s = new Set(['b', 'a']); for (x of s) f(x)"]])
})

describe('a file that sets the load order', () => {
  const code = "«export * from './b'»\n«export * from './a'»"
  keeps('sort-exports', [
    ['its exports', code.replace(/[«»]/g, ''), { filename: 'src/internal.ts' }],
  ])
  swaps('sort-exports', [
    ['another file', code, { filename: 'src/not-internal.ts' }],
    ['packages', code.replaceAll('./', ''), { filename: 'src/internal.ts' }],
  ])
})
