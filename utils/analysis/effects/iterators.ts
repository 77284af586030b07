// Going through an iterator uses it up, which going through an array does not.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { addAll } from '../../base/collections.ts'
import { isFunction, isIdentifier, unwrap, withWrappers } from '../../source/ast.ts'
import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { perKey, textOf } from '../../source/source.ts'
import { calleesOf } from '../values/callees.ts'
import { valueChildrenOf } from '../values/choices.ts'
import { lookUp } from '../values/members.ts'
import { propertyOf } from '../values/places.ts'
import { returnedBy } from '../values/returns.ts'
import { valuesOf } from '../values/variables.ts'

/** The methods that give an iterator, by the number of their arguments. `Object.keys(o)` does not. */
export const ITERATOR_METHODS = new Map([
  ['entries', 0],
  ['keys', 0],
  ['matchAll', 1],
  ['values', 0],
])

/** The methods that give an iterator if they are called on one. */
export const ITERATOR_HELPERS = ['drop', 'filter', 'flatMap', 'map', 'take']

const MOST_ORIGINS = 1000

const ITERATOR_TYPE = /^:\s*(?:\w*Iterator(?:Object)?|(?:Async)?Generator)\b(?![^]*\]$)/

/** Whether code goes through an iterator that has a name, or hands it to a call, which may. */
export function isDrained(node: Node, source: Source): boolean {
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return false
  return mayBeIterated(withWrappers(node)) && mayBeIterator(node, source)
}

function mayBeIterated(node: Node): boolean {
  const parent = node.parent!
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.left.type === 'ArrayPattern'
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== node
    case 'ForOfStatement':
      return parent.right === node
    case 'MemberExpression':
      return parent.object === node && (parent.parent as Ast.CallExpression).callee === parent
    case 'SpreadElement':
      return parent.parent.type !== 'ObjectExpression'
    case 'VariableDeclarator':
      return parent.id.type === 'ArrayPattern'
    default:
      return parent.type === 'YieldExpression' && parent.delegate
  }
}

function mayBeIterator(node: Node, source: Source): boolean {
  const variable = variableUsedBy(node, source)
  return leadsToIterator(variable?.identifiers[0] ?? node, source)
}

/** A value with too many origins may be one. */
const leadsToIterator = perKey((start: Node, source): boolean => {
  const candidates = new Set([start])
  for (const node of candidates) {
    const origins = originsOf(node, source)
    if (origins === true || candidates.size + origins.length > MOST_ORIGINS) return true
    addAll(candidates, origins)
  }
  return false
})

/** The expressions that would make a value an iterator, or `true` if it is one. */
function originsOf(node: Node, source: Source): readonly Node[] | true {
  if (node.type === 'CallExpression') return originsOfResult(node, source)
  if (node.type === 'MemberExpression') {
    const { isExact, members } = lookUp(node.object, propertyOf(node), source)
    return isExact ? members.flatMap(({ value }) => value ?? []) : []
  }
  if (node.type !== 'Identifier') return valueChildrenOf(node)
  const variable = variableUsedBy(node, source) ?? variableNamedBy(node, source)
  const type = variable?.identifiers[0]?.typeAnnotation
  if (type && ITERATOR_TYPE.test(textOf(type, source))) return true
  return variable ? valuesOf(variable) : []
}

function originsOfResult(call: Ast.CallExpression, source: Source): Node[] | true {
  const callee = unwrap(call.callee)
  if (callee.type === 'MemberExpression') {
    const method = propertyOf(callee) ?? ''
    const isBuiltIn =
      ITERATOR_METHODS.get(method) === call.arguments.length ||
      isIdentifier(callee.object, 'Iterator') ||
      (callee.computed && textOf(callee.property, source) === 'Symbol.iterator')
    if (isBuiltIn) return true
    if (ITERATOR_HELPERS.includes(method)) return [callee.object]
  }
  const { callables, isExact } = calleesOf(callee, source)
  const functions = isExact ? callables.filter(isFunction) : []
  return (
    functions.some(({ generator }) => generator) ||
    functions.flatMap(each => returnedBy(each, source))
  )
}
