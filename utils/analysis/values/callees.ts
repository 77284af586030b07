// Finds the code of this file that a call runs.

import type { Ast, Field, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { closest, isClass, isField, isFunction, unwrap, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { classChainOf, lookUp, MOST_CANDIDATES } from './members.ts'
import { classSideOf, propertyOf, thisOwnerOf } from './places.ts'
import { isParameter, resolve, resultsOf, valuesOf } from './variables.ts'

/** `new` runs the initializers of instance fields too. */
export type Callable = Field | FunctionNode

export interface Callees {
  callables: Callable[]
  /** Whether the call can run no other code than these. */
  isExact: boolean
}

/** How far a search goes into calls, such as `memoize(f)` or `makeCounter()`. */
const DEEPEST_CALL = 2

function constructorsOf(node: Node, source: Source): Callees {
  const chain = classChainOf(node, source)
  const callables = chain.flatMap(({ body }) =>
    body.body.flatMap((member): [] | Callable => {
      if (isField(member)) return member.static || !member.value ? [] : member
      return member.type === 'MethodDefinition' &&
        member.kind === 'constructor' &&
        isFunction(member.value)
        ? member.value
        : []
    }),
  )
  return {
    callables,
    isExact: chain.every(({ superClass }) => !superClass || isClass(resolve(superClass, source))),
  }
}

/** Whether a constructor calls one of its parameters, or passes one to a call. */
export function mayCallParameter(callable: Callable, { code }: Source): boolean {
  return code
    .scopeManager!.getDeclaredVariables(callable)
    .filter(isParameter)
    .some(({ references }) =>
      references.some(
        ({ identifier }) => withWrappers(identifier).parent?.type === 'CallExpression',
      ),
    )
}

export function isBind(
  callee: Node,
): callee is Ast.MemberExpression & { property: Ast.Identifier } {
  return callee.type === 'MemberExpression' && propertyOf(callee) === 'bind'
}

/**
 * The functions that a call may return: an argument, as in `memoize(f)`, or one that it creates.
 */
function wrappedBy(
  { arguments: given, callee }: Ast.CallExpression,
  source: Source,
  depth: number,
): Node[] {
  const made = calleesOf(callee, source, depth - 1)
    .callables.filter(isFunction)
    .flatMap(resultsOf)
  return [...given, ...made]
}

/** The member that an expression stands for: `object.name`, or `name` after `{ name } = object`. */
export function memberBehind(
  node: Node,
  source: Source,
): undefined | { name: string | undefined; object: Node } {
  if (node.type === 'MemberExpression') {
    const { computed, object, property } = node
    return { name: staticKeyOf(computed ? resolve(property, source) : property, computed), object }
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
  const found: Callees = { callables: [], isExact: true }
  const candidates = new Set([expression])
  for (const candidate of candidates) {
    const node = unwrap(candidate)
    const member = memberBehind(node, source)
    let next: (Node | null)[] = []
    if (isFunction(node)) {
      found.callables.push(node)
      continue
    } else if (isClass(node)) {
      const { callables, isExact } = constructorsOf(node, source)
      found.callables = found.callables.concat(callables)
      found.isExact &&= isExact
      continue
    } else if (member) {
      const { isExact, members } = lookUp(member.object, member.name, source)
      // The signature of an overload has no code.
      next = members
        .filter(
          ({ kind, value }) => kind === 'value' && value?.type !== 'TSEmptyBodyFunctionExpression',
        )
        .map(({ value }) => value)
      found.isExact &&= isExact
    } else if (node.type === 'Identifier') {
      const variable = variableUsedBy(node, source)
      next = variable ? valuesOf(variable) : []
    } else if (node.type === 'Super') {
      next = [closest(node, isClass)?.superClass ?? null]
    } else if (node.type === 'ThisExpression') {
      next = [staticThisOf(node)]
    } else if (node.type === 'ConditionalExpression') {
      next = [node.consequent, node.alternate]
    } else if (node.type === 'LogicalExpression') {
      next = [node.left, node.right]
    } else if (node.type === 'CallExpression' && isBind(node.callee)) {
      next = [node.callee.object]
    } else if (node.type === 'CallExpression' && depth > 0) {
      next = wrappedBy(node, source, depth)
      found.isExact = false
    }
    if (next.length === 0 || next.includes(null) || candidates.size + next.length > MOST_CANDIDATES)
      found.isExact = false
    for (const each of next.slice(0, Math.max(0, MOST_CANDIDATES - candidates.size)))
      if (each) candidates.add(each)
  }
  return found
}
