import type { Element } from '../utils/rule/index.ts'
import type { Item } from '../utils/safety/libraries/row.ts'
import type { Node } from '../utils/source/ast.ts'
import type { Source } from '../utils/source/source.ts'

import { constantOf, identityOf } from '../utils/analysis/values/constants.ts'
import { resolve } from '../utils/analysis/values/variables.ts'
import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { keepCostlyConstant, keepEqualKeys } from '../utils/safety/keys.ts'
import { keepLibraryOrder } from '../utils/safety/libraries/keep-library-order.ts'
import { keepObservedOrder } from '../utils/safety/observed-order.ts'
import { keepReorderedLiteral } from '../utils/safety/reordered-literals.ts'
import { isIdentifier } from '../utils/source/ast.ts'
import { textOf } from '../utils/source/source.ts'

function keyOf(entry: Node): Node | null | undefined {
  return entry.type === 'ArrayExpression' ? entry.elements[0] : entry
}

function keyIdentityIn(entry: Node, source: Source): string {
  const key = keyOf(resolve(entry, source))
  return key ? identityOf(key, source) : 'code undefined'
}

function valueNodeOf(entry: Node): Node | null | undefined {
  return entry.type === 'ArrayExpression' ? entry.elements[1] : undefined
}

function itemOf(element: Element<Node>): Item {
  const { source } = element.list
  const entry = resolve(element.entry, source)
  const key = keyOf(entry)
  const text = (key && constantOf(key, source)) ?? element.name
  return { element, key: String(text), value: valueNodeOf(entry) }
}

const entries = defineList<Node>({
  constrain(list, constraints) {
    const sites = keepObservedOrder(list, constraints, {
      form: 'map',
      keyOf: entry => keyIdentityIn(entry, list.source),
      node: list.container,
      valueNodeOf,
    })
    keepLibraryOrder('map', list.elements.map(itemOf), constraints, sites)
    for (const element of list.elements) {
      const key = keyOf(resolve(element.entry, list.source))
      if (key) keepCostlyConstant(constraints, element, key)
      keepEqualKeys(constraints, element, keyIdentityIn(element.entry, list.source))
    }
    keepReorderedLiteral(list, constraints)
    keepEvaluationOrder(list, constraints)
  },
  nameOf(entry, { source }) {
    const key = keyOf(entry)
    return key ? textOf(key, source) : 'undefined'
  },
})

export default defineSortRule({
  name: 'sort-maps',
  description: 'Sort the entries given to `new Map`',
  fixesEachPartition: true,
  lists: {
    NewExpression({ arguments: [array], callee }, { sort }) {
      if (isIdentifier(callee, 'Map') && array?.type === 'ArrayExpression')
        sort(array.elements, entries, { markedAs: array })
    },
  },
  messageIds: messageIds('MapElements', 'MapElementsMembers'),
})
