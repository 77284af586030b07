import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { arrayRule, sortArray } from './shared/arrays.ts'

export default defineSortRule({
  name: 'sort-arrays',
  description: 'Sort the arrays that the options pick',
  ...arrayRule,
  isOptIn: true,
  lists: { ArrayExpression: sortArray, NewExpression: sortArray },
  messageIds: messageIds('Arrays', 'ArraysMembers'),
  needsMatchingOptions: true,
})
