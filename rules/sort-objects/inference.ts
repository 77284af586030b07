// TypeScript infers the types in an argument's callbacks from top to bottom.

import type { Constraints, Element, List } from '../../utils/rule/index.ts'
import type { Ast, FunctionValue, Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { choicesOf, withItems } from '../../utils/analysis/effects/arguments.ts'
import { flatMap } from '../../utils/base/collections.ts'
import { isFunction, isFunctionValue, withWrappers } from '../../utils/source/ast.ts'
import { walk } from '../../utils/source/walk.ts'

function isUnannotated(parameter: Node): boolean {
  const name = parameter.type === 'AssignmentPattern' ? parameter.left : parameter
  return !(name as Ast.Identifier).typeAnnotation
}

/** Whether it, or the function that it returns at once, takes types from its context. */
function awaitsTypes(node: Node): node is FunctionValue {
  return isFunctionValue(node) && (node.params.some(isUnannotated) || awaitsTypes(node.body))
}

function returnsValue({ body, generator }: FunctionValue, source: Source): boolean {
  let found = generator || body.type !== 'BlockStatement'
  walk(body, source, node => {
    found ||= node.type === 'ReturnStatement' && !!node.argument
    return !found && !isFunction(node)
  })
  return found
}

function isTypeScriptArgument({ container, elements, source }: List<Ast.Property>): boolean {
  const { type } = withWrappers(container).parent!
  if (type !== 'CallExpression' && type !== 'NewExpression') return false
  // Only a TypeScript parser gives a property an `optional`.
  return !/\.[cm]?jsx?$/.test(source.filename) && 'optional' in elements[0]!.entry
}

export function keepInferenceOrder(list: List<Ast.Property>, constraints: Constraints): void {
  if (!isTypeScriptArgument(list)) return
  let producer: Element | undefined
  for (const element of list.elements) {
    const values = choicesOf(element.entry.value)
    if (producer && flatMap(values, withItems).some(awaitsTypes))
      constraints.keepBefore(producer, element, { code: 'inference' })
    if (values.some(value => awaitsTypes(value) && returnsValue(value, list.source)))
      producer = element
  }
}
