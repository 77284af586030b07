import type { FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { isFunction } from '../../source/ast.ts'
import { walk } from '../../source/walk.ts'

/** What a function returns, from any of its branches. */
export function returnedBy({ body }: FunctionNode, source: Source): Node[] {
  if (body.type !== 'BlockStatement') return [body]
  const values: Node[] = []
  walk(body, source, node => {
    if (node.type === 'ReturnStatement' && node.argument) values.push(node.argument)
    return node.type !== 'ReturnStatement' && !isFunction(node)
  })
  return values
}
