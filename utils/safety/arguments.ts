// The state that a call hands to its callee.

import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Place } from './places.ts'

import { unwrap } from '../source/ast.ts'
import { flatMap } from '../source/collections.ts'
import { aliasesOf } from './places.ts'

export function isDestructured(parameter: Node | undefined): boolean {
  const target = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter
  return target?.type === 'ObjectPattern' || target?.type === 'ArrayPattern'
}

/** The places that an argument may be. */
export function placesGivenBy(argument: Node, source: Source): Place[] {
  const choices = [argument]
  for (const choice of choices) {
    const node = unwrap(choice)
    if (node.type === 'SpreadElement') choices.push(node.argument)
    if (node.type === 'ConditionalExpression') choices.push(node.consequent, node.alternate)
    if (node.type === 'LogicalExpression') choices.push(node.left, node.right)
  }
  return flatMap(choices, choice => aliasesOf(choice, source))
}

/** The places that an object or array literal holds. */
export function placesHeldBy(argument: Node, source: Source): Place[] {
  const node = unwrap(argument)
  const items =
    node.type === 'ObjectExpression'
      ? node.properties
      : node.type === 'ArrayExpression'
        ? node.elements
        : []
  return items.flatMap(item =>
    item ? placesGivenBy(item.type === 'Property' ? item.value : item, source) : [],
  )
}
