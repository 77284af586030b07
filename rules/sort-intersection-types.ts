import type { Ast, Node } from '../utils/source/ast.ts'

import { flag } from '../utils/options/option.ts'
import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { operandsOf } from '../utils/source/parsers/trees.ts'
import {
  isCallable,
  keepCallablesInOrder,
  keepTypeParametersInPlace,
} from './shared/callable-types.ts'
import { OPERAND_SELECTORS, typeOperands } from './shared/type-operands.ts'

const members = defineList<Ast.TypeNode, { ignoreCallableTypes: boolean }>({
  ...typeOperands,
  constrain(list, constraints) {
    typeOperands.constrain?.(list, constraints)
    if (!list.options.ignoreCallableTypes) return
    keepCallablesInOrder(list, constraints)
    keepTypeParametersInPlace(list, constraints)
  },
})

export default defineSortRule({
  name: 'sort-intersection-types',
  description: 'Sort the members of intersection types',
  fixesEachPartition: true,
  lists: { TSIntersectionType: (node, { sort }) => sort(operandsOf(node), members) },
  messageIds: messageIds('IntersectionTypes'),
  options: {
    ignoreCallableTypes: flag(
      true,
      'Skip an intersection with a callable member, since its order decides overloads.',
    ),
  },
  selectors: OPERAND_SELECTORS,
  skips: ({ entries, options }) =>
    options.ignoreCallableTypes && entries.some(entry => isCallable(entry as Node))
      ? { code: 'overloads' }
      : undefined,
})
