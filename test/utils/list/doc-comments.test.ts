import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

describe('a doc comment with a blank line below it', () => {
  table('sort-objects', [
    ['moves with its blank line', 'x = {\n/** B */\n\nb,\n\na }', 'x = {\na,\n\n/** B */\n\nb }'],
    [
      'takes the comments around it along',
      'x = {\n// why\n/** B */\n\n// @ts-ignore\nb,\na }',
      'x = {\na,\n// why\n/** B */\n\n// @ts-ignore\nb }',
    ],
    [
      'loses it where none is allowed',
      'x = {\n/** B */\n\nb,\na }',
      'x = {\na,\n/** B */\nb }',
      { options: { newlinesInside: 0 } },
    ],
    [
      'is pinned if it alone starts a partition',
      'x = {\nz,\n/** B */\n\nb,\na }',
      CLEAN,
      { options: { partitionByNewLine: true } },
    ],
    ...[
      '/***** B *****/',
      '/** === B === */',
      '/** @typedef {1} B */',
      '/** @license B */',
      '/** B */\n\n/* c */',
    ].map(heading => [
      `stays as a heading: ${heading}`,
      `x = {\n${heading}\n\nb,\na }`,
      `x = {\n${heading}\n\na,\nb }`,
    ]),
  ])
  table('sort-modules', [
    [
      'stays at the top of a file',
      '/** Tools */\n\nfunction b() {}\nfunction a() {}',
      '/** Tools */\n\nfunction a() {}\nfunction b() {}',
    ],
    [
      'unless it describes a function',
      '/** @returns 1 */\n\nfunction b() {}\nfunction a() {}',
      'function a() {}\n/** @returns 1 */\n\nfunction b() {}',
    ],
  ])
  table('sort-union-types', [
    ['moves above an operator', 'type T =\n/** B */\n\n| B\n| A', 'type T =\n| A\n/** B */\n\n| B'],
  ])
})
