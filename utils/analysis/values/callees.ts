// Finds the code of this file that a call runs.

import type { Ast, ClassNode, Field, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { closest, isClass, isField, isFunction, unwrap, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { isSignature } from '../../source/parsers/trees.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile, perKey } from '../../source/source.ts'
import { choicesOf, valueChildrenOf } from './choices.ts'
import { classChainOf, LONGEST_CLASS_CHAIN, lookUp, MOST_CANDIDATES } from './members.ts'
import { classSideOf, propertyOf, thisOwnerOf } from './places.ts'
import { returnedBy } from './returns.ts'
import { defaultOf, isParameter, resolve, resolvedKeyOf, valuesOf } from './variables.ts'

/** `new` runs the initializers of instance fields too. */
export type Callable = Field | FunctionNode

export type Invocation = Ast.CallExpression | Ast.NewExpression

export interface Callees {
  callables: Callable[]
  /** There were too many to follow, so the call may do anything. */
  isCut?: boolean
  /** Whether the call can run no other code than these. */
  isExact: boolean
  /** The calls that made the function or its object, whose arguments it may have kept. */
  makers: Invocation[]
}

/** How far a search goes into calls, such as `memoize(f)` or `makeCounter()`. */
const DEEPEST_CALL = 8

/** The depth of a search that takes the result of any call as unknown. */
export const OUTSIDE_CALLS = -1

/** How many functions and fields one call, or one element, may run. */
export const MOST_FUNCTIONS = 500

/** The fields and the constructor that `new` runs of one class. */
export const constructionOf = memoize(({ body }: ClassNode) =>
  body.body.flatMap((member): [] | Callable => {
    if (isField(member)) return member.static || !member.value ? [] : member
    return member.type === 'MethodDefinition' &&
      member.kind === 'constructor' &&
      isFunction(member.value)
      ? member.value
      : []
  }),
)

/** The `super(…)` of a constructor. */
export const superCallIn = memoize(({ body }: FunctionNode): Invocation | null => {
  for (const statement of body.type === 'BlockStatement' ? body.body : []) {
    const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (call?.type === 'CallExpression' && call.callee.type === 'Super') return call
  }
  return null
})

const callsParameter = perKey((callable: Callable, { code }) =>
  code
    .scopeManager!.getDeclaredVariables(callable)
    .filter(isParameter)
    .some(({ references }) =>
      references.some(
        ({ identifier }) => withWrappers(identifier).parent?.type === 'CallExpression',
      ),
    ),
)

/** Whether a constructor calls one of its parameters, or passes one to a call. */
export function mayCallParameter(callable: Callable, source: Source): boolean {
  return !isField(callable) && callsParameter(callable, source)
}

export function isBind(callee: Node): callee is Ast.MemberExpression {
  return callee.type === 'MemberExpression' && propertyOf(callee) === 'bind'
}

/** The member that an expression stands for: `object.name`, or `name` after `{ name } = object`. */
export function memberBehind(
  node: Node,
  source: Source,
): undefined | { name: string | undefined; object: Node } {
  if (node.type === 'MemberExpression') {
    const { computed, object, property } = node
    return { name: resolvedKeyOf(property, computed, source), object }
  }
  const property = variableUsedBy(node, source)?.identifiers[0]?.parent
  if (property?.type !== 'Property') return undefined
  const declarator = property.parent.parent
  return declarator.type === 'VariableDeclarator' && declarator.init
    ? { name: staticKeyOf(property.key, property.computed), object: declarator.init }
    : undefined
}

/** The class that `this` is in a static member. */
function staticThisOf(node: Node): Node | null {
  const owner = thisOwnerOf(node)
  const side = owner && classSideOf(owner)
  return isClass(side) ? side : null
}

export function calleesOf(expression: Node, source: Source, depth = DEEPEST_CALL): Callees {
  const found: Callees = { callables: [], isExact: true, makers: [] }
  const cut = (): Callees => ({ ...found, callables: [], isCut: true })
  const candidates = new Set([expression])
  for (const candidate of candidates) {
    const node = unwrap(candidate)
    const member = memberBehind(node, source)
    let next: (Node | null)[] = []
    if (isFunction(node)) {
      found.callables.push(node)
      continue
    } else if (isClass(node)) {
      const chain = classChainOf(node, source)
      if (chain.length >= LONGEST_CLASS_CHAIN) return cut()
      for (const each of chain) {
        const callables = constructionOf(each)
        if (found.callables.length + callables.length > MOST_FUNCTIONS) return cut()
        found.callables.push(...callables)
        found.isExact &&= !each.superClass || isClass(resolve(each.superClass, source))
      }
      continue
    } else if (member) {
      const { isCut, isExact, members } = lookUp(member.object, member.name, source)
      found.isExact &&= isExact
      if (isCut) return cut()
      const object = resolve(member.object, source)
      if (object.type === 'CallExpression' || object.type === 'NewExpression')
        found.makers.push(object)
      // The signature of an overload has no code.
      next = members
        .filter(({ kind, value }) => kind === 'value' && !isSignature(value))
        .map(({ value }) => value)
    } else if (node.type === 'Identifier') {
      const variable = variableUsedBy(node, source)
      const fallback = variable && defaultOf(variable)
      next = variable ? valuesOf(variable) : []
      if (fallback) next = [...next, fallback, null]
    } else if (node.type === 'Super') {
      next = [closest(node, isClass)?.superClass ?? null]
    } else if (node.type === 'ThisExpression') {
      next = [staticThisOf(node)]
    } else if (valueChildrenOf(node).length > 0) {
      next = choicesOf(node)
      // `(0, object.f)()` loses its `this`, so the call stays opaque.
      found.isExact &&= node.type === 'ConditionalExpression' || node.type === 'LogicalExpression'
    } else if (node.type === 'CallExpression' && isBind(node.callee)) {
      next = [node.callee.object]
    } else if (node.type === 'CallExpression' && depth !== OUTSIDE_CALLS) {
      // It may return an argument, as `memoize(f)` does, or a function that it creates.
      found.isExact = false
      if (depth === 0) return cut()
      const makers = makersOf(source)[depth - 1]!(node)
      if (makers.isCut) return cut()
      const functions = makers.callables.filter(isFunction)
      if (functions.length > 0) found.makers.push(node, ...makers.makers)
      if (found.makers.length > MOST_CANDIDATES) return cut()
      next = [...node.arguments, ...flatMap(functions, maker => returnedBy(maker, source))]
    }
    if (next.length > MOST_CANDIDATES) return cut()
    if (next.length === 0 || next.includes(null)) found.isExact = false
    for (const each of next) if (each) candidates.add(each)
    if (candidates.size > MOST_CANDIDATES) return cut()
  }
  return found
}

/** By depth: the callees of a call whose result is called. */
const makersOf = perFile(source =>
  Array.from({ length: DEEPEST_CALL }, (_, depth) =>
    memoize(({ callee }: Ast.CallExpression): Callees => calleesOf(callee, source, depth)),
  ),
)
