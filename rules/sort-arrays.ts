import type { Node } from '../utils/source/ast.ts'

import { declarationCommentMatches, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { isIdentifier, isNewArray } from '../utils/source/ast.ts'
import { arrayRule, includesCallOn, sortArray } from './shared/arrays.ts'

/** A marker on the array of `new Map`, `new Set` or `.includes` is for the rule that sorts those. */
function hasRuleOfItsOwn(array: Node): boolean {
  const { parent } = array
  if (parent?.type === 'NewExpression')
    return isIdentifier(parent.callee, 'Map') || isIdentifier(parent.callee, 'Set')
  return !!includesCallOn(array)
}

export default defineSortRule({
  name: 'sort-arrays',
  description: 'Sort the arrays that the options pick',
  ...arrayRule,
  conditions: {
    ...arrayRule.conditions,
    // In a list of pairs, the comment asks to sort the list, and not each pair.
    declarationCommentMatchesPattern: declarationCommentMatches(
      node => node.type === 'ArrayExpression' || isNewArray(node),
    ),
  },
  isOptIn: true,
  lists: { ArrayExpression: sortArray, NewExpression: sortArray },
  messageIds: messageIds('Arrays', 'ArraysMembers'),
  needsOneOf: ['useConfigurationIf', 'markedOnly'],
  skips: ({ container, options }) =>
    options.markedOnly && hasRuleOfItsOwn(container)
      ? { code: 'option', detail: 'markedOnly' }
      : undefined,
})
