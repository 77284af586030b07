import type { Sorter } from '../utils/rule/index.ts'
import type { Node } from '../utils/source/ast.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { arrayElements, arrayRule, includesCallOn, sortArray } from './shared/arrays.ts'

/** A search from some position on depends on what stands there. */
const positionedElements = defineList<Node>({
  ...arrayElements,
  constrain: (_, constraints) => constraints.freeze({ code: 'counted-from-position' }),
})

function sortIfSearched(node: Node, sorter: Sorter<unknown>): void {
  const call = includesCallOn(node)
  if (!call) return
  const [, from] = call.arguments
  const searchesAll = !from || (from.type === 'Literal' && from.value === 0)
  sortArray(node, sorter, searchesAll ? arrayElements : positionedElements)
}

export default defineSortRule({
  name: 'sort-array-includes',
  description: 'Sort an array on which `includes` is called',
  ...arrayRule,
  lists: { ArrayExpression: sortIfSearched, NewExpression: sortIfSearched },
  messageIds: messageIds('ArrayIncludes', 'ArrayIncludesMembers'),
})
