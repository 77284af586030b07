import type { Ast, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callable, Callees } from '../values/callees.ts'
import type { OwnEffects } from './own-effects.ts'

import { flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { isField, isFunction, isThis, unwrap } from '../../source/ast.ts'
import { importDeclaring } from '../modules/imports.ts'
import { methodOf } from '../uses/syntax.ts'
import {
  calleesOf,
  isBind,
  mayCallParameter,
  memberBehind,
  OUTSIDE_CALLS,
} from '../values/callees.ts'
import { lookUp } from '../values/members.ts'
import { baseOf, placeAt, placeOf, propertyOf } from '../values/places.ts'
import { resolve } from '../values/variables.ts'
import { isDestructured, placesGivenBy, withItems } from './arguments.ts'
import {
  addsRoute,
  behaviourOf,
  isForeignObject,
  iterates,
  mayAdvance,
  setsLastMatch,
} from './foreign-calls.ts'
import { seededLibraryOf } from './seeded-draws.ts'

interface CallSite {
  callee: Node
  given: Node[]
  /** What `this` will be. */
  object?: Node
}

const NO_CALLEES: Callees = { callables: [], isExact: false, makers: [] }

/** Reads `f.call(a, b)` as a call of `f` on `a`. */
export function siteOf(expression: Node, given: Node[]): CallSite {
  const callee = unwrap(expression)
  if (callee.type !== 'MemberExpression' || expression.parent?.type === 'NewExpression')
    return { callee, given }
  const name = propertyOf(callee)
  return name === 'call' || name === 'apply'
    ? { callee: unwrap(callee.object), given: given.slice(1), object: given[0] }
    : { callee, given, object: callee.object }
}

export function calleesAt({ callee }: CallSite, source: Source): Callees {
  if (callee.type !== 'MemberExpression') return calleesOf(callee, source)
  const object = unwrap(callee.object)
  const isMadeHere =
    object.type === 'CallExpression'
      ? isFunction(resolve(object.callee, source))
      : object.type === 'NewExpression' || object.type === 'ObjectExpression'
  return isMadeHere || !isForeignObject(object, source) ? calleesOf(callee, source) : NO_CALLEES
}

/** The `a` of `f.bind(a)`. */
function boundObjectOf(callee: Node, source: Source): Node | undefined {
  const value = resolve(callee, source)
  return value.type === 'CallExpression' && isBind(value.callee) ? value.arguments[0] : undefined
}

export function addCallEffects(
  site: CallSite,
  runsCallbacks: boolean,
  effects: OwnEffects,
  source: Source,
): void {
  const { callee, given, object = boundObjectOf(callee, source) } = site
  if (isBind(callee)) return
  const { callables, isCut = false, isExact, makers } = calleesAt(site, source)
  effects.isCut ||= isCut
  // An arrow field, or a bound method, keeps its `this` when it is taken from its object.
  const self =
    callables.length > 0
      ? (object ?? memberBehind(resolve(callee, source), source)?.object)
      : undefined
  for (const callable of callables)
    effects.calls.push({ callable, given, isUncertain: false, makers, object: self, source })
  const isOpaque =
    !isExact &&
    addForeignCallEffects({ callee, given, object }, callables.length > 0, effects, source)
  effects.isOpaque ||= isOpaque

  const method = methodOf(site)
  effects.addsRoute ||= !isExact && addsRoute(method, given.length)
  if (given.length === 0 && mayAdvance(callee, source))
    effects.advances.push(placeOf(resolve(callee, source), source)!)
  if (setsLastMatch(method, source)) effects.writes.push(placeAt('RegExp', source))
  // A function that is given a generator is taken to draw from it.
  for (const node of [callee, ...given]) {
    const library = seededLibraryOf(node, source)
    if (library) effects.writes.push(placeAt(library, source))
  }

  if (!runsCallbacks) return
  // In `items.reduce(f, start)`, `f` can change `start` and `items`, so both count as its
  // arguments.
  const passed = object ? [...(method.startsWith('reduce') ? given.slice(1, 2) : []), object] : []
  const looksIntoLiterals = callables.some(callable => destructuresCallbacks(callable, source))
  for (const argument of looksIntoLiterals ? flatMap(given, withItems) : given) {
    const callback = withoutBind(unwrap(argument))
    const callbacks = callbacksIn(callback, iterates(method), source)
    const items = iterates(method) ? object : undefined
    const owner = callback.type === 'MemberExpression' ? callback.object : undefined
    effects.isCut ||= !!callbacks.isCut
    if (
      !callbacks.isExact &&
      isName(callback) &&
      (iterates(method) || callables.some(each => mayCallParameter(each, source)))
    )
      effects.openCalls.push({ callee: callback, given: passed, items, object: owner })
    for (const callable of callbacks.callables) {
      effects.calls.push({
        callable,
        given: passed,
        isUncertain: isOpaque,
        items,
        makers: callbacks.makers,
        object: owner,
        source,
      })
    }
  }
}

/**
 * Guesses from its name what a function does whose code is not in this file. Returns whether the
 * call is opaque, which means that the name tells nothing.
 */
function addForeignCallEffects(
  { callee, given, object }: CallSite,
  wrapsCode: boolean,
  effects: OwnEffects,
  source: Source,
): boolean {
  // With `count = signal(0)`, `this.count()` calls a stored function, which does not use `this`.
  const isStoredFunction =
    callee.type === 'MemberExpression' && lookUp(callee.object, propertyOf(callee), source).isExact
  const behaviour = isStoredFunction && wrapsCode ? 'opaque' : behaviourOf(callee, object, source)
  if (object && behaviour === 'writes-receiver') {
    const receiver = isStoredFunction && object.type === 'ThisExpression' ? callee : object
    effects.change(receiver, placesGivenBy(receiver, source))
  } else if (object && !isStoredFunction) effects.addReads(() => placesGivenBy(object, source))
  if (given[0] && behaviour === 'writes-first-argument')
    effects.change(given[0], placesGivenBy(given[0], source))
  effects.addReads(() => flatMap(given, argument => placesGivenBy(argument, source)))
  const mayChangeReceiver = behaviour === 'may-write-receiver'
  if (behaviour !== 'reads' || (object && mayBeMadeByProject(object, source)))
    effects.openCalls.push({ callee, given, mayChangeReceiver, object })
  return mayChangeReceiver || behaviour === 'opaque'
}

/** The `get` or `find` of such an object need not be the built-in one. */
function mayBeMadeByProject(object: Node, source: Source): boolean {
  const { base } = baseOf(resolve(object, source))
  return base.type === 'NewExpression' || isThis(base) || !!importDeclaring(base, source)
}

function isName({ type }: Node): boolean {
  return type === 'Identifier' || type === 'MemberExpression'
}

const destructures = memoize(({ params }: FunctionNode) => params.some(isDestructured))

/** As in `function make({ setup }) { setup() }`. */
function destructuresCallbacks(callable: Callable, source: Source): boolean {
  return !isField(callable) && destructures(callable) && mayCallParameter(callable, source)
}

function withoutBind(node: Node): Node {
  return node.type === 'CallExpression' && isBind(node.callee) ? node.callee.object : node
}

/** In `f(x)`, `x` may be plain data, so it is a callback only if it is known to be a function. */
function callbacksIn(node: Node, isCalled: boolean, source: Source): Callees {
  if (node.type === 'Literal' || node.type === 'ObjectExpression') return NO_CALLEES
  const found = calleesOf(node, source, isCalled ? undefined : OUTSIDE_CALLS)
  if (!found.isExact && !isCalled) return NO_CALLEES
  return { ...found, callables: found.callables.filter(each => !isPartOfConstruction(each)) }
}

function isPartOfConstruction(callable: Callable): boolean {
  return (
    isField(callable) || (callable.parent as Partial<Ast.MethodDefinition>).kind === 'constructor'
  )
}
