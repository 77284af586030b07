import { describe } from 'vitest'

import { CLEAN, table } from '../../support/table.ts'

const objectOf = names => `x = { ${names.map(name => `'${name}': 0`).join(', ')} }`

/** Rows of `[title, options, names in order]`. The names are written the other way round. */
function orders(rows) {
  table(
    'sort-objects',
    rows.map(([title, options, names]) => [
      title,
      objectOf(names.toReversed()),
      objectOf(names),
      { options },
    ]),
  )
}

const natural = { type: 'natural' }
const custom = alphabet => ({ alphabet, type: 'custom' })

describe('the order of names', () =>
  orders([
    ['alphabetical is the default', {}, ['_z', 'a10', 'a2', 'B', 'é', 'f']],
    ['desc reverses', { order: 'desc' }, ['c', 'b', 'a']],
    ['case can count', { ignoreCase: false }, ['a', 'A', 'b']],
    ['a locale', { locales: 'sv' }, ['z', 'ä']],
    ['a list of locales', { locales: ['sv', 'en'] }, ['z', 'ä']],
    ['trim drops leading specials only', { specialCharacters: 'trim' }, ['a_c', 'ab', '_b']],
    ['remove drops all specials', { specialCharacters: 'remove' }, ['ab', 'a_c', '_b']],
    ['digits and Cyrillic are special', { specialCharacters: 'remove' }, ['яa', '1b', 'c']],
    ['accented Latin is not special', { specialCharacters: 'remove' }, ['b', 'éa', 'ỳa']],
    ['whitespace never counts', {}, ['ab', 'a c']],
    ['custom goes by position', custom('cba'), ['c', 'b', 'a']],
    ['custom takes the last of a repeated character', custom('aba'), ['b', 'a']],
    ['custom puts missing characters last, as equals', custom('ab'), ['b', 'za', 'yb']],
    ['custom puts a prefix first', custom('ab'), ['a', 'aa']],
    ['custom keeps the case of its alphabet', custom('Ab'), ['b', 'A']],
    ['natural reads digits as numbers', natural, ['a2', 'a10']],
    ['natural always ignores case', { ...natural, ignoreCase: false }, ['a', 'B']],
    ['natural reads whole numbers', natural, ['-2', '1.25', '1.5', '0x1f', '1e3', '2_000']],
    ['natural reads dates', natural, ['12/1/2020', '1/2/2021']],
    ['natural has no sign or fraction inside a name', natural, ['a-1.5', 'a-1.25', 'a-2']],
    ['natural puts empty, number, text', natural, ['', '9', 'a']],
    ['natural breaks a tie by spelling', natural, ['a02', 'a2']],
    ['natural compares ASCII by code unit', natural, ['$', '_', 'a', '~']],
    ['natural compares other text by locale', natural, ['ä', 'z']],
    ['natural puts fewer runs first', natural, ['a1', 'a1b']],
    [
      'a tie goes to the fallback',
      { fallbackSort: { type: 'alphabetical' }, type: 'line-length' },
      ['a', 'b', 'aa'],
    ],
    [
      'the fallback inherits the order',
      { fallbackSort: { type: 'alphabetical' }, order: 'desc', type: 'line-length' },
      ['aa', 'b', 'a'],
    ],
    [
      'the fallback may have its own order',
      { fallbackSort: { order: 'asc', type: 'alphabetical' }, order: 'desc', type: 'line-length' },
      ['aa', 'a', 'b'],
    ],
    [
      'a custom fallback without an alphabet goes by length',
      { fallbackSort: { type: 'custom' }, type: 'subgroup-order' },
      ['b', 'aa'],
    ],
  ]))

describe('size', () => {
  const options = { type: 'line-length' }
  table(
    'sort-objects',
    [
      ['counts the value', 'x = { a: 100, bb: 1 }', 'x = { bb: 1, a: 100 }'],
      ['counts inner comments', 'x = { a: /**/ 1, bb: 1 }', 'x = { bb: 1, a: /**/ 1 }'],
      ['omits outer comments', 'x = { /* long */ a: 1, bb: 1 }', CLEAN],
    ],
    { options },
  )
  table('sort-sets', [['omits parentheses', 'new Set([(a), bb])', CLEAN]], { options })
  table('sort-interfaces', [['omits a separator', 'interface I { b: 1; a: 1 }', CLEAN]], {
    options,
  })
})

describe('ties', () =>
  table('sort-objects', [
    ['keep the written order', 'x = { A, a }', CLEAN],
    ['keep it under desc', 'x = { A, a, b }', 'x = { b, A, a }', { options: { order: 'desc' } }],
    [
      'unsorted has no fallback',
      'x = { b, a }',
      CLEAN,
      { options: { fallbackSort: { type: 'natural' }, type: 'unsorted' } },
    ],
    [
      'unsorted still groups',
      'x = { c, b, m() {} }',
      'x = { m() {}, c, b }',
      { options: { groups: ['method'], type: 'unsorted' } },
    ],
    [
      'subgroup-order goes by the array',
      'x = { c, b, m() {} }',
      'x = { m() {}, c, b }',
      { options: { groups: [['method', 'property']], type: 'subgroup-order' } },
    ],
    [
      'subgroup-order ties outside an array',
      'x = { b, a }',
      CLEAN,
      { options: { groups: ['property'], type: 'subgroup-order' } },
    ],
  ]))
