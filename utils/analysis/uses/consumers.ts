// Code that looks at the order of a collection.

import type { Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { memoize } from '../../base/memoize.ts'
import { isIdentifier, withExport, withWrappers } from '../../source/ast.ts'
import { variableNamedBy } from '../../source/scope.ts'
import { propertyOf } from '../values/places.ts'
import { isTriedInTurn } from './searches.ts'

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
function outermostWithKeysOf(object: Node): Node {
  const node = withWrappers(object)
  const parent = node.parent!
  if (parent.type === 'SpreadElement' && parent.parent.type === 'ObjectExpression')
    return outermostWithKeysOf(parent.parent)
  const keepsKeys =
    parent.type === 'ConditionalExpression' ||
    parent.type === 'LogicalExpression' ||
    isGivenTo(node, 'Object', /^(?:assign|freeze)$/)
  return keepsKeys ? outermostWithKeysOf(parent) : node
}

function isLoopedOver(object: Node): boolean {
  return object.parent?.type === 'ForInStatement' && object.parent.right === object
}

function isListed(object: Node): boolean {
  return (
    isGivenTo(object, 'Object', /^(?:entries|keys|values|getOwnPropertyNames)$/) ||
    isGivenTo(object, 'Reflect', /^ownKeys$/)
  )
}

/**
 * Whether the order of an object literal shows: it is listed directly, as in `Object.keys({ … })`,
 * or a later loop over its variable depends on which key comes first.
 */
export function isEnumerated(object: Node, source: Source): boolean {
  const node = outermostWithKeysOf(object)
  return (
    isLoopedOver(node) ||
    isListed(node) ||
    usesOf(node, source).some(use =>
      isListed(use)
        ? isTriedInTurn(use.parent!, source)
        : isLoopedOver(use) && isTriedInTurn(use, source),
    )
  )
}

/** Where the variable that a value initializes is read. */
function usesOf({ parent }: Node, source: Source): Node[] {
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return []
  const variable = variableNamedBy(parent.id, source)
  return variable ? readsOf(variable) : []
}

const readsOf = memoize(({ references }: Variable) =>
  references.filter(({ init }) => !init).map(({ identifier }) => withWrappers(identifier)),
)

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
  return usesOf(node, source).every(isLookup)
}

/**
 * Whether code depends on the order of a `new Set` or a `new Map`. With `isStrict`, every use but
 * `get`, `has` and `size` is assumed to.
 */
export function isOrderObserved(collection: Node, source: Source, isStrict: boolean): boolean {
  const node = withWrappers(collection)
  if (isStrict) return !isOnlyLookedUp(node, source)
  return isIterated(node) || usesOf(node, source).some(use => isTriedInTurn(use, source))
}
