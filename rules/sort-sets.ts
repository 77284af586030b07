import { defineSortRule } from '../utils/define-sort-rule.ts'
import { messageIds } from '../utils/report/messages.ts'
import { isIdentifier } from '../utils/source/ast.ts'
import { arrayGroups, sortArray } from './shared/arrays.ts'

export default defineSortRule({
  name: 'sort-sets',
  description: 'Sort the values given to `new Set`',
  ...arrayGroups,
  lists: {
    NewExpression(node, sorter) {
      if (isIdentifier(node.callee, 'Set')) sortArray(node.arguments[0], sorter)
    },
  },
  messageIds: messageIds('Sets', 'SetsMembers'),
})
