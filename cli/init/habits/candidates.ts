// The options that are tried for each rule. Of two that fit equally well, the earlier is taken.

import type { RuleOptions } from '../../migrate/tool.ts'

import { RECOMMENDED_OPTIONS, RECOMMENDED_SETTINGS } from '../../../recommended.ts'
import { append } from '../../../utils/base/collections.ts'
import { convertRules } from '../../migrate/convert.ts'
import { ruleNameOf } from '../../rule-ids.ts'

export interface Candidate {
  /** What it has in common with candidates for other rules: a comparison, or a tool. */
  habit: string
  options: RuleOptions[]
  words: string
}

type Choices = Record<string, RuleOptions>

export const RECOMMENDED: Partial<Choices> = RECOMMENDED_OPTIONS

/** The rules outside `recommended` that work without options of the user's own. */
const OTHER_RULES = [
  'sort-classes',
  'sort-decorators',
  'sort-heritage-clauses',
  'sort-intersection-types',
  'sort-modules',
  'sort-switch-case',
  'sort-variable-declarations',
]

const CASELESS: Choices = {
  'natural, A to Z': {},

  'alphabetical, A to Z': { type: 'alphabetical' },
  'alphabetical, Z to A': { order: 'desc', type: 'alphabetical' },
  'longest first': { order: 'desc', type: 'line-length' },
  'shortest first': { type: 'line-length' },
}

const COMPARISONS: Choices = {
  ...CASELESS,
  'capitals first, A to Z': { ignoreCase: false, type: 'code-unit' },
  'capitals first, Z to A': { ignoreCase: false, order: 'desc', type: 'code-unit' },
  'natural, Z to A': { order: 'desc' },
}

/** They leave the groups to the rule's defaults. A rule caches 32 configurations: try no more. */
const LAYOUTS: Record<string, Choices> = {
  'sort-imports': {
    'types apart, blank lines between groups': { newlinesBetween: 1 },
    'types apart, no blank lines': { newlinesBetween: 0 },

    'no groups': { groups: [], partitionByNewLine: true },
  },
  'sort-union-types': {
    'no groups': { conventions: true, minElements: 4, partitionByNewLine: true },
  },
}

const alphabetize = { caseInsensitive: true, order: 'asc' }

const TOOLS: [habit: string, rules: Record<string, unknown>][] = [
  ['simple-import-sort', { 'simple-import-sort/exports': 2, 'simple-import-sort/imports': 2 }],
  [
    'import/order with blank lines',
    { 'import/order': [2, { alphabetize, 'newlines-between': 'always' }] },
  ],
  ['import/order', { 'import/order': [2, { alphabetize }] }],
  ['@ianvs/prettier-plugin-sort-imports', { '@ianvs/prettier-plugin-sort-imports': 2 }],
  ['@trivago/prettier-plugin-sort-imports', { '@trivago/prettier-plugin-sort-imports': 2 }],
  ['Biome', { 'biome/organizeImports': 2 }],
  ['oxfmt', { 'oxfmt/sortImports': 2 }],
  ['prettier-plugin-sort', { 'prettier-plugin-sort': 2 }],
  ["ESLint's sort-imports", { 'sort-imports': 2 }],
  ['react/jsx-sort-props', { 'react/jsx-sort-props': 2 }],
  ['sort-type-constituents', { '@typescript-eslint/sort-type-constituents': 2 }],
  ['member-ordering', { '@typescript-eslint/member-ordering': 2 }],
]

/** The first for a rule of `recommended` has its options there. */
export function candidatesByRule(): Map<string, Candidate[]> {
  const { safety, type } = RECOMMENDED_SETTINGS
  const byRule = new Map<string, Candidate[]>()
  for (const rule of [...Object.keys(RECOMMENDED), ...OTHER_RULES]) {
    const add = (base: RuleOptions, comparisons: Choices, layout?: string): void => {
      for (const [habit, comparison] of Object.entries(comparisons))
        append(byRule, rule, {
          habit,
          options: [{ ...base, ...comparison }],
          words: layout ? `${habit}; ${layout}` : habit,
        })
    }
    add(RECOMMENDED[rule] ?? RECOMMENDED_SETTINGS, COMPARISONS)
    for (const [words, layout] of Object.entries(LAYOUTS[rule] ?? {}))
      add({ safety, type, ...layout }, CASELESS, words)
  }

  for (const [habit, given] of TOOLS) {
    const { rules } = convertRules(given, { settings: { perfectionist: RECOMMENDED_SETTINGS } })
    for (const [id, entry] of Object.entries(rules)) {
      if (entry === 'off') continue
      const [, first = {}, ...others] = entry
      const rule = ruleNameOf(id)
      // oxlint's `extends` drops the settings, so the options repeat those that the rule takes.
      const settings = RECOMMENDED[rule]?.['conventions'] ? RECOMMENDED_SETTINGS : { type }
      const options = [first, ...others].map(each => ({ ...settings, ...each, safety }))
      byRule.get(rule)?.push({ habit, options, words: `as ${habit}` })
    }
  }
  return byRule
}
