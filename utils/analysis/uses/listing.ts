// A collection whose items are listed shows its order, unless every use is known not to care.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Keyed, Listed, Trail } from './trail.ts'

import { withExport } from '../../source/ast.ts'
import { variableNamedBy } from '../../source/scope.ts'
import { siteOf } from '../effects/call-effects.ts'
import { propertyOf } from '../values/places.ts'
import { GLOBAL, qualifiedNameOf } from '../values/qualified-names.ts'
import { assign } from './assignments.ts'
import { onlyComputes } from './callbacks.ts'
import { calledNameOf } from './calls.ts'
import { isBuiltInContainer } from './harmless.ts'
import { GO_THROUGH, TYPED_LISTINGS } from './known-packages.ts'
import { useInCallbackLoop, useInLoop } from './loops.ts'
import { mapItems } from './mapping.ts'
import { readsOfVariable } from './reads.ts'
import { callOf, itemInTemplateLoop, methodOf } from './syntax.ts'
import { itself } from './trail.ts'

/** What each function lists of an object. */
const LISTS_OBJECT = new Map<string, Listed>([
  ['Object.entries', 'entries'],
  ['Object.getOwnPropertyNames', 'keys'],
  ['Object.keys', 'keys'],
  ['Object.values', 'values'],
  ['Reflect.ownKeys', 'keys'],
])

/** What each function makes of a list of items. */
const COLLECTS = new Map<string, Keyed>([
  ['Map', 'map'],
  ['Object.fromEntries', 'object'],
  ['Set', 'set'],
])

const ITERATES =
  /^(?:Array\.from(?:Async)?|Iterator\.from|(?:Map|Object)\.groupBy|Promise\.(?:all\w*|any|race))$/
const MAKES_SET = /^(?:add|difference|intersection|symmetricDifference|union)$/

/** The call that a node is an argument of. */
function callGiven(node: Node): Ast.CallExpression | Ast.NewExpression | undefined {
  const parent = node.parent!
  return (parent.type === 'CallExpression' || parent.type === 'NewExpression') &&
    parent.callee !== node
    ? parent
    : undefined
}

/** Follows the items, if the code around a keyed collection lists them. Says whether it does. */
export function listItems(node: Node, form: Keyed, trail: Trail): boolean {
  if (itemInTemplateLoop(node)) trail.observe()
  else if (form !== 'object') return listSetOrMap(node, form, trail)
  const parent = node.parent!
  if (parent.type === 'ForInStatement' && parent.right === node) {
    useInLoop(parent, parent.left, 'keys', trail)
    return true
  }
  const call = callGiven(node)
  const listed = call && LISTS_OBJECT.get(calledNameOf(call, trail.source))
  if (listed) trail.follow(call, itself(listed))
  else if (call?.arguments[0] === node) listByPackage(call, trail)
  return !!listed
}

function listByPackage(call: Ast.CallExpression | Ast.NewExpression, trail: Trail): void {
  const name = qualifiedNameOf(call.callee, trail.source)
  const listed = name.includes('.') && TYPED_LISTINGS.get(calledNameOf(call, trail.source))
  if (listed) trail.follow(call, itself(listed))
  else if (GO_THROUGH.some(each => each.test(name))) trail.observe()
}

function listSetOrMap(node: Node, form: 'map' | 'set', trail: Trail): boolean {
  const parent = node.parent!
  const items = form === 'set' ? 'keys' : 'entries'
  const own =
    parent.type === 'MemberExpression' && parent.object === node ? callOf(parent) : undefined
  if (own) {
    const method = methodOf(own)
    if (method === 'forEach') useInCallbackLoop(own, form, trail)
    else if (method === 'entries' || method === 'keys') trail.follow(own, itself(method))
    else if (method === 'values') trail.follow(own, itself(form === 'set' ? 'keys' : method))
    else if (method === 'set' || MAKES_SET.test(method)) trail.follow(own, itself(form))
    else if (own.callee.type === 'MemberExpression' && own.callee.computed && method === '')
      trail.observe()
    else if (!/^(?:clear|delete|get|has)$/.test(method)) trail.lose('call', own.callee)
    return true
  }
  const call = callGiven(node)
  if (call && MAKES_SET.test(methodOf(call)) && methodOf(call) !== 'add')
    trail.follow(call, itself('set'))
  const name = call ? calledNameOf(call, trail.source) : ''
  const isIterated =
    parent.type === 'ForOfStatement' ||
    parent.type === 'SpreadElement' ||
    (parent.type === 'YieldExpression' && parent.delegate) ||
    COLLECTS.has(name) ||
    ITERATES.test(name)
  if (isIterated) useItems(node, items, trail)
  return isIterated
}

