import type { Ast, Node } from '../../source/ast.ts'

import { unwrap } from '../../source/ast.ts'

const NO_CHILDREN: readonly Node[] = []

/** The children whose value an expression may have. The left of `&&` gives only a falsy one. */
export function valueChildrenOf(node: Node): readonly Node[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return node.operator === '??=' || node.operator === '||='
        ? [node.left, node.right]
        : [node.right]
    case 'AwaitExpression':
      return [node.argument]
    case 'ConditionalExpression':
      return [node.consequent, node.alternate]
    case 'JSXExpressionContainer':
      return [node.expression]
    case 'LogicalExpression':
      return node.operator === '&&' ? [node.right] : [node.left, node.right]
    case 'SequenceExpression':
      return node.expressions.slice(-1)
    default:
      return unwrap(node) === node ? NO_CHILDREN : [(node as Ast.TSAsExpression).expression]
  }
}

/** All that an expression may come down to, a falsy `a` in `a && b` included. */
export function choicesOf(expression: Node): Node[] {
  const choices: Node[] = []
  const open = [expression]
  for (const node of open) {
    if (node.type === 'LogicalExpression' && node.operator === '&&') open.push(node.left)
    const children = node.type === 'SpreadElement' ? [node.argument] : valueChildrenOf(node)
    if (children.length === 0) choices.push(node)
    open.push(...children)
  }
  return choices
}
