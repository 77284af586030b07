import { describe } from 'vitest'

import { BY_SPELLING, referenceRows } from '../support/declarations.ts'
import { titledRows } from '../support/rows.ts'
import { table } from '../support/table.ts'

const RULE = 'sort-enums'
const join = (...members) => `enum E {\n${members.join(',\n')}\n}`
const { stays, swaps } = titledRows(join)

describe('members', () => {
  table(RULE, [
    [
      'names go without their quotes',
      join("'B' = 'a'", "A = 'b'"),
      join("A = 'b'", "'B' = 'a'"),
      { reports: ['3:unexpectedEnumsOrder'] },
    ],
    stays('a member without an initializer keeps all in place', ['C = 2', 'B = 1', 'A']),
    [
      'the value pattern sees quotes',
      join("A = 'a'", "B = 'b'"),
      join("B = 'b'", "A = 'a'"),
      {
        options: {
          customGroups: [{ elementValuePattern: "^'b'$", groupName: 'top' }],
          groups: ['top', 'unknown'],
        },
        reports: ['3:unexpectedEnumsGroupOrder'],
      },
    ],
    [
      'spacing',
      join('A = 1', 'B = 2'),
      join('A = 1', '\nB = 2'),
      { options: { newlinesInside: 1 }, reports: ['3:missedSpacingBetweenEnumsMembers'] },
    ],
    swaps('matchesAstSelector', 'A = 1', 'B = 2', {
      order: 'desc',
      useConfigurationIf: { matchesAstSelector: 'TSEnumDeclaration' },
    }),
  ])
})

describe('sortByValue', () => {
  const always = { sortByValue: 'always' }
  table(RULE, [
    ...[
      '+2',
      '-1',
      '~1',
      '1 + 1',
      '12 - 9',
      '2 * 2',
      '20 / 4',
      '13 % 4',
      '2 ** 3',
      '1 << 2',
      '16 >> 1',
      '1 | 2',
      '15 & 1',
      '15 ^ 14',
    ].map(value => swaps(`${value} is numeric`, 'A = 10', `B = ${value}`)),
    ...['1 >>> 1', 'x', "'1'"].map(value => stays(`${value} is not`, ['A = 10', `B = ${value}`])),
    stays('every partition has to be numeric', ['A = 2', 'B = 1', "\nC = 'c'"], {
      partitionByNewLine: true,
    }),
    ...['natural', 'custom', 'line-length'].map(type =>
      swaps(`numbers decide under ${type}`, 'A = 10', 'BBBB = 2', { alphabet: 'ab', type }),
    ),
    ...['remove', 'trim'].map(specialCharacters =>
      swaps(`and under ${specialCharacters}`, 'A = 10', 'B = 2', { specialCharacters }),
    ),
    swaps('the order applies', 'B = 1', 'A = 2', { order: 'desc' }),
    stays('the fallback compares numbers too', ['B = 1', 'A = 1'], {
      fallbackSort: { type: 'alphabetical' },
    }),
    stays('unsorted', ['B = 2', 'A = 1'], { type: 'unsorted' }),
    swaps('never', 'B = 1', 'A = 2', { sortByValue: 'never' }),
    swaps('always compares strings', "A = 'b'", "B = 'a'", always),
    swaps('anything else is empty', "A = 'a'", 'B = `z`', always),
    swaps('line-length takes the whole member', "AAAA = 'a'", "B = 'bb'", {
      ...always,
      type: 'line-length',
    }),
  ])
})

describe('dependencies', () => {
  const rows = more =>
    referenceRows({ join, provider: 'Z = 1', user: value => `A = ${value}`, ...more })
  table(RULE, [
    ...rows({
      counts: ['Z', 'E.Z', "E['Z']", 'E[`Z`]', '1 | f(Z)', '(() => Z)()', 'Z as number'],
      ignores: ['Other.Z', 'E[0]', 'f(Z => Z)', 'f({ Z: 1 })'],
    }),
    ...rows({ counts: ['Z'], provider: "'Z' = 1" }),
    ...rows({
      counts: ['Z', 'E.Z', "E['Z']", 'E[Z]'],
      ignores: ['Other.Z', '(() => Z)()', 'Z as number', '<number>Z', 'Z!', 'E?.Z'],
      options: BY_SPELLING,
    }),
    [
      'the report is about the dependency',
      join('A = Z', 'Z = 1'),
      join('Z = 1', 'A = Z'),
      { reports: ['3:unexpectedEnumsDependencyOrder'] },
    ],
    stays('no report is left on a cycle', ['A = C', 'B = C', 'C = B']),
  ])
})
