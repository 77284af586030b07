import { defineSortRule } from '../utils/define-sort-rule.ts'
import { messageIds } from '../utils/report/messages.ts'
import { OPERAND_SELECTORS, typeOperands } from './shared/type-operands.ts'

export default defineSortRule({
  name: 'sort-union-types',
  description: 'Sort the members of union types',
  lists: { TSUnionType: (node, { sort }) => sort(node.types, typeOperands) },
  messageIds: messageIds('UnionTypes'),
  selectors: OPERAND_SELECTORS,
})
