import { describe } from 'vitest'

import { keeps, STRICT, swaps, valuePairs } from '../../support/pairs.ts'

const COUNTER = 'class C { n = 0; bump() { return this.n++ } }'

describe('places', () =>
  valuePairs({
    kept: [
      ['a write and a read', 'let i', 'i = 1', 'i'],
      ['an object and its property', 'const o = {}', 'o.x++', 'show(o)'],
      ['an unknown property', 'const o = {}', 'delete o[k]', 'o.x'],
      ['a destructuring assignment', 'let i', '[i] = xs', 'i'],
      ['an alias', 'const o = {}, p = o', 'p.x++', 'o.x'],

      ['an alias by assignment', 'let p; p = o', 'p.x++', 'o.x'],
      ['an item', 'const stack = []', 'stack.at(-1).n++'],
      ['an item with a name', 'const m = new Map(), item = m.get(1)', 'item.n++', 'm.get(k).n'],
      ['a choice of receivers', 'let p, q', '(p ?? q).readInt()', 'q.at'],
      ['an alias that is spread', 'const o = {}, p = o', 'o.x++', '{ ...p }'],
      ['what a function returns', 'const o = {}, get = () => o', 'get().n++', 'o.n'],
    ],
    sorted: [
      ['two properties', 'const o = {}', 'o.x++', 'o.y++'],
      ['a copy of a value', 'const o = {}, n = o.n', 'o.n++', 'n'],
      ['a shadowed name', 'let i', 'i++', '(i => i)(1)'],
      ['a function that is not called', 'let i', '() => i++', 'i'],
      [
        'two results',
        'function f() { const o = {}; return o } const p = f(), q = f()',
        'p.n++',
        'q.n++',
      ],
    ],
  }))

