import { describe, expect, it } from 'vitest'

import { rules } from '../index.ts'
import { fix, lint } from './support/lint.ts'
import {
  ANGULAR_PARSERS,
  COMPONENT_PARSERS,
  FLOW_PARSERS,
  SCRIPT_PARSERS,
  TYPESCRIPT_PARSERS,
} from './support/parsers.ts'

const OPTIONS = {
  'sort-arrays': [{ useConfigurationIf: { matchesAstSelector: 'ArrayExpression' } }],
  'sort-constructor-parameters': [{ useConfigurationIf: { matchesAstSelector: '*' } }],
  'sort-imports': [{ mergeDuplicates: true }],
}
const ALL_RULES = Object.fromEntries(Object.keys(rules).map(name => [name, OPTIONS[name] ?? []]))

/** Runs rows of `[title, code, output]` through all rules. Without `output`, the code must stay. */
function check(parsers, rows) {
  describe.each(Object.entries(parsers))('%s', (_, setup) => {
    it.each(rows)('%s', (...[, code, output = code]) => {
      expect(fix(code, { ...setup, rules: ALL_RULES })).toMatchObject({ left: [], output })
    })
  })
}

const only = (name, parsers) => ({ [name]: parsers[name] })

describe('JavaScript', () => {
  check(SCRIPT_PARSERS, [
    [
      'imports',
      "import { d, c } from 'b'\nimport a from 'a'",
      "import a from 'a'\nimport { c, d } from 'b'",
    ],
    ['effects', 'let n = 0; f({ c: 1, b: n++, a: n++ })', 'let n = 0; f({ b: n++, a: n++, c: 1 })'],
    ['fields', 'class A { c = 1; b = 1; a = this.b }', 'class A { b = 1; a = this.b; c = 1; }'],
    ['keys that are read in order', 'const o = { b: 1, a: 2 }; f(Object.keys(o)[0])'],
    ...['(tabs) {', '() { let tabs;'].map(head => [
      `keys out of a function that hides its own name, as in tabs${head}`,
      `function tabs${head} return { b: 1, a: 2 } }\nf(Object.keys(tabs())[0])`,
    ]),
  ])
})

