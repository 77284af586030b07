// How code uses an expression, as far as the syntax around it tells.

import type { Ast, Node } from '../../source/ast.ts'

import { MADE_UP } from '../../project/parse/code.ts'
import { isIdentifier, unwrap, withWrappers } from '../../source/ast.ts'
import { isBind } from '../values/callees.ts'
import { propertyOf } from '../values/places.ts'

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

/** The call whose callee a node is. */
export function callOf(callee: Node): Ast.CallExpression | undefined {
  const node = withWrappers(callee)
  return node.parent?.type === 'CallExpression' && node.parent.callee === node
    ? node.parent
    : undefined
}

/** The name of the method that a call runs, or an empty one. */
export function methodOf({ callee }: { callee: Node }): string {
  const node = unwrap(callee)
  return (node.type === 'MemberExpression' && propertyOf(node)) || ''
}

/**
 * The `item` of `{#each list as item}` in Svelte or `v-for="item in list"` in Vue, for the list. The loop
 * may be a node of their parsers, or its translation.
 */
export function itemInTemplateLoop(list: Node): Node | undefined {
  const call = list.parent
  if (call?.type === 'CallExpression' && isIdentifier(call.callee, MADE_UP.loop)) {
    const [given, body] = call.arguments as [Node, Ast.ArrowFunctionExpression?]
    return given === list ? (body?.params?.[0] ?? call) : undefined
  }
  const loop = list.parent as unknown as {
    context?: Node | null
    expression?: Node
    left?: (Node | null)[]
    right?: Node
    type: string
  }
  // A loop need not name its item.
  if (loop.type === 'SvelteEachBlock' && loop.expression === list)
    return loop.context ?? list.parent
  if (loop.type === 'VForExpression' && loop.right === list) return loop.left?.[0] ?? list.parent
  return undefined
}
