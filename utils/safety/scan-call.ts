import type { Ast, Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Callable, Callees } from './callees.ts'
import type { Place } from './places.ts'

import { isField, isFunction, unwrap } from '../source/ast.ts'
import { addAll } from '../source/collections.ts'
import { isDestructured, placesGivenBy, placesHeldBy } from './arguments.ts'
import { calleesOf, isBind } from './callees.ts'
import { behaviourOf, isForeignObject } from './foreign-calls.ts'
import { lookUp } from './members.ts'
import { aliasesOf, propertyOf } from './places.ts'
import { resolve } from './variables.ts'

export interface Call {
  /** The places of each argument. */
  args: Place[][]
  callable: Callable
  /** It was given to an opaque call, which may or may not run it. */
  isUncertain: boolean
  receiver: Place[]
}

export interface Scan {
  /** Variables that get a new value, as opposed to objects that are changed. */
  assigns: Set<Place>
  calls: Call[]
  isOpaque: boolean
  reads: Set<Place>
  suspends: boolean
  writes: Set<Place>
}

interface Site {
  callee: Node
  given: Node[]
  /** What `this` will be. */
  object?: Node
}

/** Reads `f.call(a, b)` as a call of `f` on `a`. */
export function siteOf(expression: Node, given: Node[]): Site {
  const callee = unwrap(expression)
  if (callee.type !== 'MemberExpression' || expression.parent?.type === 'NewExpression')
    return { callee, given }
  const name = propertyOf(callee)
  return name === 'call' || name === 'apply'
    ? { callee: unwrap(callee.object), given: given.slice(1), object: given[0] }
    : { callee, given, object: callee.object }
}

function calleesAt({ callee }: Site, source: Source): Callees {
  if (callee.type !== 'MemberExpression') return calleesOf(callee, source)
  const object = unwrap(callee.object)
  const isMadeHere =
    object.type === 'CallExpression'
      ? isFunction(resolve(object.callee, source))
      : object.type === 'NewExpression' || object.type === 'ObjectExpression'
  return isMadeHere || !isForeignObject(object, source)
    ? calleesOf(callee, source)
    : { callables: [], isExact: false }
}

/** The `a` of `f.bind(a)`. */
function boundObjectOf(callee: Node, source: Source): Node | undefined {
  const value = resolve(callee, source)
  return value.type === 'CallExpression' && isBind(value.callee) ? value.arguments[0] : undefined
}

export function scanCall(site: Site, runsCallbacks: boolean, scan: Scan, source: Source): void {
  const { callee, given, object = boundObjectOf(callee, source) } = site
  if (isBind(callee)) return
  const receiver = object ? aliasesOf(object, source) : []
  const args = given.map(each => placesGivenBy(each, source))
  const { callables, isExact } = calleesAt(site, source)
  for (const callable of callables) {
    // A parameter that takes a literal apart gets what the literal holds.
    const passed = given.map((each, index) =>
      !isField(callable) && isDestructured(callable.params[index])
        ? [...args[index]!, ...placesHeldBy(each, source)]
        : args[index]!,
    )
    scan.calls.push({ args: passed, callable, isUncertain: false, receiver })
  }

  let isOpaque = false
  if (!isExact) {
    // A function that is merely kept in a field, such as a signal, has no use for its object.
    const isKept =
      callee.type === 'MemberExpression' &&
      lookUp(callee.object, propertyOf(callee), source).isExact
    const behaviour = isKept && callables.length > 0 ? 'opaque' : behaviourOf(callee, source)
    const isOwnField = isKept && object?.type === 'ThisExpression'
    if (behaviour === 'writes-receiver')
      addAll(scan.writes, isOwnField ? aliasesOf(callee, source) : receiver)
    else if (!isKept) addAll(scan.reads, receiver)
    if (behaviour === 'writes-first-argument') addAll(scan.writes, args[0] ?? [])
    for (const places of args) addAll(scan.reads, places)
    isOpaque = behaviour === 'opaque'
  }
  scan.isOpaque ||= isOpaque

  for (const each of runsCallbacks ? given : []) {
    const { bound, callbacks } = callbacksIn(unwrap(each), source)
    // A callback's first argument is taken to be an item of the receiver.
    for (const callable of callbacks)
      scan.calls.push({ args: [receiver], callable, isUncertain: isOpaque, receiver: bound })
  }
}

function callbacksIn(argument: Node, source: Source): { bound: Place[]; callbacks: Callable[] } {
  const node =
    argument.type === 'CallExpression' && isBind(argument.callee)
      ? argument.callee.object
      : argument
  if (isFunction(node)) return { bound: [], callbacks: [node] }
  const { callables, isExact } = calleesOf(node, source, 0)
  const callbacks = isExact ? callables.filter(callable => !isPartOfConstruction(callable)) : []
  return {
    bound:
      callbacks.length > 0 && node.type === 'MemberExpression'
        ? aliasesOf(node.object, source)
        : [],
    callbacks,
  }
}

function isPartOfConstruction(callable: Callable): boolean {
  return (
    isField(callable) || (callable.parent as Partial<Ast.MethodDefinition>).kind === 'constructor'
  )
}
