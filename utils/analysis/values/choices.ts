import type { Node } from '../../source/ast.ts'

import { unwrap } from '../../source/ast.ts'

/** The expressions whose value an expression may have, such as both sides of `a ?? b`. */
export function choicesOf(expression: Node): Node[] {
  const choices: Node[] = []
  const open = [expression]
  for (const each of open) {
    const node = unwrap(each)
    if (node.type === 'SpreadElement') open.push(node.argument)
    else if (node.type === 'ConditionalExpression') open.push(node.consequent, node.alternate)
    else if (node.type === 'LogicalExpression') open.push(node.left, node.right)
    else choices.push(node)
  }
  return choices
}
