import { declarationCommentMatches, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { arrayRule, isNewArray, sortArray } from './shared/arrays.ts'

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
  needsMatchingOptions: true,
})
