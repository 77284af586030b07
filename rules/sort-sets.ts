import type { Node } from '../utils/source/ast.ts'

import { identityOf } from '../utils/analysis/values/constants.ts'
import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { keepObservedOrder } from '../utils/safety/observed-order.ts'
import { isIdentifier } from '../utils/source/ast.ts'
import { arrayElements, arrayRule, sortArray } from './shared/arrays.ts'

const values = defineList<Node>({
  ...arrayElements,
  constrain(list, constraints) {
    keepObservedOrder(list, constraints, {
      form: 'set',
      keyOf: value => identityOf(value, list.source),
      node: list.container.parent!,
    })
    arrayElements.constrain?.(list, constraints)
  },
})

export default defineSortRule({
  name: 'sort-sets',
  description: 'Sort the values given to `new Set`',
  ...arrayRule,
  lists: {
    NewExpression(node, sorter) {
      if (isIdentifier(node.callee, 'Set')) sortArray(node.arguments[0], sorter, values)
    },
  },
  messageIds: messageIds('Sets', 'SetsMembers'),
})
