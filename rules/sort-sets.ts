import type { Node } from '../utils/source/ast.ts'

import { isOrderObserved } from '../utils/analysis/uses/consumers.ts'
import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { isIdentifier } from '../utils/source/ast.ts'
import { arrayElements, arrayRule, sortArray } from './shared/arrays.ts'

const values = defineList<Node>({
  ...arrayElements,
  constrain(list, constraints) {
    if (isOrderObserved(list.container.parent!, list.source, list.options.safety === 'strict'))
      constraints.freeze({ code: 'observed' })
    else keepEvaluationOrder(list, constraints)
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
