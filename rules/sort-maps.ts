import type { ListKind } from '../utils/model.ts'
import type { Node } from '../utils/source/ast.ts'

import { defineSortRule } from '../utils/define-sort-rule.ts'
import { messageIds } from '../utils/report/messages.ts'
import { isIdentifier } from '../utils/source/ast.ts'
import { textOf } from '../utils/source/source.ts'

function keyOf(entry: Node): Node | null | undefined {
  return entry.type === 'ArrayExpression' ? entry.elements[0] : entry
}

const entries: ListKind<Node> = {
  fixesEachPartition: true,
  nameOf(entry, { source }) {
    const key = keyOf(entry)
    return key ? textOf(key, source) : 'undefined'
  },
}

export default defineSortRule({
  name: 'sort-maps',
  description: 'Sort the entries given to `new Map`',
  lists: {
    NewExpression({ arguments: [array], callee }, { sort }) {
      if (isIdentifier(callee, 'Map') && array?.type === 'ArrayExpression')
        sort(array.elements, entries)
    },
  },
  messageIds: messageIds('MapElements', 'MapElementsMembers'),
})
