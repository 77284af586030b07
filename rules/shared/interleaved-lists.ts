import type { Node } from '../../utils/source/ast.ts'

import { bisect } from '../../utils/base/collections.ts'
import { unexported } from '../../utils/source/ast.ts'

const SORTED_STATEMENT =
  /^(?:Class|Function|Import|TSEnum|TSInterface|TSTypeAlias)Declaration$|^TSDeclareFunction$/

/**
 * Whether another rule sorts a statement between these two. Both rules would count the same blank
 * lines, and might undo each other's fixes for ever.
 */
export function areInterleaved(left: Node, right: Node): boolean {
  const { body } = left.parent as { body?: Node[] }
  if (!body) return false
  const indexOf = (statement: Node): number =>
    bisect(body, ({ range }) => range[0] >= statement.range[0])
  return body
    .slice(indexOf(left) + 1, indexOf(right))
    .some(statement => SORTED_STATEMENT.test(unexported(statement).type))
}
