// Two decorators that each wrap their target give another result when they are swapped.

import type { Ast, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { addAll } from '../../base/collections.ts'
import { isFunction, isIdentifier, withWrappers } from '../../source/ast.ts'
import { isObjectOfMember, isWritten } from '../uses/syntax.ts'
import { calleesOf, isBind, OUTSIDE_CALLS } from '../values/callees.ts'
import { choicesOf } from '../values/choices.ts'
import { propertyOf } from '../values/places.ts'
import { returnedBy } from '../values/returns.ts'
import { resolve } from '../values/variables.ts'
import { givenParametersOf } from './arguments.ts'

/**
 * The functions of this file that a decorator may be, directly or as the result of factories, or
 * `undefined` if there are too many.
 */
function functionsBehind(expression: Node, source: Source): FunctionNode[] | undefined {
  const found: FunctionNode[] = []
  const candidates = new Set([expression])
  for (const candidate of candidates) {
    for (const node of choicesOf(resolve(candidate, source))) {
      const isMade = node.type === 'CallExpression' && !isBind(node.callee)
      const { callables, isCut } = calleesOf(isMade ? node.callee : node, source, OUTSIDE_CALLS)
      if (isCut) return undefined
      const functions = callables.filter(isFunction)
      if (isMade) for (const factory of functions) addAll(candidates, returnedBy(factory, source))
      else found.push(...functions)
    }
  }
  return found
}

function isUndefined(node: Node): boolean {
  return (
    isIdentifier(node, 'undefined') || (node.type === 'UnaryExpression' && node.operator === 'void')
  )
}

/** The uses of a parameter, and of the variables that are set to it. */
function usesOf(parameter: Node | undefined, owner: FunctionNode, { code }: Source): Node[] {
  const declaredIn = (node: Node) => code.scopeManager!.getDeclaredVariables(node)
  const name = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter
  const variables = new Set(declaredIn(owner).filter(({ identifiers }) => identifiers[0] === name))
  const uses: Node[] = []
  for (const { references } of variables) {
    for (const { identifier } of references) {
      const use = withWrappers(identifier)
      const parent = use.parent!
      if (parent.type === 'VariableDeclarator' && parent.id.type === 'Identifier')
        addAll(variables, declaredIn(parent))
      else uses.push(use)
    }
  }
  return uses
}

/** A call that is given the descriptor, such as `Object.assign`, may write to it. */
function mayWriteTo(use: Node): boolean {
  return isObjectOfMember(use) ? isWritten(use.parent!) : use.parent!.type === 'CallExpression'
}

/** `Object.defineProperty(target, key, …)` is how the decorator of a field writes a descriptor. */
function isRedefined({ parent }: Node): boolean {
  return (
    parent?.type === 'CallExpression' &&
    parent.callee.type === 'MemberExpression' &&
    propertyOf(parent.callee) === 'defineProperty'
  )
}

function wraps(decorator: FunctionNode, source: Source): boolean {
  const [, key, descriptor] = givenParametersOf(decorator)
  return (
    !returnedBy(decorator, source).every(isUndefined) ||
    usesOf(descriptor, decorator, source).some(mayWriteTo) ||
    usesOf(key, decorator, source).some(isRedefined)
  )
}

/** Whether a decorator is code of this file that returns a value or writes to the descriptor. */
export function wrapsItsTarget(decorator: Ast.Decorator, source: Source): boolean {
  return functionsBehind(decorator.expression, source)?.some(each => wraps(each, source)) ?? true
}