describe('code of this file', () =>
  valuePairs({
    kept: [
      ['mutual recursion', 'let i; function f() { g() } function g() { i++; f() }', 'f()', 'i'],
      ['a parameter', 'const u8 = r => r.bytes[r.at++]', 'u8(input)'],
      ['the default of a parameter', 'const q = [], f = (from = q) => from.pop()', 'f()'],
      ['a wrapped function', 'let i; const f = memoize(function () { i++ })', 'f()', 'i'],
      ['a closure', 'function make() { let n; return () => n++ } const f = make()', 'f()'],
      ['a method', `${COUNTER} const c = new C()`, 'c.bump()', 'c.n'],
      ['an inherited method', `${COUNTER} class D extends C {} const d = new D()`, 'd.bump()'],
      ['a bound method', `${COUNTER} const c = new C(), f = c.bump.bind(c)`, 'f()', 'c.n'],
      ['a method of a result', `${COUNTER} const c = new C(), get = () => c`, 'get().bump()'],
      ['a destructured method', 'let i; const o = { f() { i++ } }, { f } = o', 'f()', 'i'],
      [
        'a destructured arrow field',
        'class K { n; f = () => this.n++ } const k = new K(), { f } = k',
        'f()',
        'k.n',
      ],
      [
        'a detached arrow field',
        'class K { n; f = () => this.n++ } const k = new K(), f = k.f',
        'f()',
        'k.n',
      ],
      [
        'a function that a literal holds by name',
        'function make() { let n; const id = () => n++; return { id } } const c = make()',
        'c.id()',
      ],
      [
        'a callback in a literal',
        'let i; const make = ({ setup }) => setup()',
        'make({ setup: () => i++ })',
        'i',
      ],
      [
        'a named function expression that a literal holds',
        'function make() { let n; const id = function id() { return n++ }; return { id } } const c = make()',
        'c.id()',
      ],
      ['a constant key', 'let i; const o = { f() { i++ } }, key = "f"', 'o[key]()', 'i'],
      ['a method of a literal', 'let i', '({ f() { i++ } }).f()', 'i'],
      ['call', 'function f() { this.n++ }', 'f.call(o)', 'o.n'],
      ['a getter', 'let i; const o = { get id() { return i++ } }', 'o.id'],
      ['a setter', 'let i; const o = { set id(to) { i = to } }', 'o.id = 1', 'i'],
      ['a constructor', 'class K { static n; id = K.n++ }', 'new K()'],
      [
        'super',
        'class K { constructor(q) { q.pop() } } class L extends K { constructor(x, q) { super(q) } }',
        'new L(1, q)',
        'q[0]',
      ],
      [
        'a destructured argument',
        'const f = ({ q }) => q.pop()',
        'f({ q: queue })',
        'queue.length',
      ],
      ['a choice of arguments', 'const f = q => q.pop()', 'f(x ? p : q ?? r)', 'r.length'],
      [
        'a getter that is destructured',
        'let i; const o = { get id() { return i++ } }; function f() { const { id } = o; return id }',
        'f()',
      ],
      ['a generator', 'let i; function* g() { yield i++ }', '[...g()]', 'i'],
      ['a tag', 'let i; const tag = () => i++', 'tag`x`'],
      [
        'a prototype method',
        'function P() {} P.prototype.u8 = function () { this.i++ }; const p = new P()',
        'p.u8()',
      ],
      [
        'a named prototype method',
        'function P() {} function f() { this.i++ } P.prototype.u8 = f; const p = new P()',
        'p.u8()',
      ],
      [
        'a prototype literal',
        'function P() {} P.prototype = { u8() { this.i++ } }; const p = new P()',
        'p.u8()',
      ],
      ['a callback', 'let i', 'xs.map(() => i++)', 'i'],
      [
        'a callback that a constructor calls',
        'let i; class K { constructor(f) { f() } }',
        'new K(() => i++)',
        'i',
      ],
    ],
    sorted: [
      ['locals', 'function f(n) { const all = []; all.push(n++); return all }', 'f(x)'],
      ['a fresh argument', 'function f(o) { o.seen = true; return o }', 'f({ shared })'],
      ['a local instance', `${COUNTER} function f() { const c = new C(); return c.bump() }`, 'f()'],
      ['two instances', `${COUNTER} const c = new C(), d = new C()`, 'c.bump()', 'd.bump()'],
      ['fresh instances', 'class K { constructor(x) { this.x = x } }', 'new K(x)'],
      [
        'a subclass',
        'let i; class K {} class L extends K { constructor() { super() } }',
        'new L()',
        'i++',
      ],
      ['a pure method called next', 'const o = { next: n => n + 1 }', 'o.next(1)'],
      ['a pure function and a write', 'let i; const f = n => n * 2', 'f(1)', 'i++'],
      ['a namesake on an import', `import c from './c'; ${COUNTER}`, 'c.bump()'],
      [
        'a callback that a constructor stores',
        'let i; class K { constructor(f) { this.f = f } }',
        'new K(() => i++)',
        'i',
      ],
    ],
  }))

describe('functions that are reached indirectly', () =>
  valuePairs({
    kept: [
      ['a table of handlers', 'let i; const all = { u8: () => i++ }, f = t => all[t]()', "f('u8')"],
      ['an array of handlers', 'let i; const all = [() => i++]', 'all[0]()'],
      [
        'a method with a computed key',
        'let i; const k = Symbol(), o = { [k]: () => i++ }',
        'o[k]()',
      ],
      [
        'a made callback',
        'function make() { let i; return () => i++ } const id = make()',
        'Array.from(xs, id)',
      ],
      ['a bound callback', 'let i; function f() { i++ } const g = f.bind(o)', 'xs.map(g)'],
      ['new this', 'let i; class K { id = i++; static of() { return new this() } }', 'K.of()'],
      [
        'this.constructor',
        'class K { constructor() { this.id = this.constructor.n++ } }',
        'new K()',
      ],
      [
        'a mixin',
        'let i; const M = B => class extends B { id = i++ }; class K extends M(O) {}',
        'new K()',
      ],
      ['the base of a mixin', 'let i; class B { id = i++ } class K extends mix(B) {}', 'new K()'],
      [
        'an alias with a fallback',
        'const s = {}; function f() { const q = s.q ?? []; return q.shift() }',
        'f()',
      ],
      [
        'the start of a reduce',
        'const all = {}',
        'xs.reduce((o, x) => { o[x] = 1 }, all)',
        'all.y',
      ],
    ],
    sorted: [
      ['a table of pure handlers', 'const all = { u8: () => 1 }', 'all[t]()'],
      ['a made function that is only passed', 'let i; const id = memo(() => i++)', 'f(id)'],
    ],
  }))

