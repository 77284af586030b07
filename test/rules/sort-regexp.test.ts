import { describe, expect, it } from 'vitest'

import cases from '../cases/regexp.json' with { type: 'json' }
import { checkCase, runCases } from '../support/cases.ts'
import { lint } from '../support/lint.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const { raw } = String
const sorts = (code, output, options) => [`sorts ${code}`, code, output, { options }]
const stays = (code, options) => [`accepts ${code}`, code, CLEAN, { options }]
const rows = list => table('sort-regexp', list)

describe('programs', () => runCases(cases))

describe('flags', () =>
  rows([
    sorts('/a/yusmig', '/a/gimsuy'),
    sorts('/a/ig', '/a/gi', { fallbackSort: { type: 'natural' }, type: 'line-length' }),
    stays("new RegExp('b|a', 'ig')"),
  ]))

describe('classes', () =>
  rows([
    sorts('/[z0-9a-fA-Z]/', '/[0-9A-Za-fz]/'),
    sorts(raw`/[\w\d_a]/`, raw`/[a_\d\w]/`),
    sorts('/[a-z0-9.-]/', '/[0-9a-z.-]/'),
    sorts('/[-ba]/', '/[-ab]/'),
    sorts(raw`/[\w-.]/`, raw`/[.\w-]/`),
    sorts('/[/*a]/', '/[a*/]/'),
    sorts(raw`/[\s\w\d^]/`, raw`/[\s^\d\w]/`),
    sorts('/[[dc]--[ba]]/v', '/[[cd]--[ab]]/v'),
    sorts(raw`/[\c!a]/`, raw`/[a!\c]/`),
    stays('/[$^]/'),
  ]))

describe('alternatives', () =>
  rows([
    sorts(raw`/none|-?\d+|auto/`, raw`/-?\d+|auto|none/`),
    sorts('/(?<=ab|a)/', '/(?<=a|ab)/'),
    sorts('/(?<!(?=ba|a))/', '/(?<!(?=a|ba))/'),
    sorts('/ab|A/', '/A|ab/'),
    sorts('/(?-i:ab|A)/i', '/(?-i:A|ab)/i'),
    sorts(raw`/\p{L}|1/u`, raw`/1|\p{L}/u`, { order: 'desc' }),
    sorts('/(?<a>bb)|(?<long>c)/', '/(?<long>c)|(?<a>bb)/', {
      ignoreAlias: true,
      type: 'line-length',
    }),
    stays('/ab|A/i'),
    stays('/(?i:ab|A)/'),
    stays(raw`/\n|(?s:.)/`),
    stays('/(?<=ba|a)/'),
    stays('/b|(?=a)/'),
    stays(raw`/(b)(?:b|\1c)/`),
    stays(raw`/(?:(?<b>b)|(?<a>a))\1/`),
    stays('/(b)|(?<a>a)/', { groups: ['alias', 'pattern'] }),
    stays(raw`/ab|[\q{abc}]/v`),
  ]))

it('comes to rest where natural order contradicts itself', () =>
  checkCase({
    code: raw`/😀|\S?a|$a|[c]+?😀/`,
    rules: { 'sort-regexp': [{ type: 'natural' }] },
  }))

describe('reports', () => {
  it('point at the element inside the literal', () => {
    const rules = { 'sort-regexp': [{ groups: ['alias', 'pattern'] }] }
    expect(lint('x = /[ba]|(?<n>c)/ig', { rules })).toMatchObject([
      { column: 8, endColumn: 9, message: 'Move "a" before "b".' },
      { column: 11, endColumn: 18, messageId: 'unexpectedRegExpGroupOrder' },
      { column: 20, endColumn: 21, messageId: 'unexpectedRegExpOrder' },
    ])
  })

  rows([
    stays('// eslint-disable-next-line\n;/[ba]|c/ig'),
    sorts('// @ts-ignore\n/[b-d.a-]|1/ig // note', '// @ts-ignore\n/[ab-d.-]|1/gi // note'),
    sorts('\uFEFFx\r\ny = /b|a/\r\n', '\uFEFFx\r\ny = /a|b/\r\n'),
  ])
  errorTable('sort-regexp', '/b|a/', [['an unknown group', { groups: ['aliass'] }, ['aliass']]])
})

describe('size', () => {
  const keywords = Array.from({ length: 5000 }, (_, index) => `key${10_000 + index}`)
  const nested = (depth, wrap) => `/${Array.from({ length: depth }).reduce(wrap, 'c')}/`
  rows([
    ['thousands of keywords', `/${keywords.toReversed().join('|')}/i`, `/${keywords.join('|')}/i`],
    [
      'deep nesting',
      nested(400, inner => `b(?:${inner})|a`),
      nested(400, inner => `a|b(?:${inner})`),
    ],
    ['nesting past the limit', nested(600, inner => `b(?:${inner})|a`), CLEAN],
    ['a literal past the budget', `/[ba]|${keywords.join('|.*')}/ig`, CLEAN],
    ['a pattern that does not parse', '/b|a|[ba](/ig', CLEAN],
  ])

  it('compares alternatives as they will read once sorted, so that one pass is enough', () => {
    const code = '/(?:c|b)|(?:d|a)/'
    const [{ fix }] = lint(code, { rules: { 'sort-regexp': [] } }).filter(
      ({ column }) => column === 10,
    )
    expect(fix.text).toBe('(?:a|d)|(?:b|c)')
  })
})
