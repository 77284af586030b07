// Follows a value into a call, and out of it again.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callees } from '../values/callees.ts'
import type { Passage } from './known-calls.ts'
import type { ExitOf, Trail, Value } from './trail.ts'

import { bisect } from '../../base/collections.ts'
import { isField, unwrap } from '../../source/ast.ts'
import { PASSING_OVER } from '../budget.ts'
import { givenParametersOf } from '../effects/arguments.ts'
import { calleesAt, siteOf } from '../effects/call-effects.ts'
import { calleesOf } from '../values/callees.ts'
import { GLOBAL, qualifiedNameOf } from '../values/qualified-names.ts'
import { assign, assignItems, followMember } from './assignments.ts'
import {
  isFollowedInFull,
  isKnownState,
  isReadByName,
  mayBeReplaced,
  passesInOrder,
} from './harmless.ts'
import { KNOWN_CALLS, STATE_SETTER, WRITES_JSON, WRITES_TEXT } from './known-calls.ts'
import { REDUCES } from './methods.ts'
import { passageFor, valuesAfter } from './passages.ts'
import { makerOf, pairSetBy } from './state.ts'
import { argumentsFor, checkHolder, storeInto } from './storing.ts'
import { methodOf } from './syntax.ts'
import { hasSites, inner, itself, RESULT, under } from './trail.ts'

type CallNode = Ast.CallExpression | Ast.NewExpression

const GLOBAL_LIBRARY = /^globalThis\.(?:React|Vue)\./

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
  if (hasSites(value)) trail.sites.push({ call, index, path: value.path, source })
  const name = calledNameOf(call, source)
  const method = methodOf(call)
  if (index === 0) convert(call, name, value, trail)
  const pair = pairSetBy(call, source)
  const passage =
    passageFor(KNOWN_CALLS, `.${method}`, value, index) ??
    passageFor(
      KNOWN_CALLS,
      pair ? STATE_SETTER : name,
      value,
      index,
      qualifiedNameOf(call.callee, source),
    )
  if (passage) for (const each of valuesAfter(passage, value)) pass(call, passage, each, trail)
  if (REDUCES.test(method)) accumulate(call, index === 0 ? resultOf(value) : value, trail)

  const { callee, given } = siteOf(call.callee, call.arguments)
  const position = index - (call.arguments.length - given.length)
  const isHarmless =
    trail.isStrict &&
    (pair
      ? isKnownState(makerOf(pair), source)
      : (!!passage && isFollowedInFull(call, passage, source)) ||
        isReadByName(call, index, value, source))
  if (trail.isStrict && !isHarmless && (position < 0 || !passesInOrder(call, index, source)))
    trail.lose('call', callee)
  if (position < 0) return
  const passed = method === 'apply' ? value : asArgument(position, value)
  callCode(
    { call, callee, isHarmless, type: 'call', value: passed },
    calleesAt({ callee, given }, source),
    trail,
  )
}

/** Hands arguments to a callee, which may be in this file, in another one, or a parameter. */
export function callCode(exit: ExitOf<'call'>, callees: Callees, trail: Trail): void {
  const { callee, value } = exit
  callWith(callees, value, trail)
  if (!callees.isExact) trail.exits.push(exit)
  else if (trail.isStrict && mayBeReplaced(callee, callees, trail.source))
    trail.lose('call', callee)
  for (const callback of argumentsFor(callee, 'call-parameter', value, trail))
    if (trail.spend(1)) callWith(calleesOf(callback, trail.source), value, trail)
}

function pass(call: CallNode, { into }: Passage, value: Value, trail: Trail): void {
  switch (into) {
    case 'first argument':
      trail.isAssigned ||=
        value.path.length === 0 && unwrap(call.arguments[0]!).type !== 'ObjectExpression'
      if (trail.isStrict) checkHolder(call.arguments[0]!, trail)
      storeInto(call.arguments[0]!, value, trail)
      return trail.follow(call, value)
    case 'members':
      return followMember(value, trail)
    case 'receiver':
      return storeInto((unwrap(call.callee) as Ast.MemberExpression).object, value, trail)
    case 'state':
      return assign(pairSetBy(call, trail.source)!, under(['0'], value), trail)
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
