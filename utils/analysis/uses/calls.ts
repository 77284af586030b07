// Follows a value into a call, and out of it again.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callees } from '../values/callees.ts'
import type { Passage } from './known-calls.ts'
import type { Call, Trail, Value } from './trail.ts'

import { bisect } from '../../base/collections.ts'
import { isField, unwrap } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { PASSING_OVER } from '../budget.ts'
import { givenParametersOf } from '../effects/arguments.ts'
import { calleesAt, siteOf } from '../effects/call-effects.ts'
import { COPYING_METHODS, IN_PLACE_METHODS } from '../values/array-methods.ts'
import { calleesOf } from '../values/callees.ts'
import { GLOBAL, qualifiedNameOf } from '../values/qualified-names.ts'
import { argumentsFor, assign, assignItems, followMember, storeInto } from './assignments.ts'
import { KNOWN_CALLS, STATE_SETTER, WRITES_JSON, WRITES_TEXT } from './known-calls.ts'
import { passageFor, valuesAfter } from './passages.ts'
import { methodOf } from './syntax.ts'
import { ANY_KEY, inner, itself, liesInItem, RESULT } from './trail.ts'

type CallNode = Ast.CallExpression | Ast.NewExpression

const PASSES_ITEMS = /^(?:every|filter|find\w*|flatMap|forEach|map|some)$/
const GIVES_ITEM = /^(?:at|find|findLast|get|pop|shift)$/
const KEEPS_ITEMS = new Set([...COPYING_METHODS, ...IN_PLACE_METHODS, 'toArray', 'values'])
const GLOBAL_LIBRARY = /^globalThis\.(?:React|Vue)\./
const REDUCES = /^reduce(?:Right)?$/
const LISTS_KEYS = /^globalThis\.Object\.(?:entries|keys|values)$/

/** `Object.keys` for the built-in under any name, and `useMemo` for that export of any module. */
export function calledNameOf({ callee }: CallNode, source: Source): string {
  const name = qualifiedNameOf(callee, source)
  const isBuiltIn = name.startsWith(GLOBAL) && !GLOBAL_LIBRARY.test(name)
  return isBuiltIn ? name.slice(GLOBAL.length) : name.slice(name.lastIndexOf('.') + 1)
}

/** `given` is the value of the array of all arguments. */
export function callWith({ callables, isCut }: Callees, given: Value, trail: Trail): void {
  if (!trail.spend(isCut ? Infinity : callables.length * PASSING_OVER)) return
  for (const callable of callables) {
    if (isField(callable)) continue
    assignItems(givenParametersOf(callable), given, trail)
    const uses = trail.source.code
      .getScope(callable.body)
      .variableScope.set.get('arguments')?.references
    if (!uses || !trail.spend(uses.length * PASSING_OVER)) continue
    for (const { identifier } of uses) trail.follow(identifier, given)
  }
}

export function asArgument(index: number, { form, path }: Value): Value {
  return { form, path: [String(index), ...path] }
}

export function passAsArgument(call: CallNode, argument: Node, value: Value, trail: Trail): void {
  const { source } = trail
  const index = bisect(call.arguments, ({ range }) => range[1] > argument.range[0])
  if (value.form === 'object') trail.sites.push({ call, index, path: value.path, source })
  const name = calledNameOf(call, source)
  const method = methodOf(call)
  if (index === 0) convert(call, name, value, trail)
  const state = stateSetBy(call, source)
  const passage =
    passageFor(KNOWN_CALLS, `.${method}`, value, index) ??
    passageFor(KNOWN_CALLS, state ? STATE_SETTER : name, value, index)
  if (passage) for (const each of valuesAfter(passage, value)) pass(call, passage, each, trail)
  if (REDUCES.test(method)) accumulate(call, index === 0 ? resultOf(value) : value, trail)

  const site = siteOf(call.callee, call.arguments)
  const position = index - (call.arguments.length - site.given.length)
  if (position < 0) return
  const given = method === 'apply' ? value : asArgument(position, value)
  callCode(call, site.callee, calleesAt(site, source), given, trail)
}

