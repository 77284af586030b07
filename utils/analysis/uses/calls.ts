// Follows a value into a call, and out of it again.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callees } from '../values/callees.ts'
import type { Trail, Value } from './trail.ts'

import { bisect } from '../../base/collections.ts'
import { isClass, isField } from '../../source/ast.ts'
import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { PASSING_OVER } from '../budget.ts'
import { givenParametersOf } from '../effects/arguments.ts'
import { calleesAt, siteOf } from '../effects/call-effects.ts'
import { calleesOf } from '../values/callees.ts'
import { GLOBAL, qualifiedNameOf } from '../values/qualified-names.ts'
import { valuesOf } from '../values/variables.ts'
import { argumentsFor, assign, assignItems, followMember, storeInto } from './assignments.ts'
import { inMap, knownResultsOf } from './known-calls.ts'
import { methodOf } from './syntax.ts'
import { ANY_KEY, inner, itself, liesInItem, RESULT } from './trail.ts'

type CallNode = Ast.CallExpression | Ast.NewExpression

const PASSES_ITEMS = /^(?:every|filter|find\w*|flatMap|forEach|map|some)$/
const GIVES_ITEM = /^(?:at|find|findLast|get|pop|shift)$/
const KEEPS_ITEMS = /^(?:concat|filter|reverse|slice|sort|splice|toReversed|toSorted|values)$/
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
function callWith({ callables, isCut }: Callees, given: Value, trail: Trail): void {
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

function asArgument(index: number, { form, path }: Value): Value {
  return { form, path: [String(index), ...path] }
}

export function passAsArgument(call: CallNode, argument: Node, value: Value, trail: Trail): void {
  const { source } = trail
  const index = bisect(call.arguments, ({ range }) => range[1] > argument.range[0])
  if (value.form === 'object') trail.sites.push({ call, index, path: value.path })
  const name = calledNameOf(call, source)
  const method = methodOf(call)
  if (name === 'Object.assign') storeInto(call.arguments[0]!, value, trail)
  if (name === 'Object.assign' || (name === 'JSON.stringify' && isParsed(call)))
    return trail.follow(call, value)
  for (const result of knownResultsOf(name, method, index, value)) trail.follow(call, result)

  const site = siteOf(call.callee, call.arguments)
  if (site.object) storeByMethod(site.object, method, value, trail)
  if (REDUCES.test(method)) accumulate(call, index === 0 ? resultOf(value) : value, trail)
  const state = stateSetBy(call, source)
  if (state) assign(state, resultOf(value), trail)
  if (name === 'withDefaults')
    followMember({ ...value, path: value.path.filter(key => key !== RESULT) }, trail)
  if (method === 'setState') followMember(trail.inside('state', resultOf(value)), trail)

  const position = index - (call.arguments.length - site.given.length)
  if (position < 0) return
  const given = method === 'apply' ? value : asArgument(position, value)
  callWith(calleesAt(site, source), given, trail)
  for (const callback of argumentsFor(site.callee, trail))
    if (trail.spend(1)) callWith(calleesOf(callback, source), given, trail)
}

function isParsed({ parent }: CallNode): boolean {
  return parent.type === 'CallExpression' && methodOf(parent) === 'parse'
}

/** What a function returns, or else the value itself. */
function resultOf(value: Value): Value {
  return value.path[0] === RESULT ? inner(value) : value
}

function storeByMethod(object: Node, method: string, { form, path }: Value, trail: Trail): void {
  if (method === 'set')
    for (const each of inMap(path)) storeInto(object, { form, path: each }, trail)
  else if (/^(?:add|push|unshift)$/.test(method))
    storeInto(object, { form, path: [ANY_KEY, ...path] }, trail)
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

export function passAsProps(tag: Ast.JSXOpeningElement, props: Value, trail: Trail): void {
  const { name } = tag
  if (name.type === 'JSXMemberExpression' && name.property.name === 'Provider')
    return provide(name.object, props, trail)
  const component = variableUsedBy(name, trail.source)
  const values = component ? valuesOf(component) : []
  if (!trail.spend(values.length)) return
  if (values.some(isClass)) followMember(trail.inside('props', props), trail)
  for (const node of values) callWith(calleesOf(node, trail.source), asArgument(0, props), trail)
}

/** A context stands for its value, which `useContext` gives back. */
function provide(context: Ast.JSXTagNameExpression, props: Value, trail: Trail): void {
  const variable = context.type === 'JSXIdentifier' && variableNamedBy(context, trail.source)
  const id = variable && variable.identifiers[0]
  if (id && props.path[0] === 'value') assign(id, inner(props), trail)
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
    else callWith(calleesOf(callback, trail.source), asArgument(position, given), trail)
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
  if (KEEPS_ITEMS.test(method)) trail.follow(call, trail.inside(ANY_KEY, inner(value)))
}
