import { describe, expect, it } from 'vitest'

import { withoutDefaults } from '../../../cli/migrate/defaults.ts'
import { convert } from '../../../cli/migrate/index.ts'
import converting from '../../cases/converting.json' with { type: 'json' }
import { convertedRules, runCases } from '../../support/cases.ts'
import { fix } from '../../support/lint.ts'

const REACT = 'react/jsx-sort-props'
const OURS = 'perfectionist/sort-jsx-props'
const REACT_NOTE = expect.stringMatching(`^${REACT}: `)

describe('converted configurations', () => runCases(converting))

describe('rule entries', () => {
  it.each([1, 2, 'warn', 'error'])('keeps the severity %s, alone or in an array', severity => {
    const rules = { [OURS]: [severity, { ignoreCase: false, type: 'code-unit' }], [REACT]: 'off' }
    expect(convert({ [REACT]: severity })).toEqual({ notes: [REACT_NOTE], rules })
    expect(convert({ [REACT]: [severity] })).toEqual({ notes: [REACT_NOTE], rules })
  })

  it.each([[0], ['off'], [[0]], [['off', { misspelt: true }]], [undefined]])(
    'converts %j to nothing',
    entry => expect(convert({ [REACT]: entry })).toEqual({ notes: [], rules: {} }),
  )

  it('leaves out unknown rules', () => {
    expect(convert({ constructor: 2, semi: 'nonsense' })).toEqual({ notes: [], rules: {} })
  })

  it('turns off no tool that is not a rule', () => {
    expect(convert({ 'es6-import-sorter': 2 }).rules).not.toHaveProperty('es6-import-sorter')
  })

  it('replaces the options that our rule already has, and says so', () => {
    const from = { [REACT]: [2, { ignoreCase: true, locale: 'en-US' }] }
    expect(convert(from).rules[OURS]).toEqual([2])
    expect(convert({ ...from, [OURS]: [2, { order: 'desc' }] })).toEqual({
      notes: [REACT_NOTE, expect.stringContaining(`${OURS} is already configured`)],
      rules: { [OURS]: [2, {}], [REACT]: 'off' },
    })
  })

  it.each([
    ['fatal', 'severity'],
    [[], 'severity'],
    [null, 'severity'],
    [[2, { calbacksLast: true }], 'Did you mean "callbacksLast"'],
    [[2, { multiline: 'middle' }], 'multiline'],
    [[2, {}, {}], 'options[1]'],
  ])('refuses %j, naming the tool and the option', (entry, words) => {
    for (const word of [REACT, words]) expect(() => convert({ [REACT]: entry })).toThrow(word)
  })

  it('refuses what is not a rules object', () => {
    expect(() => convert([])).toThrow('`rules` object')
  })
})

describe('defaults', () => {
  const patterns = { useConfigurationIf: { objectType: 'destructured' } }

  it.each([
    ['drops a repeated default', 'sort-objects', [{ groups: [], order: 'asc' }], {}, []],
    ['keeps a condition', 'sort-objects', [{ ...patterns, order: 'asc' }, {}], {}, [patterns]],
    [
      'writes out a default that a setting replaces, for the other lists too',
      'sort-objects',
      [patterns],
      { order: 'desc', safety: 'strict' },
      [{ ...patterns, order: 'asc' }, { order: 'asc' }],
    ],
    ['drops what a setting says', 'sort-objects', [{ order: 'desc' }], { order: 'desc' }, []],
    [
      'drops a newlinesInside that follows from newlinesBetween',
      'sort-objects',
      [{ newlinesBetween: 1, newlinesInside: 0 }],
      {},
      [{ newlinesBetween: 1 }],
    ],
    [
      'keeps it where it does not follow',
      'sort-imports',
      [{ newlinesBetween: 'ignore', newlinesInside: 'ignore' }],
      {},
      [{ newlinesBetween: 'ignore', newlinesInside: 'ignore' }],
    ],
    [
      'knows the defaults under partitionByNewLine',
      'sort-imports',
      [{ newlinesBetween: 'ignore', newlinesInside: 'ignore', partitionByNewLine: true }],
      {},
      [{ partitionByNewLine: true }],
    ],
  ])('%s', (_title, rule, entries, settings, expected) => {
    expect(withoutDefaults(rule, entries, settings)).toEqual(expected)
  })

  it('sorts as the tool does, whatever the settings say', () => {
    const settings = { order: 'desc', partitionByNewLine: true, type: 'line-length' }
    const rules = convertedRules({ 'sort-keys': 2 }, { perfectionist: settings })
    expect(fix('x = {\n  bb,\n\n  a,\n}', { rules, settings }).output).toBe(
      'x = {\n  a,\n\n  bb,\n}',
    )
  })
})

describe('two tools for one rule', () => {
  it('keeps one order, with a note', () => {
    const { notes, rules } = convert({ 'simple-import-sort/imports': 1, 'sort-imports': 2 })
    expect(rules).toEqual({
      ...convert({ 'simple-import-sort/imports': 1 }).rules,
      'sort-imports': 'off',
    })
    expect(notes).toContainEqual(expect.stringMatching(/both become sort-imports.*simple-import/))
  })

  it('takes the higher severity if they agree', () => {
    const { notes, rules } = convert({ 'import-x/order': 2, 'import/order': 1 })
    expect(rules['perfectionist/sort-imports'][0]).toBe(2)
    expect(notes.join()).not.toContain('both become')
  })

  it('merges them if their conditions allow', () => {
    const from = {
      'import/order': [2, { alphabetize: { order: 'asc' }, named: true }],
      'sort-keys': [2, 'desc'],
    }
    const code = "const { b, a } = require('x')\nconst { d, c, e } = y\nz = { f, g }\n"
    expect(fix(code, { rules: convertedRules(from) }).output).toBe(
      "const { a, b } = require('x')\nconst { d, c, e } = y\nz = { g, f }\n",
    )
    expect(convert(from).notes).toContainEqual(expect.stringContaining('share sort-objects'))
  })
})
