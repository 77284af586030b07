// The state that a call hands to its callee.

import type { FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Place } from '../values/places.ts'
import type { Call } from './own-effects.ts'

import { bisect, flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { contains, isField, isIdentifier, unwrap } from '../../source/ast.ts'
import { parametersOf } from '../../source/parsers/trees.ts'
import { aliasesOf } from '../values/aliases.ts'
import { choicesOf } from '../values/choices.ts'
import { withProperties } from '../values/places.ts'

/** The places in the caller that a parameter, or a `this`, refers to. */
export interface Passed {
  /** A destructured parameter is some unknown part of its argument. */
  isPart: boolean
  places: Place[]
}

export function isDestructured(parameter: Node): boolean {
  const { type } = parameter.type === 'AssignmentPattern' ? parameter.left : parameter
  return type === 'ObjectPattern' || type === 'ArrayPattern'
}

export function placesGivenBy(expression: Node, source: Source): Place[] {
  return flatMap(choicesOf(expression), choice => aliasesOf(choice, source))
}

/** An argument and, if it is an object or array literal, the values in it. */
export function withItems(argument: Node): Node[] {
  const node = unwrap(argument)
  if (node.type === 'ArrayExpression') return [node, ...node.elements.filter(item => !!item)]
  if (node.type !== 'ObjectExpression') return [node]
  return [node, ...node.properties.map(item => (item.type === 'Property' ? item.value : item))]
}

/** The parameters that take arguments, which TypeScript's `this` does not. */
export const givenParametersOf = memoize((callable: FunctionNode) =>
  parametersOf(callable).filter(parameter => !isIdentifier(parameter, 'this')),
)

/** What a call passes for a variable of its callee, or for its `this`. */
export function passedFor(
  { variable }: Place,
  { callable, given, items, object, source }: Call,
): Passed | undefined {
  if (!variable) return object && { isPart: false, places: placesGivenBy(object, source) }
  const [id] = variable.identifiers
  if (!id || isField(callable)) return undefined
  const parameters = givenParametersOf(callable)
  const index = bisect(parameters, ({ range }) => range[1] > id.range[0])
  const parameter = parameters[index]
  if (!parameter || !contains(parameter, id)) return undefined

  const isRest = parameter.type === 'RestElement'
  const passed = given.slice(index, isRest ? undefined : index + 1)
  // When `f({ queue })` calls `function f({ queue })`, the parameter is a value in the literal.
  const values = isDestructured(parameter) ? flatMap(passed, withItems) : passed
  const places = flatMap(values, value => placesGivenBy(value, source))
  const isWhole =
    passed[0] !== items &&
    (id === parameter || (id.parent === parameter && !isRest && parameter.type !== 'ArrayPattern'))
  return { isPart: !isWhole, places: isWhole ? places : withProperties(places) }
}