describe('other code', () =>
  valuePairs({
    kept: [
      ['a mutator', '', 'q?.shift()', 'q.length'],
      ['a cursor verb', '', 'r.readInt()', 'r.skip_space()'],
      ['a capitalised verb', '', 'r.ReadInt()'],
      ['a verb on a module of the project', "import r from './r'", 'r.next()'],
      ['a verb that is bound to unseen code', 'const r = { read: open() }', 'r.read()'],
      ['exec of a global expression', 'const RE = /x/g', 'RE.exec(s)'],
      ['test of a sticky expression', 'const RE = /x/y', 'RE.test(s)'],
      ['test of a built expression', "const RE = new RegExp(x, 'g')", 'RE.test(s)'],
      ['exec of an unknown expression', '', 'RE.exec(s)'],
      ['test of an expression whose position is read', '', 'RE.test(s)', 'RE.lastIndex'],
      ['the last match', '', '/(x)/.test(s)', 'RegExp.$1'],
      ['a borrowed mutator', '', '[].shift.call(q)', '[].slice.call(q)'],
      ['Object.assign', 'const o = {}', 'Object.assign(o, x)', 'o.y'],
      ['a change and an opaque call', 'let i', 'i++', 'f()'],
    ],
    sorted: [
      ['schemas', "import { z } from 'zod'", 'z.set(z.string())', 'z.set(z.number())'],
      ['a required package', "const _ = require('lodash')", '_.take(xs)'],
      ['a name required from a package', "const z = require('zod').z", 'z.set(x)'],
      ['translations', '', "t('b')", "t('a')"],
      ['a mutator on a result', '', 'dayjs().add(1)'],
      ['a mutator on a global', '', 'Date.parse(s)', 'JSON.parse(s)'],
      ['a mutator on a literal', 'let i', '[...xs].sort()', 'i++'],
      ['words that only start like verbs', '', 'o.ready()', 'o.settings()'],
      ['built-ins that read', 'let i', 'Math.max(s.slice(1), map.get(k))', 'i++'],
      ['exec of a plain expression', 'const RE = /x/i', 'RE.exec(s)'],
      ['a write in the callback of an opaque call', 'let i', 'on(() => i++)', 'f()'],
    ],
  }))

describe('suspending', () =>
  valuePairs({
    kept: [
      ['another await', '', 'await x', 'await y'],
      ['an opaque call', '', 'await x', 'f()'],
      ['a reassigned variable', 'let i; i = 1', 'await x', 'i'],
      ['a property', 'const o = {}', 'await x', 'o.y'],
      ['an unknown property', 'const o = {}', 'await x', 'o[k]'],
      ['a property read by a function', 'const o = {}, f = ({ y }) => y', 'await x', 'f(o)'],
    ],
    sorted: [
      ['a constant', 'const c = f()', 'await x', 'c'],
      ['a property of an import', "import o from 'o'", 'await x', 'o.y + o[k]'],
      ['an await in a called function', 'const f = async () => { await 1 }', 'f()'],
    ],
  }))

describe('strict', () =>
  valuePairs(
    {
      kept: [
        ['two opaque calls', '', 'f()', 'new G()'],
        [
          'a property of an import',
          "import process from 'node:process'",
          'load()',
          'process.env.P',
        ],
        ['an opaque call and a property', 'const o = {}', 'f()', 'o[k]'],
        ['an opaque call inside a function', 'const g = () => f()', 'g()'],
      ],
      sorted: [
        ['an opaque call and a constant', 'const c = 1', 'f()', 'c'],
        ['pure functions', 'const f = n => n + 1', 'f(1)'],
        ['two properties', 'const o = {}', 'o.x', 'o.y'],
      ],
    },
    STRICT,
  ))

