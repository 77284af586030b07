// Follows a value into a call, and out of it again.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callees } from '../values/callees.ts'
import type { Trail, Value } from './trail.ts'

import { bisect } from '../../base/collections.ts'
import { isField } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { PASSING_OVER } from '../budget.ts'
import { givenParametersOf } from '../effects/arguments.ts'
import { calleesAt, siteOf } from '../effects/call-effects.ts'
import { calleesOf } from '../values/callees.ts'
import { GLOBAL, qualifiedNameOf } from '../values/qualified-names.ts'
import { valuesOf } from '../values/variables.ts'
import { assignItems, storeInto } from './assignments.ts'
import { methodOf } from './syntax.ts'
import { ANY_KEY, inner, itself, liesInItem, RESULT } from './trail.ts'

type CallNode = Ast.CallExpression | Ast.NewExpression

/** Functions of other code that give their first argument back, with the keys that it is then under. */
const RETURNS_ARGUMENT = new Map<string, string[]>([
  ...[
    '$state',
    'Object.create',
    'Object.freeze',
    'Object.preventExtensions',
    'Object.seal',
    'Promise.resolve',
    'markRaw',
    'reactive',
    'readonly',
    'shallowReactive',
    'structuredClone',
    'useCallback',
  ].map((name): [string, string[]] => [name, []]),
  ['ref', ['value']],
  ['shallowRef', ['value']],
  ['useRef', ['current']],
  ['useState', ['0']],
])

/** The same for functions that give back what their first argument returns. */
const RETURNS_RESULT = new Map([
  ['computed', ['value']],
  ['useMemo', []],
  ['useState', ['0']],
])

const PASSES_ITEMS = /^(?:every|filter|find\w*|flatMap|forEach|map|some)$/
const GIVES_ITEM = /^(?:at|find|findLast|get|pop|shift)$/
const KEEPS_ITEMS = /^(?:concat|filter|reverse|slice|sort|toReversed|toSorted|values)$/

/** `Object.keys` for the built-in under any name, and `useMemo` for that export of any module. */
export function calledNameOf({ callee }: CallNode, source: Source): string {
  const name = qualifiedNameOf(callee, source)
  return name.startsWith(GLOBAL) ? name.slice(GLOBAL.length) : name.slice(name.lastIndexOf('.') + 1)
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
  if (name === 'Object.assign') storeInto(call.arguments[0]!, value, trail)
  const result = name === 'Object.assign' ? value : index === 0 && resultOf(call, name, value)
  if (result) return trail.follow(call, result)

  const site = siteOf(call.callee, call.arguments)
  if (site.object && /^(?:push|set|unshift)$/.test(methodOf(call)))
    storeInto(site.object, { ...value, path: [ANY_KEY, ...value.path] }, trail)
  const position = index - (call.arguments.length - site.given.length)
  if (position < 0) return
  const given = methodOf(call) === 'apply' ? value : asArgument(position, value)
  callWith(calleesAt(site, source), given, trail)
}

/** What a well-known function makes of its first argument. */
function resultOf(call: CallNode, name: string, value: Value): undefined | Value {
  const { form, path } = value
  const under = (keys: string[] | undefined, rest: readonly string[]): undefined | Value =>
    keys && { form, path: [...keys, ...rest] }
  if (path[0] === RESULT && methodOf(call) === 'map') return under([ANY_KEY], path.slice(1))
  if (path[0] === RESULT && RETURNS_RESULT.has(name))
    return under(RETURNS_RESULT.get(name), path.slice(1))
  if (name === 'JSON.stringify') {
    const { parent } = call
    const isCopied = parent.type === 'CallExpression' && methodOf(parent) === 'parse'
    return isCopied ? value : form === 'object' || form === 'text' ? itself('text') : undefined
  }
  if (name === 'JSON.parse' && form !== 'text') return value
  if (name === 'URLSearchParams') return itself('text')
  if (path.length > 0 && name === 'Object.values') return under([ANY_KEY], path.slice(1))
  if (path.length > 0 && name === 'Object.entries') return under([ANY_KEY, '1'], path.slice(1))
  return under(RETURNS_ARGUMENT.get(name), path)
}

export function passAsProps(tag: Ast.JSXOpeningElement, props: Value, trail: Trail): void {
  const component = variableUsedBy(tag.name, trail.source)
  const values = component ? valuesOf(component) : []
  if (!trail.spend(values.length)) return
  for (const node of values) callWith(calleesOf(node, trail.source), asArgument(0, props), trail)
}

/** Follows a call of a method of the value: of an array that holds the collection, a function or a promise. */
export function callMethod(
  call: Ast.CallExpression,
  method: string,
  value: Value,
  trail: Trail,
): void {
  const [callback] = call.arguments
  const callBack = (given: Value): void =>
    callback && callWith(calleesOf(callback, trail.source), asArgument(0, given), trail)
  if (method === 'then') callBack(value)
  if (value.path[0] === RESULT && /^(?:apply|bind|call)$/.test(method))
    trail.follow(call, method === 'bind' ? value : inner(value))
  if (!liesInItem(value)) return
  if (PASSES_ITEMS.test(method)) callBack(inner(value))
  if (GIVES_ITEM.test(method)) trail.follow(call, inner(value))
  if (KEEPS_ITEMS.test(method)) trail.follow(call, trail.inside(ANY_KEY, inner(value)))
}
