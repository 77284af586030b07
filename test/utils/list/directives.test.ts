import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

/** A directive above `b` that pins it, or else moves with it. */
const pins = comment => [
  `x = {\nd,\nc,\n${comment}\nb,\na\n}`,
  `x = {\na,\nc,\n${comment}\nb,\nd\n}`,
]
const moves = comment => [`x = {\nc,\n${comment}\nb\n}`, `x = {\n${comment}\nb,\nc\n}`]

describe('disable directives', () =>
  table('sort-objects', [
    ['for the next line', ...pins('// eslint-disable-next-line')],
    ['in a block of several lines', ...pins('/* eslint-disable-next-line\n*/')],
    ['with a reason', ...pins('// eslint-disable-next-line -- why')],
    [
      'with a list of rules',
      ...pins('// eslint-disable-next-line no-undef, perfectionist/sort-objects'),
    ],
    ['with a quoted rule', ...pins('// eslint-disable-next-line "perfectionist/sort-objects"')],
    ['for another rule', ...moves('// eslint-disable-next-line no-undef')],
    [
      'for the same name under another prefix',
      ...moves('// eslint-disable-next-line other/sort-objects'),
    ],
    [
      'for their own line',
      'x = {\nd,\nc,\nb, // eslint-disable-line\na\n}',
      'x = {\na,\nc,\nb, // eslint-disable-line\nd\n}',
    ],
    [
      'for a region',
      'x = {\ne,\nd,\n/* eslint-disable */\nc,\nb,\n/* eslint-enable */\na\n}',
      'x = {\na,\nd,\n/* eslint-disable */\nc,\nb,\n/* eslint-enable */\ne\n}',
    ],
    [
      'for a region that is never closed',
      'x = {c, b,\n/* eslint-disable */\na}',
      'x = {b, c,\n/* eslint-disable */\na}',
    ],
    [
      'with a repeated opener',
      'x = {c, b,\n/* eslint-disable */\na,\n/* eslint-disable */\nd}',
      'x = {b, c,\n/* eslint-disable */\na,\n/* eslint-disable */\nd}',
    ],
    ['with a stray closer', '/* eslint-enable */\nx = {b, a}', '/* eslint-enable */\nx = {a, b}'],
    [
      'leave the spacing after the element checked',
      'x = {\na, // eslint-disable-line\nb}',
      'x = {\na, // eslint-disable-line\n\nb}',
      { options: { newlinesInside: 1 } },
    ],
    [
      'leave no report that a fix cannot clear',
      'x = {\n// eslint-disable-next-line\nb,\na}',
      CLEAN,
    ],
  ]))
