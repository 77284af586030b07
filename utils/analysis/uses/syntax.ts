// How code uses an expression, as far as the syntax around it tells.

import type { Node } from '../../source/ast.ts'

import { withWrappers } from '../../source/ast.ts'
import { isBind } from '../values/callees.ts'

export function isWritten(node: Node): boolean {
  const target = withWrappers(node)
  const parent = target.parent!
  switch (parent.type) {
    case 'ArrayPattern':
    case 'RestElement':
    case 'UpdateExpression':
      return true
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === target
    case 'Property':
      return parent.parent.type === 'ObjectPattern' && parent.value === target
    default:
      return parent.type === 'UnaryExpression' && parent.operator === 'delete'
  }
}

export function isObjectOfMember(node: Node): boolean {
  const outer = withWrappers(node)
  return outer.parent?.type === 'MemberExpression' && outer.parent.object === outer
}

/** The `this` of `f.bind(this)`. */
export function isBoundThis({ parent, type }: Node): boolean {
  return (
    (type as string) === 'ThisExpression' &&
    parent?.type === 'CallExpression' &&
    isBind(parent.callee)
  )
}

/** The `object` of `const { a } = object` or `({ a } = object)`. */
export function destructuredBy({ parent, type }: Node): Node | null | undefined {
  if (type !== 'ObjectPattern') return undefined
  if (parent?.type === 'VariableDeclarator') return parent.init
  return parent?.type === 'AssignmentExpression' ? parent.right : undefined
}
