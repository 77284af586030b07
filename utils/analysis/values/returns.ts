import type { FunctionNode, Node } from '../../source/ast.ts'

import { isFunction } from '../../source/ast.ts'
import { perKey } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'

/** What a function returns, from any of its branches. */
export const returnedBy = perKey(({ body }: FunctionNode, source): Node[] => {
  if (body.type !== 'BlockStatement') return [body]
  const values: Node[] = []
  walk(body, source, node => {
    if (node.type === 'ReturnStatement' && node.argument) values.push(node.argument)
    return node.type !== 'ReturnStatement' && !isFunction(node)
  })
  return values
})
