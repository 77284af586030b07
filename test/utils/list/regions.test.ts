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

describe('a pair of comments', () => {
  const list = (open, close, inner) => `x = {\nz,\n// ${open}\n${inner},\n// ${close}\na,\n}`
  table(
    'sort-objects',
    [
      ['BEGIN GENERATED (do not edit)', 'END GENERATED'],
      ['[START demo]', '[END demo]'],
      ['--- CUSTOM CODE START ---', '--- CUSTOM CODE END ---'],
      ['<keys sorted="no">', '</keys>'],
      ['x-release-please-start-version', 'x-release-please-end'],
      ['codegen:start { preset: barrel }', 'codegen:end'],
      ['start:keys', 'end:keys'],
      ['Start of generated keys', 'End of generated keys.'],
      ['keys begin', 'keys end'],
      ['region Keys', 'endregion'],
      ['>>> keys', '<<< keys'],
    ].map(([open, close]) => [open, list(open, close, 'd,\nc'), list(open, close, 'c,\nd')]),
  )
  keeps('sort-objects', [
    ['that closes in another element', 'x = { b() {\n// BEGIN\n}, a() {\n// END\n} }'],
    ['that overlaps another', '// <p>\n// <q>\nx = { b() {\n// </p>\n}, a }\n// </q>'],
  ])
  swaps('sort-objects', [
    ['inside an element', 'x = { «b() {\n// BEGIN\n// END\n}», «a» }'],
    ['without a partner', 'x = {\n«// BEGIN\nb»,\n«a» }'],
    ['with two names', 'x = {\n«// Start the server\nb»,\n«// End the session\na» }'],
    ['that are sentences', 'x = {\n«// Pad at the start\nb»,\n«// Pad at the end\na» }'],
    ['about a measure', 'x = {\n«// Start date\nb»,\n«// End date\na» }'],
    ['about a range', 'x = {\n«// margin-start\nmarginStart»,\n«// margin-end\nmarginEnd» }'],
    ['of doc comments', 'x = {\n«/** Start of it */\nb»,\n«/** End of it */\na» }'],
    ['behind code', 'x = {\n«b, // flex-start»\n«a, // flex-end»\n}'],
  ])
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
