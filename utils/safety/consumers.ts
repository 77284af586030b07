// Code that looks at the order of a collection.

import type { List } from '../model.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { isIdentifier, withExport, withWrappers } from '../source/ast.ts'
import { variableNamedBy } from '../source/scope.ts'
import { propertyOf } from './places.ts'

/** Whether a node is the first argument of `owner.name(…)`. */
function isGivenTo(node: Node, owner: string, names: RegExp): boolean {
  const call = node.parent
  if (
    call?.type !== 'CallExpression' ||
    call.arguments[0] !== node ||
    call.callee.type !== 'MemberExpression'
  )
    return false
  return isIdentifier(call.callee.object, owner) && names.test(propertyOf(call.callee) ?? '')
}

function memberUsedOn(node: Node): string | undefined {
  const { parent } = node
  return parent?.type === 'MemberExpression' && parent.object === node
    ? propertyOf(parent)
    : undefined
}

/** The widest expression that may have the keys of an object: `other ?? object` or `{ ...object }`. */
function withCarriers(object: Node): Node {
  const node = withWrappers(object)
  const parent = node.parent!
  if (parent.type === 'SpreadElement' && parent.parent.type === 'ObjectExpression')
    return withCarriers(parent.parent)
  const isCarried =
    parent.type === 'ConditionalExpression' ||
    parent.type === 'LogicalExpression' ||
    isGivenTo(node, 'Object', /^(?:assign|freeze)$/)
  return isCarried ? withCarriers(parent) : node
}

/** Whether the keys of an object literal are listed on the spot. */
export function isEnumerated(object: Node): boolean {
  const node = withCarriers(object)
  return (
    (node.parent?.type === 'ForInStatement' && node.parent.right === node) ||
    isGivenTo(node, 'Object', /^(?:entries|keys|values|getOwnPropertyNames)$/) ||
    isGivenTo(node, 'Reflect', /^ownKeys$/)
  )
}

function isIterated(node: Node): boolean {
  const parent = node.parent!
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.left.type === 'ArrayPattern'
    case 'ForOfStatement':
    case 'SpreadElement':
      return true
    case 'VariableDeclarator':
      return parent.id.type === 'ArrayPattern'
    case 'YieldExpression':
      return parent.delegate
    default:
      return (
        /^(?:entries|forEach|keys|values)$/.test(memberUsedOn(node) ?? '') ||
        isGivenTo(node, 'Array', /^from$/)
      )
  }
}

function isLookup(node: Node): boolean {
  return /^(?:get|has|size)$/.test(memberUsedOn(withWrappers(node)) ?? '')
}

function isOnlyLookedUp(node: Node, source: Source): boolean {
  const { parent } = node
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier')
    return isLookup(node)
  if (withExport(parent.parent) !== parent.parent) return false
  const references = variableNamedBy(parent.id, source)?.references ?? []
  return references.every(({ identifier }) => identifier === parent.id || isLookup(identifier))
}

/** Whether anything sees the order of a `new Set` or a `new Map`. Strict, unless nothing can. */
export function isOrderObserved(collection: Node, { options, source }: List): boolean {
  const node = withWrappers(collection)
  return options.safety === 'strict' ? !isOnlyLookedUp(node, source) : isIterated(node)
}
