import { describe, expect, it } from 'vitest'

import { exportedNamesIn } from '../../../utils/project/facts/exports.ts'
import { importsIn, specifiersIn } from '../../../utils/project/facts/imports.ts'

const shown = ({ kind, names, specifier }) =>
  `${kind} ${specifier} ${names ? `[${names}]` : 'whole'}`

describe('the imports in a text', () => {
  it.each([
    ["import './a'", 'static ./a []'],
    [
      "import a, { b as c, default as d, 'e f' as g } from './a'",
      'static ./a [default,b,default,e f]',
    ],
    ['import{a}from"./a"', 'static ./a [a]'],
    ["import { as, from } from './a'", 'static ./a [as,from]'],
    ["import a, * as b from './a'", 'static ./a whole'],
    [
      "import /* 'x' */ {\r\n a, // from './b'\r\n 大 } /* ; */ from /**/ './a'",
      'static ./a [a,大]',
    ],
    ["import type { A } from './a'", 'type ./a [A]'],
    ["import type from './a'", 'static ./a [default]'],
    ["import type, { a } from './a'", 'static ./a [default,a]'],
    ["import { \\u0061 } from './\\x61\\u{62}\\c\\\n'", 'static ./abc [a]'],
    ["import { a, b from './a'", 'static ./a [a,b]'],
    ["import { a } from './a\r\nrun()", 'static ./a [a]'],
    ["import\nimport { a } from './a'", 'static ./a [a]'],
    ["const quote = /'/; import { a } from './a'; import { a } from './a'", 'static ./a [a]'],
    ["export { a as b } from './a'", 'static ./a [a]'],
    ["export * as a from './a'", 'static ./a whole'],
    ["export type * from './a'", 'type ./a whole'],
    ["const word = 'from '; import './a'", 'static ./a []'],
    ["import a = require('./a')", 'require ./a whole'],
    ["const { a } = require /**/ ('./a')", 'require ./a whole'],
    ["require?.('./a')", 'require ./a whole'],
    ["import(/* chunk */ './a', { with: {} })", 'dynamic ./a whole'],
    ['import(`./a/${b({ c: `${d}}` })}.js`)', 'dynamic ./a/*.js whole'],
    ["require('./a/' + b?.c('d', e[0]) + ('.' + 'js'))", 'require ./a/*.js whole'],
    ["require('./a/' + (b ? c : d + 'e'))", 'require ./a/* whole'],
    ["require('./a/' + (b, 'c'))", 'require ./a/* whole'],
    ["require(a || './b')", 'require * whole'],
    ["require('./a'", 'require ./a* whole'],
    ['import(`./a/${', 'dynamic ./a/** whole'],
    [`import(\`./\${${'a,'.repeat(500)}}\`)`, 'dynamic ./** whole'],
    ["import.meta.glob('./a/*.ts', { eager: true })", 'dynamic ./a/*.ts whole'],
    [
      "import.meta.glob<A<() => B>>(['./a/*', `./b/*`,])",
      'dynamic ./a/* whole; dynamic ./b/* whole',
    ],
    ['import.meta.url; export { a }; require < 1; require / 2; /* import', ''],
  ])('%s', (text, expected) => {
    expect(importsIn(text).map(shown).join('; ')).toBe(expected)
    for (const { specifier } of importsIn(text)) expect(specifiersIn(text)).toContain(specifier)
  })
})

describe('the names that a text exports', () => {
  it.each([
    ['export const a = 1, /**/ b: B = f(x, other), c = 3\nexport const d = 4', 'a b c d'],
    ['export let a, b', 'a b'],
    ['export async function* a() {}\nexport abstract class B {}', 'a B'],
    ['export const enum A {}\nexport declare namespace B {}', 'A B'],
    ['export function type() {}', 'type'],
    ['export default class {}', 'default'],
    ["export { a, b as c, d as 'e-f' }", 'a c e-f'],
    ["export * as a from './a'\nexport type { B } from './b'", 'a B'],
  ])('%s', (text, expected) => {
    const names = [...exportedNamesIn(`const other = 1\n${text}`)!]
    expect(names).toEqual(expect.arrayContaining(expected.split(' ')))
    expect(names).not.toContain('other')
  })

  it.each([
    "export * from './a'",
    'export = a',
    'export @sealed class A {}',
    'export const { a } = b',
    'export const a = 1, [b] = c',
    'module.exports = a',
    'exports.a = 1',
    'Object.assign(exports, a)',
  ])('may be any in %s', text => {
    expect(exportedNamesIn(text)).toBeUndefined()
  })
})
