import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { arrayGroups, sortArray } from './shared/arrays.ts'

export default defineSortRule({
  name: 'sort-arrays',
  description: 'Sort the arrays that the options pick',
  ...arrayGroups,
  isOptIn: true,
  lists: { ArrayExpression: sortArray, NewExpression: sortArray },
  messageIds: messageIds('Arrays', 'ArraysMembers'),
  needsMatchingOptions: true,
})
