// Follows a call of a method of the value: of an array that holds the collection, a function or a promise.

import type { Ast } from '../../source/ast.ts'
import type { Trail, Value } from './trail.ts'

import { isField } from '../../source/ast.ts'
import {
  ADDING_METHODS,
  COPYING_METHODS,
  IN_PLACE_METHODS,
  ITEM_METHODS,
} from '../values/array-methods.ts'
import { calleesOf } from '../values/callees.ts'
import { qualifiedNameOf } from '../values/qualified-names.ts'
import { takesAtMost } from './callbacks.ts'
import { asArgument, callCode } from './calls.ts'
import { KEEP_KEY } from './known-packages.ts'
import { ANY_KEY, inner, itself, liesInItem, RESULT } from './trail.ts'

/** Their result stands for the value itself, as a promise does. */
export const TRANSPARENT_METHODS = ['catch', 'finally', 'then', 'valueOf']
export const REDUCES = /^reduce(?:Right)?$/

const PASSES_ITEMS = /^(?:every|filter|find\w*|flatMap|forEach|map|some)$/
const COMPARES_ITEMS = /^(?:sort|toSorted)$/
const GIVES_ITEM = new Set([...ITEM_METHODS, 'pop', 'shift'])
const KEEPS_ITEMS = new Set([...COPYING_METHODS, ...IN_PLACE_METHODS, 'toArray', 'values'])
const LEAVES_ITEMS = new Set([...ADDING_METHODS, 'clear', 'delete', 'has', 'includes', 'indexOf'])
const LISTS_KEYS = /^globalThis\.Object\.(?:entries|keys|values)$/

export function callMethod(
  call: Ast.CallExpression,
  method: string,
  value: Value,
  trail: Trail,
): void {
  if (method === 'then') callBack(call, value, 0, trail)
  if (TRANSPARENT_METHODS.includes(method))
    return method === 'then' ? undefined : trail.follow(call, value)
  if (KEEP_KEY.get(value.path[0]!)?.includes(method)) trail.follow(call, value)
  if (value.path[0] === RESULT && /^(?:apply|bind|call)$/.test(method))
    trail.follow(call, method === 'bind' ? value : inner(value))
  if (liesInItem(value) && !callOnArray(call, method, value, trail)) trail.lose('call', call.callee)
}

/** Hands a value to the first argument of a call, as its parameter at a position. */
function callBack(call: Ast.CallExpression, given: Value, position: number, trail: Trail): void {
  const [callback] = call.arguments
  if (!callback) return
  if (given.path.length === 0 && LISTS_KEYS.test(qualifiedNameOf(callback, trail.source)))
    return trail.observe()
  const callees = calleesOf(callback, trail.source)
  // After the item and its index comes the array itself.
  if (callees.callables.some(each => !isField(each) && !takesAtMost(position + 2, each)))
    trail.lose('call', callback)
  callCode(
    { call, callee: callback, type: 'call', value: asArgument(position, given) },
    callees,
    trail,
  )
}

/** Says whether the method is known. */
function callOnArray(
  call: Ast.CallExpression,
  method: string,
  array: Value,
  trail: Trail,
): boolean {
  const item = inner(array)
  const passes = PASSES_ITEMS.test(method) || COMPARES_ITEMS.test(method)
  if (passes) callBack(call, item, 0, trail)
  if (REDUCES.test(method) || COMPARES_ITEMS.test(method)) callBack(call, item, 1, trail)

  if (method === 'join' && array.form === 'text') trail.follow(call, itself('text'))
  else if (method === 'flat') trail.follow(call, liesInItem(item) ? item : array)
  else if (method === 'entries') trail.follow(call, trail.inside(ANY_KEY, trail.inside('1', item)))
  else if (GIVES_ITEM.has(method)) trail.follow(call, item)
  else if (KEEPS_ITEMS.has(method)) trail.follow(call, trail.inside(ANY_KEY, item))
  else
    return passes || LEAVES_ITEMS.has(method) || (REDUCES.test(method) && call.arguments.length > 1)
  return true
}
