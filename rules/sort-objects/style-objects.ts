import type { Node } from '../../utils/source/ast.ts'

import { isIdentifier } from '../../utils/source/ast.ts'

/** `css`, `styled.div` or `styled(Box)`. */
function isStyleFunction(callee: Node): boolean {
  if (callee.type === 'MemberExpression') return isIdentifier(callee.object, 'styled')
  return callee.type === 'CallExpression'
    ? isIdentifier(callee.callee, 'styled')
    : isIdentifier(callee, 'css')
}

/** Whether an object literal holds CSS, or is a value in one that does. */
export function isStyleObject(object: Node): boolean {
  let root = object
  while (root.parent?.type === 'Property') root = root.parent.parent
  if (root.type !== 'ObjectExpression') return false
  const { parent } = root.parent.type === 'ArrowFunctionExpression' ? root.parent : root
  if (parent.type === 'CallExpression') return isStyleFunction(parent.callee)
  const attribute = parent.type === 'JSXExpressionContainer' ? parent.parent : undefined
  return attribute?.type === 'JSXAttribute' && attribute.name.name === 'style'
}
