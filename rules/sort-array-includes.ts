import type { Sorter } from '../utils/rule/index.ts'
import type { Node } from '../utils/source/ast.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { isIdentifier } from '../utils/source/ast.ts'
import { arrayElements, arrayRule, sortArray } from './shared/arrays.ts'

/** A search from some position on depends on what stands there. */
const positionedElements = defineList<Node>({
  ...arrayElements,
  constrain: (_, constraints) => constraints.freeze({ code: 'counted-from-position' }),
})

function sortIfSearched(node: Node, sorter: Sorter<unknown>): void {
  const member = node.parent
  if (
    member?.type !== 'MemberExpression' ||
    member.computed ||
    !isIdentifier(member.property, 'includes')
  )
    return
  const call = member.parent
  if (call.type !== 'CallExpression' || call.callee !== member) return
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