/** Looks at one use of the listed items. */
export function useItems(node: Node, form: Listed, trail: Trail): void {
  const parent = node.parent!
  const call = callGiven(node)
  if (call) return passItems(call, node, form, trail)
  switch (parent.type) {
    case 'AssignmentExpression':
      return parent.operator === '+=' ? trail.observe() : storeItems(parent.left, form, trail)
    case 'AssignmentPattern':
      return storeItems(parent.left, form, trail)
    case 'ForOfStatement':
      return useInLoop(parent, parent.left, form, trail)
    case 'MemberExpression': {
      const own = parent.object === node ? callOf(parent) : undefined
      if (own) return callOnItems(own, form, trail)
      return parent.object === node && propertyOf(parent) === 'length' ? undefined : trail.observe()
    }
    case 'SpreadElement':
      if (parent.parent.type === 'ArrayExpression') return trail.follow(parent.parent, itself(form))
      return parent.parent.type === 'CallExpression' &&
        findsExtreme(parent.parent.callee, trail.source)
        ? undefined
        : trail.observe()
    case 'VariableDeclarator':
      return storeItems(parent.id, form, trail)
    default:
      trail.observe()
  }
}

/** A package may have a `Map` or a `concat` of its own. */
function isOfLanguage(call: Ast.CallExpression | Ast.NewExpression, source: Source): boolean {
  const { object } = siteOf(call.callee, [])
  return methodOf(call) === 'concat'
    ? isBuiltInContainer(object!, source)
    : qualifiedNameOf(call.callee, source).startsWith(GLOBAL)
}

function findsExtreme(callee: Node, source: Source): boolean {
  return /^globalThis\.Math\.m(?:ax|in)(?:\.apply)?$/.test(qualifiedNameOf(callee, source))
}

/** Only a variable of this file has all its uses in sight. One that has none is read elsewhere. */
function storeItems(target: Node, form: Listed, trail: Trail): void {
  const variable = target.type === 'Identifier' && variableNamedBy(target, trail.source)
  const declaration = variable && variable.defs[0]?.parent
  const isExported = !!declaration && withExport(declaration) !== declaration
  if (!variable || isExported || readsOfVariable(variable, trail.source).all.length === 0)
    trail.observe()
  else assign(target, itself(form), trail)
}

function passItems(
  call: Ast.CallExpression | Ast.NewExpression,
  node: Node,
  form: Listed,
  trail: Trail,
): void {
  const name = calledNameOf(call, trail.source)
  const [first, callback] = call.arguments
  const collected = COLLECTS.get(name)
  if (trail.isStrict && !isOfLanguage(call, trail.source)) trail.lose('call', call.callee)
  // Keys that are computed from the items may clash, and then the last one wins.
  if (collected === 'set' || (collected && form === 'entries'))
    trail.follow(call, itself(collected))
  else if (name === 'Array.from' && first === node && callback)
    mapItems(call, callback, form, trail)
  else if (
    (first === node && /^(?:Array\.from|Object\.freeze)$/.test(name)) ||
    methodOf(call) === 'concat'
  )
    trail.follow(call, itself(form))
  else if (!findsExtreme(call.callee, trail.source)) trail.observe()
}

function callOnItems(call: Ast.CallExpression, form: Listed, trail: Trail): void {
  const { length } = call.arguments
  const [callback] = call.arguments
  const method = methodOf(call)
  if (method === 'forEach') return useInCallbackLoop(call, form, trail)
  if (method === 'map' && callback) return mapItems(call, callback, form, trail)
  if (method === 'concat' || (length === 0 && /^(?:slice|toArray|values)$/.test(method)))
    return trail.follow(call, itself(form))
  if (length === (method === 'includes' ? 1 : 0) && /^(?:includes|sort|toSorted)$/.test(method))
    return
  if (
    !/^(?:every|filter|flatMap|some)$/.test(method) ||
    !callback ||
    !onlyComputes(callback, trail)
  )
    return trail.observe()
  if (method === 'filter' || method === 'flatMap')
    trail.follow(call, itself(method === 'filter' ? form : 'results'))
}
