import { describe } from 'vitest'

import { table } from '../../support/table.ts'

describe('comments above an element', () =>
  table('sort-objects', [
    [
      'move with it',
      'x = {\n  b,\n  // 1\n  /* 2 */\n  a\n}',
      'x = {\n  // 1\n  /* 2 */\n  a,\n  b\n}',
    ],
    ['stay above a blank line', 'x = {\nb,\n// 1\n\n// 2\na}', 'x = {\n// 2\na,\n// 1\n\nb}'],
    [
      'stay on the line of the element',
      'x = {\nb,\n// 1\n/* 2 */ a}',
      'x = {\na,\n// 1\n/* 2 */ b}',
    ],
    [
      'stay if another follows on their line',
      'x = {\nb,\n/* 1 */ /* 2 */\na}',
      'x = {\n/* 2 */\na,\n/* 1 */ b}',
    ],
    ['land in the middle of a line', 'x = { b,\n// A\na }', 'x = { // A\na,\nb }'],
  ]))

describe('a comment after an element', () => {
  table('sort-objects', [
    ['goes after the new comma', 'x = {\nb,\na // A\n}', 'x = {\na, // A\nb\n}'],
    ['stays if the element stays on its line', 'x = { b, a // A\n}', 'x = { a, b // A\n}'],
    [
      'moves without a second one',
      'x = {\nb, /* 1 */ /* 2 */\na\n}',
      'x = {\na, /* 2 */\nb /* 1 */\n}',
    ],
    ['stays if it has several lines', 'x = {\nb, /* 1\n*/\na\n}', 'x = {\na, /* 1\n*/\nb\n}'],
  ])
  table('sort-variable-declarations', [
    ['does not swallow code', 'let b, // B\na;', 'let a,\nb // B\n;'],
  ])
})

describe('parentheses', () => {
  table('sort-union-types', [
    ['move as the innermost pair', 'type T = ((B)) | A', 'type T = (A) | (B)'],
    [
      'do not take in a comment from above an operator',
      'type T =\n// B\n| B\n| ((A))',
      'type T =\n| (A)\n// B\n| (B)',
    ],
  ])
  table('sort-sets', [
    ['leave a comment above them', 'new Set([b,\n// A\n(a)])', 'new Set([(a),\n// A\nb])'],
    ['take a comment after them', 'new Set([(b), // B\na])', 'new Set([a,\n(b) // B\n])'],
    [
      'take a directive after them',
      'new Set([(b), // eslint-disable-line no-undef\na\n])',
      'new Set([a,\n(b) // eslint-disable-line no-undef\n])',
    ],
    [
      'give way to an element with a comment',
      'new Set([(b),\na // A\n])',
      'new Set([a, // A\n(b)\n])',
    ],
  ])
})

describe('the top of a file', () =>
  table('sort-exports', [
    [
      'has a plain comment that moves',
      "// B\nexport * from 'b'\nexport * from 'a'",
      "export * from 'a'\n// B\nexport * from 'b'",
    ],
    [
      'has a shebang that stays',
      "#!/bin/node\nexport * from 'b'\nexport * from 'a'",
      "#!/bin/node\nexport * from 'a'\nexport * from 'b'",
    ],
  ]))

describe('separators', () => {
  table('sort-interfaces', [
    [
      'travel with their member',
      'interface I {\nb: 1,\na: 1;\n}',
      'interface I {\na: 1;\nb: 1,\n}',
    ],
    [
      'are not added before the closing brace',
      'interface I { b: 1\na: 1 }',
      'interface I { a: 1\nb: 1 }',
    ],
  ])
  table('sort-classes', [
    [
      'are added before a bracket',
      'class C {\na = 1\nc = 1;\n[b] = 1\n}',
      'class C {\na = 1;\n[b] = 1\nc = 1;\n}',
    ],
    [
      'are added before a field named in',
      'class C {\nin = 1\na = b\n}',
      'class C {\na = b;\nin = 1\n}',
    ],
  ])
})
