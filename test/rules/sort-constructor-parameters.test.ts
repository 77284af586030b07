import { describe, expect, it } from 'vitest'

import { onTop, priorityRows, referenceRows } from '../support/declarations.ts'
import { lint } from '../support/lint.ts'
import { titledRows } from '../support/rows.ts'
import { CLEAN, table } from '../support/table.ts'

const RULE = 'sort-constructor-parameters'
const ALWAYS = { useConfigurationIf: {} }
const join = (...parameters) => `class K { constructor(${parameters.join(', ')}) {} }`
const { stays, swaps } = titledRows(join, ALWAYS)
const custom = filters => onTop(filters, 'parameter')

describe('parameters', () => {
  it('needs a condition in each options object', () => {
    expect(() => lint('', { rules: { [RULE]: [{}] } })).toThrow('useConfigurationIf')
  })
  table(
    RULE,
    [
      [
        'JavaScript',
        join('b', 'a'),
        join('a', 'b'),
        { parser: 'espree', reports: ['1:unexpectedConstructorParametersOrder'] },
      ],
      stays('no object matches', ['b', 'a'], {
        useConfigurationIf: { allNamesMatchPattern: '^a$' },
      }),
      swaps('matchesAstSelector', 'b', 'a', {
        useConfigurationIf: { matchesAstSelector: 'MethodDefinition' },
      }),
      ['a method', 'class K { m(b, a) {} }', CLEAN],
      ['no body', 'declare class K { constructor(b, a) }', CLEAN],
      ['several signatures', 'class K { constructor(b, a); constructor(b, a) {} }', CLEAN],
      [
        'a rest parameter is left out',
        join('c', 'b', '...a'),
        join('b', 'c', '...a'),
        { options: { useConfigurationIf: { allNamesMatchPattern: '^[bc]$' } } },
      ],
      [
        'optional parameters are a partition',
        join('d', 'c', 'b?', 'a?'),
        join('c', 'd', 'a?', 'b?'),
      ],
      swaps('a default starts none', 'b', 'a = 1'),
      swaps(
        'the name of a pattern',
        'a',
        '{ b }: T = o',
        custom({ elementNamePattern: '^{ b }: T$' }),
      ),
      swaps('size includes keywords, type and default', 'private a: T = 1', 'bbbbbbbbbbbbbb', {
        type: 'line-length',
      }),
      swaps('and the decorators of a property', '@long private a', 'private bb', {
        type: 'line-length',
      }),
      swaps('other decorators only move', 'aa', '@long b', { type: 'line-length' }),
      swaps(
        'decoratorNamePattern',
        'a',
        '@Inject(B) b',
        custom({ decoratorNamePattern: '^Inject$' }),
      ),
      swaps(
        'a plain parameter is public',
        'private a',
        'b',
        custom({ modifiers: ['public'], selector: 'parameter' }),
      ),
      stays('no groups sort nothing', ['b', 'a'], { groups: [] }),
      [
        'an unlisted parameter keeps its index',
        join('private c', 'a', 'private b'),
        join('private b', 'a', 'private c'),
        { options: { ...ALWAYS, groups: ['private-parameter'] } },
      ],
      ...priorityRows({
        entry: '@d protected override readonly z',
        groups: [
          'decorated-parameter',
          'override-parameter',
          'readonly-parameter',
          'protected-parameter',
          'parameter',
        ],
        join,
        options: ALWAYS,
        other: 'other',
      }),
    ],
    { options: ALWAYS },
  )
})

describe('dependencies', () => {
  const rows = more =>
    referenceRows({ join, options: ALWAYS, provider: 'z', user: value => `a = ${value}`, ...more })
  table(RULE, [
    ...rows({ counts: ['z', 'f(() => z)'], ignores: ['() => z', 'f(z => z)', 'o.z'] }),
    ...['private z', '{ z }'].flatMap(provider => rows({ counts: ['z'], provider })),
    [
      'the report is about the dependency',
      join('a = z', 'z'),
      join('z', 'a = z'),
      { options: ALWAYS, reports: ['1:unexpectedConstructorParametersDependencyOrder'] },
    ],
  ])
})