/** Hands arguments to a callee, which may be in this file, in another one, or a parameter. */
export function callCode(
  call: Call,
  callee: Node,
  callees: Callees,
  given: Value,
  trail: Trail,
): void {
  callWith(callees, given, trail)
  if (!callees.isExact) trail.exits.push({ call, callee, type: 'call', value: given })
  for (const callback of argumentsFor(callee, 'call-parameter', given, trail))
    if (trail.spend(1)) callWith(calleesOf(callback, trail.source), given, trail)
}

function pass(call: CallNode, { into }: Passage, value: Value, trail: Trail): void {
  switch (into) {
    case 'first argument':
      trail.isAssigned ||=
        value.path.length === 0 && unwrap(call.arguments[0]!).type !== 'ObjectExpression'
      storeInto(call.arguments[0]!, value, trail)
      return trail.follow(call, value)
    case 'members':
      return followMember(value, trail)
    case 'receiver':
      return storeInto((unwrap(call.callee) as Ast.MemberExpression).object, value, trail)
    case 'state':
      return assign(stateSetBy(call, trail.source)!, value, trail)
    default:
      trail.follow(call, value)
  }
}

/** Follows a collection into its text, and back. */
function convert(call: CallNode, name: string, value: Value, trail: Trail): void {
  const { form } = value
  // A text of JSON has lost the way to the collection, which may well be all of it.
  if (name === 'JSON.parse') trail.follow(call, form === 'text' ? itself('object') : value)
  else if (name === WRITES_JSON && isParsed(call)) trail.follow(call, value)
  else if (name === WRITES_JSON ? form !== 'map' && form !== 'set' : WRITES_TEXT.includes(name))
    trail.follow(call, itself('text'))
}

function isParsed({ parent }: CallNode): boolean {
  return parent.type === 'CallExpression' && methodOf(parent) === 'parse'
}

/** What a function returns, or else the value itself. */
function resultOf(value: Value): Value {
  return value.path[0] === RESULT ? inner(value) : value
}

/** What a `reduce` starts with, or its callback returns, goes to the next round and is its result. */
function accumulate(call: CallNode, value: Value, trail: Trail): void {
  trail.follow(call, value)
  callWith(calleesOf(call.arguments[0]!, trail.source), asArgument(0, value), trail)
}

/** The `state` of `const [state, setState] = useState()`, for a call of `setState`. */
function stateSetBy({ callee }: CallNode, source: Source): Node | null | undefined {
  if (callee.type !== 'Identifier' || !callee.name.startsWith('set')) return undefined
  const id = variableUsedBy(callee, source)?.identifiers[0]
  return id?.parent.type === 'ArrayPattern' && id.parent.elements[1] === id
    ? id.parent.elements[0]
    : undefined
}

/** Follows a call of a method of the value: of an array that holds the collection, a function or a promise. */
export function callMethod(
  call: Ast.CallExpression,
  method: string,
  value: Value,
  trail: Trail,
): void {
  const [callback] = call.arguments
  const callBack = (given: Value, position = 0): void => {
    if (!callback) return
    if (given.path.length === 0 && LISTS_KEYS.test(qualifiedNameOf(callback, trail.source)))
      trail.observe()
    else
      callCode(
        call,
        callback,
        calleesOf(callback, trail.source),
        asArgument(position, given),
        trail,
      )
  }
  if (method === 'then') callBack(value)
  if (value.path[0] === RESULT && /^(?:apply|bind|call)$/.test(method))
    trail.follow(call, method === 'bind' ? value : inner(value))
  if (!liesInItem(value)) return
  if (PASSES_ITEMS.test(method)) callBack(inner(value))
  if (REDUCES.test(method)) callBack(inner(value), 1)
  if (method === 'join' && value.form === 'text') trail.follow(call, itself('text'))
  if (method === 'flat') trail.follow(call, liesInItem(inner(value)) ? inner(value) : value)
  if (method === 'entries')
    trail.follow(call, trail.inside(ANY_KEY, trail.inside('1', inner(value))))
  if (GIVES_ITEM.test(method)) trail.follow(call, inner(value))
  if (KEEPS_ITEMS.has(method) && method !== 'flat')
    trail.follow(call, trail.inside(ANY_KEY, inner(value)))
}