describe('TypeScript', () => {
  check(TYPESCRIPT_PARSERS, [
    [
      'an interface that extends nothing',
      'interface Z {}\ntype X = Z & Y',
      'type X = Y & Z\ninterface Z {}',
    ],
    ['heritage', 'class A implements a.Z, B<1> {}', 'class A implements B<1>, a.Z {}'],
    [
      'overloads behind names',
      'interface Y { (a: 1): 1 }\ninterface Z { (a: 2): 2 }\nlet x: Z & Y',
    ],
    [
      'inherited overloads',
      'interface W { f(): 1 }\ninterface Y extends W {}\ntype Z = (() => 2)\nlet x: Z & Y',
    ],
    [
      'overloads of a type named like a value',
      'const Y = 1, Z = 1\ntype Y = () => 1\ntype Z = () => 2\nlet x: Z & Y',
    ],
    [
      'overloads of declared functions',
      'declare function y(): 1\ndeclare function z(): 2\nlet x: typeof z & typeof y',
    ],
    ['a type parameter', 'type X<T> = T & A\nfunction f<U>(x: U & A) {}'],
    ['a type on one line', 'type X = { b: 1, a: 2 }', 'type X = { a: 2, b: 1 }'],
    ['two orders of one literal', "f({ b: 'b', a: -1 }, { a: -1, 'b': 'b' })"],
    ['overloads in parentheses', 'let x: ((z: 1) => 1) & ((a: 2) => 2)'],
    ['parentheses in a union', 'let x: (Z) | A', 'let x: A | (Z)'],
    ['a type that must stay last', 'type X<T> = T extends [Z | infer A extends B] ? 1 : 2'],
    ['decorator metadata of a field', 'class Z {}\nclass A { @d z: Z }'],
    ['decorator metadata in parentheses', 'class Z {}\nclass A { @d z: (Z) }'],
    [
      'decorator metadata of a parameter',
      'class Z {}\n@d class A { constructor(private z: Z) {} }',
    ],
    ['a class in a decorator', 'class Z {}\nclass A { @d(Z) z }'],
    ['a type that is not emitted', 'class Z {}\nclass A { z: Z }', 'class A { z: Z }\nclass Z {}'],
    ['enums that use enums', 'enum Z { z = 1 }\nenum A { a = Z.z }'],
    ['a member that hides a variable', 'const z = 0\nenum E { z = 1, a = z }'],
    ['an enum that is read in order', "enum E { b = 'b', a = 'a' }\nf(Object.values(E)[0])"],
    ['an enum with a member of its name', "enum E { z = 'z', E = 'e' }\nf(Object.keys(E)[0])"],
    ['such an enum, read backwards', 'enum E { z = 1, E = 1 }\nf(E[1])'],
    ['an enum that is read backwards', 'enum E { b = 1, a = 1 }\nf(E[1])'],
    [
      'an enum that is only looked up',
      "enum E { b = 'b', a = 'a' }\nf(E.a)",
      "enum E { a = 'a', b = 'b' }\nf(E.a)",
    ],
    [
      'keys that a decorator reads',
      'const o = { b: 1, a: 2 }\nclass A { @d(Object.keys(o)[0]) z }',
    ],
    ['inference', 'f({ b: x => x, a: y => y })'],
    ['type arguments', 'f<T>([{ b: x => x, a: y => y }])', 'f<T>([{ a: y => y, b: x => x }])'],
    [
      'methods without a body',
      'class A { b = this.g(); a = this.g(); g(): 1; g() { return 1 } }',
      'class A { a = this.g(); b = this.g(); g(): 1; g() { return 1 } }',
    ],
    [
      'an abstract method, which may do anything',
      'abstract class A { b = this.f(); a = this.f(); abstract f(): 1 }',
    ],
    ['an exported alias', 'export import z = Z.z\nimport a = A.a'],
  ])

  describe.each(Object.entries(TYPESCRIPT_PARSERS))('%s', (name, setup) => {
    it('knows abstract members', () => {
      const options = { groups: ['abstract-method', 'method'] }
      const { output } = fix('abstract class A { a() {} abstract b(): 1; }', {
        ...setup,
        rules: { 'sort-classes': [options] },
      })
      expect(output).toBe('abstract class A { abstract b(): 1; a() {} }')
    })

    it('keeps the inference of props', () => {
      const tsx = { ...setup, filename: 'case.tsx', rules: ALL_RULES }
      expect(lint('<A b={x => x} a={y => y} />', tsx)).toEqual([])
      expect(lint('<A<T> b={x => x} a={y => y} />', tsx)).toHaveLength(1)
    })

    it('reads import attributes', () => {
      const word = name.endsWith('5') ? 'assert' : 'with'
      const code = attributes =>
        `import a from 'a' ${word} { ${attributes} }\nimport { b } from 'a'`
      expect(fix(code("z: 'z', y: 'y'"), { ...setup, rules: ALL_RULES }).output).toBe(
        code("y: 'y', z: 'z'"),
      )
    })
  })
})