describe('a definition and an opaque call, under strict', () => {
  keeps(
    'sort-variable-declarations',
    [
      ['a function in an argument', 'const z = 1, a = f({ get: () => z })'],
      ['a function elsewhere', 'const o = { get: () => z }; const z = 1, a = f(o)'],
    ],
    STRICT,
  )
  keeps('sort-classes', [['a field', 'class K { z = 1; a = f({ get: () => this.z }) }']], STRICT)
  keeps(
    'sort-modules',
    [['a class', 'class Z {}\nclass A { static x = f({ get: () => Z }) }']],
    STRICT,
  )
  swaps(
    'sort-variable-declarations',
    [['no function uses it', 'const «z = 1», «a = f()»; g(z)']],
    STRICT,
  )
  swaps('sort-classes', [['nothing reads the field', 'class K { «z = 1;» «a = f();» }']], STRICT)
})

describe('the work budget', () => {
  const chain = length =>
    Array.from({ length }, (_, index) => `function f${index}() { f${index + 1}() }\n`).join('') +
    `function f${length}() {}\n`
  const setup = { filename: 'case.js', parser: 'espree' }
  swaps('sort-objects', [['within it', `${chain(100)}x = { «b: f0()», «a: f0()» }`]], setup)
  const calls = Array.from({ length: 100 }, (_, index) => `k${999 - index}: f0()`)
  keeps('sort-objects', [['past it', `${chain(1000)}x = { ${calls} }`]], setup)
})

describe('class members', () => {
  keeps('sort-classes', [
    ['through a method', 'class K { z = 1; a = this.m(); m() { return this.z } }'],
    [
      'through an arrow field',
      'class K { m = () => this.z; z = 1; a = this.m() }',
      { options: { groups: ['unknown'] } },
    ],
    ['through a private getter', 'class K { z = 1; a = this.#m; get #m() { return this.z } }'],
    ['a static block', 'class K { static { K.q = 2 } static y = this.q }'],
    ['a reader in a field', 'class K { read = open(); c = this.read(); b = this.read() }'],
    ['a counter', 'class K { b = i++; a = i++ }'],
    [
      'a computed key',
      'const z = Symbol(); class K { [z] = 1; a = this.m(); m() { return this[z] } }',
    ],
    ['a component', 'class K { Z = class {}; a = <this.Z /> }', { filename: 'case.tsx' }],
    [
      'a bound field as a callback',
      'class K { a = this.m.bind(this); z = 1; b = xs.map(this.a); m() { return this.z } }',
    ],
    [
      'a getter of a mixin',
      'const M = B => class extends B { get m() { return this.z } }; class K extends M(O) { z = 1; a = this.m }',
    ],
    [
      'decorators that change their target',
      'const on = path => target => { target.paths.push(path) }; class K { @on(1) b() {} @on(2) a() {} }',
    ],
    [
      'a declared reader',
      'declare class R { read(): 1 } const r = new R(); class K { b = r.read(); a = r.read() }',
    ],
  ])
  swaps('sort-classes', [
    ['injected fields', 'class K { «b = inject(B);» «a = inject(A);» }'],
    [
      'signals',
      'class K { a = signal(0); «c = computed(() => this.a());» «b = computed(() => this.a());» }',
    ],
    [
      'a computed signal named like a verb',
      'class K { nextId = computed(() => 1); «z = this.nextId();» «y = inject(Y);» }',
    ],
    [
      'a signal named like a verb',
      'class K { nextId = signal(1); «z = computed(() => this.nextId());» «y = inject(Y);» }',
    ],
    ['bound methods', 'class K { «b = this.m.bind(this);» «a = 1;» m() { this.a++ } }'],
    ['static and instance fields', 'class K { «a = i++;» «static b = i++;» }'],
    [
      'an ignored callback',
      'class K { «b = 1;» «a = lazy(() => this.b);» }',
      { options: { ignoreCallbackDependenciesPatterns: ['^lazy$'] } },
    ],
  ])
})

