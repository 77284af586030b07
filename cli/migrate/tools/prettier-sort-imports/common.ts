// What @trivago/prettier-plugin-sort-imports and its fork by @ianvs have in common.

import type { RuleOptions } from '../../tool.ts'
import type { Layout } from './groups.ts'

import { split } from '../../../../utils/base/collections.ts'
import { unit } from '../shared/comparisons.ts'
import { REQUIRES_NOTE } from '../shared/other-code.ts'

export const BUILTINS = '<BUILTIN_MODULES>'
export const THIRD_PARTY = '<THIRD_PARTY_MODULES>'

export const REMOVAL_NOTE =
  'Remove the plugin and its options from the Prettier configuration: `eslint --fix` does its work now.'

export function commonNotes(ignoreComment: string, { setsOffSideEffects }: Layout): string[] {
  return [
    'No import is moved across a side-effect import.',
    ...(setsOffSideEffects
      ? ['Blank lines beside a side-effect import are left as they are written.']
      : []),
    'Imports are not lifted above other code.',
    REQUIRES_NOTE,
    `\`// ${ignoreComment}\` has no effect here. \`init\` adds \`@keep-order\` for it.`,
  ]
}

/** As `<` compares strings, but numbers go first and by value. */
export function numbersFirst(ignoreCase: boolean): RuleOptions {
  return { ...unit(ignoreCase), alphabet: '0123456789', numeric: true }
}

/** The given words go first, if the order lacks them. */
export function including(words: string[], order: string[]): string[] {
  return [...words.filter(word => !order.includes(word)), ...order]
}

/** The runs of entries between separators. */
export function blocksOf(order: string[], isSeparator: (entry: string) => boolean): string[][] {
  return split(order, isSeparator).map(block => block.filter(entry => !isSeparator(entry)))
}