describe('Flow', () => {
  check(FLOW_PARSERS, [
    ['heritage', 'class A implements Z, B<1> {}', 'class A implements B<1>, Z {}'],
    ['an enum', 'function f() {}\nenum E { B, A }\nclass A { static a = E.A }'],
    ['an exported enum', 'function f() {}\nexport enum E { A }\nclass A { static a = E.A }'],
    ['overloads', 'function z() {}\ndeclare function a(): 1;\nfunction a() {}'],
    ['a cast of a function', 'let n = 0; const next = (() => n++: F); f({ b: next(), a: next() })'],
    [
      'a cast of a callee',
      'let n = 0; const next = () => n++; f({ b: (next: F)(), a: (next: F)() })',
    ],
    ['a cast of an object', 'const o = ({ b: 1, a: 2 }: O); f(Object.keys((o: any))[0])'],
    ['a cast of a plain value', 'f({ b: (1: T), a: 2 })', 'f({ a: 2, b: (1: T) })'],
    ['a class in a decorator', 'class Z {}\nclass A { @d(Z) z }'],
    [
      'fields',
      'class A { +c: T; declare b: T; -a: T = 1; }',
      'class A { -a: T = 1; declare b: T; +c: T; }',
    ],
    [
      'imports of types',
      "import typeof B from 'b'\nimport { typeof D, type C } from 'a'\nimport E from 'b'",
      "import { type C, typeof D } from 'a'\nimport typeof B from 'b'\nimport E from 'b'",
    ],
    [
      'types',
      'type Z = {| b: 1, ...Y, a: 2 |} | B & A\nopaque type Y: S = { b: 1, a: 2, ... }\ninterface I extends Z, A { b: 1, a: 2 }',
    ],
    [
      'declarations',
      "declare class Z { b: 1, a: 2 }\ndeclare var y: 1\ndeclare opaque type X\ndeclare module 'm' { declare export function f(): 1 }\ndeclare export * from 'z'\ndeclare export { b, a } from 'a'",
    ],
  ])

  check(only('@babel/eslint-parser with Flow', FLOW_PARSERS), [
    ['an export before the braces', "export v, { b, a } from 'm'", "export v, { a, b } from 'm'"],
    ['exports without braces', "export v, * as a from 'm'"],
  ])

  check(only('hermes-eslint', FLOW_PARSERS), [
    ['`as`', 'const o = { b: 1, a: 2 } as const; f(Object.keys(o as O)[0])'],
    [
      'a component',
      'component A(b: T, a: T) { return <B d={b} c={a} /> }',
      'component A(b: T, a: T) { return <B c={a} d={b} /> }',
    ],
    [
      'a prop that is read in order',
      "component A('of' as o: T, ...rest: R) { return Object.keys(o)[0] }\nf(<A of={{ b: 1, a: 2 }} />)",
    ],
    [
      'a hook with effects',
      'let n = 0; hook useNext() { return n++ }\nf({ b: useNext(), a: useNext() })',
    ],
    ['what a hook returns', 'hook useO() { return { b: 1, a: 2 } }\nf(Object.keys(useO())[0])'],
  ])
})

describe('templates', () => {
  check(ANGULAR_PARSERS, [
    [
      'no list',
      '<!-- Rows. -->\n<p b="1" [a]="{ d: 1, c: [2, 1] }">{{ z | y }}</p>\n@switch (x) { @case (2) {} @case (1) {} }',
    ],
  ])

  check(
    {
      ...only('svelte-eslint-parser', COMPONENT_PARSERS),
      ...only('vue-eslint-parser', COMPONENT_PARSERS),
    },
    [
      [
        'a script',
        '<script lang="ts">\nf({ b: x => x, a: y => y }, { d: 1, c: 2 })\n</script>',
        '<script lang="ts">\nf({ b: x => x, a: y => y }, { c: 2, d: 1 })\n</script>',
      ],
    ],
  )

  check(only('astro-eslint-parser', COMPONENT_PARSERS), [
    ['an unquoted value before `/>`', '<img width=10 alt="x"/>'],
    ['an unquoted value and a space', '<img width=10 alt="x" />', '<img alt="x" width=10 />'],
    ['an unquoted value that is not last', '<img c=1 b="x" d="x"/>', '<img b="x" c=1 d="x"/>'],
    ['attributes that touch', '<img c="x"b=1 />', '<img b=1 c="x" />'],
    ['shorthands and templates', '<A c=`x` {b} a />', '<A a {b} c=`x` />'],
    [
      '`---` after a `require`',
      "---\nconst b = require('b')\nconst a = require('a')\n---\n<p />",
      "---\nconst a = require('a')\nconst b = require('b')\n---\n<p />",
    ],
    ['`---` after declarations', '---\nlet b = 1, a\n---\n<p />', '---\nlet a, b = 1\n---\n<p />'],
  ])
})
