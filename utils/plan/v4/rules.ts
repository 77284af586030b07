// Which rule took which spelling in eslint-plugin-perfectionist 4.x.

import type { Element } from '../../list/model.ts'

import { isSpread } from '../../source/ast.ts'
import { modifiersOf } from '../filters.ts'

export const TYPE_RULES = ['sort-interfaces', 'sort-object-types']
export const ARRAY_RULES = ['sort-array-includes', 'sort-sets']
export const IGNORE_PATTERN_RULES = ['sort-jsx-props', 'sort-objects', ...TYPE_RULES]

/** The values of `groupKind` that put one kind of element, such as types, first and last. */
interface GroupKinds {
  first: string
  isOfFirstKind: (element: Element) => boolean
  last: string
}

export function groupKindsOf(ruleName: string): GroupKinds | undefined {
  if (['sort-exports', 'sort-named-exports', 'sort-named-imports'].includes(ruleName)) {
    return {
      first: 'types-first',
      isOfFirstKind: element => modifiersOf(element).includes('type'),
      last: 'values-first',
    }
  }
  if (TYPE_RULES.includes(ruleName)) {
    return {
      first: 'optional-first',
      isOfFirstKind: element => modifiersOf(element).includes('optional'),
      last: 'required-first',
    }
  }
  return ARRAY_RULES.includes(ruleName)
    ? {
        first: 'spreads-first',
        isOfFirstKind: ({ entry }) => isSpread(entry),
        last: 'literals-first',
      }
    : undefined
}

/** `words` were selectors in v4. Today they are modifiers, which go before one of `selectors`. */
export function formerSelectorsOf(ruleName: string): { selectors: string[]; words: string[] } {
  if (ruleName === 'sort-jsx-props')
    return { selectors: ['prop'], words: ['multiline', 'shorthand'] }
  if (ruleName === 'sort-objects') return { selectors: ['member'], words: ['multiline'] }
  return {
    selectors: ['property', 'member'],
    words: TYPE_RULES.includes(ruleName) ? ['multiline'] : [],
  }
}
