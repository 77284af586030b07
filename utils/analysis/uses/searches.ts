// Loops and searches whose result depends on which item comes first.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { closest, isFunction, isIdentifier, withWrappers } from '../../source/ast.ts'
import { walk } from '../../source/walk.ts'
import { propertyOf } from '../values/places.ts'

type Loop = Ast.ForInStatement | Ast.ForOfStatement

const SEARCH = /^find(?:Last)?(?:Index)?$/
const BREAKABLE = /^(?:DoWhile|For|ForIn|ForOf|Switch|While)Statement$/

/** Whether the first item that fits wins, or each item rewrites what the one before it left. */
export function isTriedInTurn(items: Node, source: Source): boolean {
  const node = withWrappers(items)
  const parent = node.parent!
  if (parent.type === 'ForInStatement' || parent.type === 'ForOfStatement')
    return parent.right === node && dependsOnOrder(parent, source)
  if (parent.type === 'SpreadElement') return isTriedInTurn(parent.parent, source)
  if (parent.type !== 'MemberExpression' || parent.parent.type !== 'CallExpression') return false
  const method = propertyOf(parent) ?? ''
  return /^(?:entries|keys|values)$/.test(method)
    ? isTriedInTurn(parent.parent, source)
    : SEARCH.test(method)
}

function dependsOnOrder(loop: Loop, source: Source): boolean {
  let found = false
  walk(loop.body, source, node => {
    found ||= picksItem(node, loop) || isRewrite(node)
    return !found && !isFunction(node)
  })
  return found
}

/** Whether a node ends the loop at one item. `return false` gives the same result at any item. */
function picksItem(node: Node, loop: Loop): boolean {
  if (node.type === 'ReturnStatement') return node.argument?.type !== 'Literal'
  if (node.type !== 'BreakStatement') return false
  return !!node.label || closest(node, ({ type }) => BREAKABLE.test(type)) === loop
}

/** As in `text = text.replace(a, b)`. */
function isRewrite(node: Node): boolean {
  if (node.type !== 'AssignmentExpression' || node.left.type !== 'Identifier') return false
  const callee = node.right.type === 'CallExpression' ? node.right.callee : undefined
  return (
    callee?.type === 'MemberExpression' &&
    isIdentifier(callee.object, node.left.name) &&
    /^replace(?:All)?$/.test(propertyOf(callee) ?? '')
  )
}
