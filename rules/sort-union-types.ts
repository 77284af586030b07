import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { operandsOf } from '../utils/source/parsers/trees.ts'
import { OPERAND_SELECTORS, typeOperands } from './shared/type-operands.ts'

export default defineSortRule({
  name: 'sort-union-types',
  description: 'Sort the members of union types',
  fixesEachPartition: true,
  lists: { TSUnionType: (node, { sort }) => sort(operandsOf(node), typeOperands) },
  messageIds: messageIds('UnionTypes'),
  selectors: OPERAND_SELECTORS,
})
