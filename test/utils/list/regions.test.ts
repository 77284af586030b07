import { describe } from 'vitest'

import { keeps, swaps } from '../../support/pairs.ts'
import { table } from '../../support/table.ts'

describe('region comments inside an element', () => {
  const around = inside => `x = { «b() {\n${inside}\n}», «a» }`
  keeps(
    'sort-objects',
    [
      '// #region',
      '// #endregion',
      '// #endregion\n// #region',
      '// #else',
      '/* c8 ignore start */',
      '/* eslint-disable no-undef */',
      '// oxlint-disable no-undef',
    ].map(inside => [inside, around(inside).replace(/[«»]/g, '')]),
  )
  swaps(
    'sort-objects',
    [
      '// #region\n// #endregion',
      '// #if A\n// #else\n// #endif',
      '/* v8 ignore start */ /* v8 ignore stop */',
      '/* eslint-disable no-undef */ /* eslint-enable no-undef */',
    ].map(inside => [inside, around(inside)]),
  )
})

describe('directives', () => {
  keeps('sort-objects', [
    [
      'a region that ends for this rule alone',
      'x = { c,\n/* eslint-disable */\nb,\n/* eslint-enable perfectionist/sort-objects */\na }',
    ],
    ['an oxlint region in a line comment', '// oxlint-disable\nx = { b, a }'],
    ['an oxlint line', 'x = { b, a } // oxlint-disable-line'],
  ])
  swaps('sort-objects', [
    ['around an exempt list', 'x = {\n«d: {\n// oxlint-disable-next-line\nb, a }»,\n«c» }'],
    ['before a region on its line', 'x = { «b», «a» } /* eslint-disable */'],
  ])
})

describe('overloads arrive as one run', () => {
  const F = 'function f(): 1;\nfunction f() {}'
  table(
    'sort-modules',
    ["import 'x'", "export * from 'x'", ';'].map(other => [
      `past ${other}`,
      `function g() {}\n${other}\n${F}`,
      `${F}\n${other}\nfunction g() {}`,
    ]),
  )
  table('sort-classes', [
    [
      'past a stray ;',
      'class C {\ng() {};\nf(): 1;\nf() {}\n}',
      'class C {\nf(): 1;\nf() {};\ng() {}\n}',
    ],
  ])
})
