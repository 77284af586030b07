import { describe } from 'vitest'

import { BY_SPELLING, referenceRows } from '../support/declarations.ts'
import { CLEAN, table } from '../support/table.ts'

const RULE = 'sort-variable-declarations'
const join = (...declarators) => `let ${declarators.join(', ')}`

describe('declarators', () => {
  table(RULE, [
    ...['var', 'let', 'const'].map(kind => [
      kind,
      `${kind} b = x, a = y`,
      `${kind} a = y, b = x`,
      { reports: ['1:unexpectedVariableDeclarationsOrder'] },
    ]),
    ['a for header', 'for (let b, a; ; ) {}', 'for (let a, b; ; ) {}', { parser: 'espree' }],
    ['separate statements', 'let b; let a', CLEAN],
    ['a pattern is named by its text', 'let { b } = o, { a } = o', 'let { a } = o, { b } = o'],
    [
      'size includes the type and the value',
      'let a: T = 1, bbb',
      'let bbb, a: T = 1',
      { options: { type: 'line-length' } },
    ],
    [
      'selectors',
      'let a = 1, b',
      'let b, a = 1',
      {
        options: { groups: ['uninitialized', 'initialized'] },
        reports: ['1:unexpectedVariableDeclarationsGroupOrder'],
      },
    ],
    [
      'a custom selector',
      'let a, b = 1',
      'let b = 1, a',
      {
        options: { customGroups: [{ groupName: 'top', selector: 'initialized' }], groups: ['top'] },
      },
    ],
    [
      'spacing',
      'let a,\n\nb',
      'let a,\nb',
      {
        options: { newlinesInside: 0 },
        reports: ['3:extraSpacingBetweenVariableDeclarationsMembers'],
      },
    ],
    [
      'matchesAstSelector',
      'let a, b',
      'let b, a',
      {
        options: {
          order: 'desc',
          useConfigurationIf: { matchesAstSelector: 'VariableDeclaration[kind=let]' },
        },
      },
    ],
    ['a semicolon before a bracket', 'let b = x, a\n[1].map(f)', 'let a, b = x;\n[1].map(f)'],
  ])
})

describe('dependencies', () => {
  const rows = more =>
    referenceRows({ join, provider: 'z = 1', user: value => `a = ${value}`, ...more })
  const ignoring = { ignoreCallbackDependenciesPatterns: '^lazy$' }
  table(RULE, [
    ...rows({
      counts: [
        'z',
        'o[z]',
        '{ z }',
        'xs.map(() => z)',
        '(() => z)()',
        'class { x = z }',
        'f(() => { function g() { z } })',
      ],
      ignores: [
        '() => z',
        '{ f: () => z }',
        '{ m() { z } }',
        'new F(() => z)',
        'f(z => z)',
        'o.z',
        '{ z: 1 }',
      ],
    }),
    ...rows({
      counts: ['[a = z] = o', '{ [z]: a } = o', 'a: typeof z'],
      user: declarator => declarator,
    }),
    ...rows({ counts: ['z'], provider: '{ k: [z] } = o' }),
    ...rows({
      counts: ['o.lazy(() => z)'],
      ignores: ['lazy(() => z)', 'lazy(z)'],
      options: ignoring,
    }),
    ...rows({
      counts: [
        'z',
        'lazy(z)',
        '{ [z]: 1 }',
        '(z => z)()',
        'new (function () { throw z })()',
        '(() => { { return z } })()',
        '(() => { for (v of z) {} })()',
      ],
      ignores: [
        'f(() => z)',
        '(() => { if (z) {} })()',
        'o[z]',
        't`${z}`',
        'class { x = z }',
        '1 as typeof z',
        '{ z: 1 }',
        'import(z)',
      ],
      options: { ...BY_SPELLING, ...ignoring },
    }),
    ...rows({
      ignores: ['z'],
      options: { ...BY_SPELLING, type: 'unsorted' },
      provider: '{ z } = o',
    }),
    [
      'the report is about the dependency',
      'let a = z, z',
      'let z, a = z',
      { reports: ['1:unexpectedVariableDeclarationsDependencyOrder'] },
    ],
    ['a disabled dependency is not pulled up', 'let a = z,\n// eslint-disable-next-line\nz', CLEAN],
  ])
})