describe('other lists', () => {
  keeps('sort-objects', [
    ['an assignment pattern', '({ b, a = b } = o)'],
    ['a pattern that declares again', 'var b; var { b, a = b } = o'],
    [
      'getters',
      'let i; const o = { get a() { return i++ }, get b() { return i++ } }, { b, a } = o',
    ],
    ['one target twice', '({ b: x, a: x } = o)'],
    ['yield', 'function* g() { return { b: yield, a: yield } }'],
  ])
  swaps('sort-objects', [
    ['a plain assignment pattern', '({ «b = f()», «a = f()» } = o)'],
    [
      'a pattern, but not the object that it writes to',
      'let x, y; o = { b: ({ «y», «x = d» } = s), a: y }',
    ],
  ])
  keeps('sort-variable-declarations', [
    ['through a function', 'let b = () => z, z = 1, a = b()'],
    ['a counter', 'let b = i++, a = i++'],
    ['resources', 'using b = open(), a = open()'],
  ])
  swaps('sort-variable-declarations', [['a definition and a call', 'let «b = 1», «a = f()»']])
  keeps('sort-modules', [
    ['a merged base class', 'interface Z {}\nclass Z {}\nclass A extends Z {}'],
    [
      'through a function',
      'class Z {}\nclass A { static x = f() }\nfunction f() { return new Z() }',
    ],
    ['decorator metadata', 'export default class Z {}\nclass A { @D x: Z }'],
    ['nullable decorator metadata, if strict', 'class Z {}\nclass A { @D x: Z | null }', STRICT],
    ['static fields', 'class B { static x = i++ }\nclass A { static x = i++ }'],
  ])
  swaps('sort-modules', [['instance fields', '«class B { x = i++ }»\n«class A { x = i++ }»']])
  keeps('sort-objects', [
    [
      'a function of a namespace',
      'namespace N { let n; export function id() { return n++ } } o = { b: N.id(), a: N.id() }',
    ],
    [
      'an arrow of a namespace',
      'namespace N { let n; export const id = () => n++ } o = { b: N.id(), a: N.id() }',
    ],
  ])
  keeps('sort-classes', [
    [
      'an override',
      'class B { z = 5; a = this.f(); f() {} } class S extends B { f() { return this.z } }',
    ],
    [
      'an abstract method',
      'abstract class B { z = 5; a = this.f(); abstract f() } class S extends B { f() { return this.z } }',
    ],
    ['an arrow in a literal', 'class K { api = { f: () => this.z }; z = 2; b = this.api.f() }'],
    [
      'decorators of this file',
      'const all = [], Get = path => () => all.push(path); class K { @Get(1) b() {} @Get(2) a() {} }',
    ],
    [
      'decorators of other files, under strict',
      'class K { @Log(1) b() {} @Log(2) a() {} }',
      STRICT,
    ],
  ])
  swaps('sort-classes', [
    ['decorators of other files', 'class K { «@Log(1) b() {}» «@Log(2) a() {}» }'],
    [
      'a method of an unrelated class',
      'class B { «z = 5;» «a = this.f();» f() {} } class S { f() { return this.z } }',
    ],
  ])

  keeps('sort-enums', [
    ['two names of a number that is looked up', 'enum E { B = 0, A = 0, C = "c" } E[code]'],
    ['two names of a number, under strict', 'enum E { B = 0, A = 0, C = "c" }', STRICT],
    ['a quoted member', 'enum E { "B" = 1, A = B }'],
    ['a template key', 'enum E { B = 1, A = E[`B`] }'],
  ])
  swaps('sort-enums', [['two names of a number', 'enum E { «B = 0», «A = 0», C = "c" }']])
  keeps('sort-constructor-parameters', [
    [
      'a parameter property',
      'class K { constructor(private b, a = this.b) {} }',
      { options: { useConfigurationIf: {} } },
    ],
  ])
  keeps('sort-imports', [['a default', "const b = require('b')\nconst { a = b } = require('a')"]])
  keeps('sort-exports', [
    ['a side effect', "export * from 'z'\nimport 'polyfill'\nexport * from 'a'"],
  ])
  swaps('sort-exports', [
    ['another import', "«export * from 'z'»\nimport m from 'm'\n«export * from 'a'»"],
  ])
  keeps('sort-sets', [['entries', 'new Set([r.readB(), r.readA()])']])
  keeps('sort-maps', [['values', "new Map([['b', i++], ['a', i++]])"]])
})
