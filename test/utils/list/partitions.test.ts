import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

const by = partitionByComment => ({ options: { partitionByComment } })

describe('partitionByComment', () => {
  table(
    'sort-objects',
    [
      ['sorts each side alone', 'x = {d, c,\n// P\nb, a}', 'x = {c, d,\n// P\na, b}'],
      ['takes a detached comment', 'x = {b,\n// P\n\na}', CLEAN],
      ['takes one on the line of the element', 'x = {b,\n/* P */ a}', CLEAN],
      ['passes over a trailing one', 'x = {b, /* P */\na}', 'x = {a,\nb /* P */}'],
      [
        'passes over a directive',
        'x = {b,\n// eslint-disable-next-line no-undef\na}',
        'x = {// eslint-disable-next-line no-undef\na,\nb}',
      ],
      ['matches the trimmed text', 'x = {b,\n/*  P */\na}', CLEAN, by('^P$')],
      ['sees the stars of JSDoc', 'x = {b,\n/** P */\na}', CLEAN, by('^\\* P$')],
      [
        'moves a comment that does not match',
        'x = {\nb,\n// Q\na}',
        'x = {\n// Q\na,\nb}',
        by(['P']),
      ],
      ['takes a pattern object', 'x = {b,\n// P\na}', CLEAN, by({ pattern: 'P' })],
      ['goes by kind', 'x = {c,\n// P\nb,\n/* Q */\na}', CLEAN, by({ block: 'Q', line: true })],
      [
        'never matches an omitted kind',
        'x = {\nb,\n/* P */\na}',
        'x = {\n/* P */\na,\nb}',
        by({ line: true }),
      ],
    ],
    by(true),
  )
  table(
    'sort-union-types',
    [
      ['looks above an operator', 'type T =\n| B\n// P\n| A', CLEAN],
      ['does not look above a parenthesis', 'type T = B |\n// P\n(A)', 'type T = (A) |\n// P\nB'],
    ],
    by(true),
  )
})

describe('partitionByNewLine', () =>
  table(
    'sort-objects',
    [
      ['sorts each side alone', 'x = {d, c,\n\nb, a}', 'x = {c, d,\n\na, b}'],
      ['takes a line of whitespace', 'x = {b,\n \t\na}', CLEAN],
      ['looks on both sides of a comment', 'x = {c,\n\n// B\nb,\n// A\n\na}', CLEAN],
      ['does not look inside a comment', 'x = {\nb,\n/*\n\n*/\na}', 'x = {\n/*\n\n*/\na,\nb}'],
    ],
    { options: { partitionByNewLine: true } },
  ))
