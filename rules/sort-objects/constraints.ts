import type { Constraints, Element, List } from '../../utils/model.ts'
import type { Ast, FunctionValue } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { keyIdentityOf } from '../../utils/safety/constants.ts'
import { isEnumerated } from '../../utils/safety/consumers.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { claimKey } from '../../utils/safety/keys.ts'
import { resolve } from '../../utils/safety/variables.ts'
import { isFunction, isFunctionValue } from '../../utils/source/ast.ts'
import { bindingsOf } from '../../utils/source/names.ts'
import { textOf } from '../../utils/source/source.ts'
import { walk } from '../../utils/source/walk.ts'

/** In CSS, the later of two rules that both apply wins. */
const CASCADING_KEY = /^[`'"]?@(?:container|layer|media|supports)/

function hasUnannotatedParameter({ params }: FunctionValue): boolean {
  return params.some(
    parameter =>
      !((parameter.type === 'AssignmentPattern' ? parameter.left : parameter) as Ast.Identifier)
        .typeAnnotation,
  )
}

function returnsValue({ body }: FunctionValue, source: Source): boolean {
  let found = body.type !== 'BlockStatement'
  walk(body, source, node => {
    found ||= node.type === 'ReturnStatement' && !!node.argument
    return !found && !isFunction(node)
  })
  return found
}

/** TypeScript infers the types in an argument's callbacks from top to bottom. */
function keepInferenceOrder(
  { container, elements, source }: List<Ast.Property>,
  constraints: Constraints,
): void {
  const call = container.parent
  if (call?.type !== 'CallExpression' && call?.type !== 'NewExpression') return
  // Only a TypeScript parser gives a property an `optional`.
  const isTypeScript = !/\.[cm]?jsx?$/.test(source.filename) && 'optional' in elements[0]!.entry
  let producer: Element | undefined
  for (const element of isTypeScript ? elements : []) {
    const { value } = element.entry
    if (!isFunctionValue(value) || !hasUnannotatedParameter(value)) continue
    if (producer) constraints.keep(producer, element)
    if (returnsValue(value, source)) producer = element
  }
}

export function constrain(list: List<Ast.Property>, constraints: Constraints): void {
  if (list.container.type === 'ObjectPattern') {
    return keepEvaluationOrder(list, constraints, property => ({
      code: [property],
      declares: bindingsOf(property),
    }))
  }
  if (isEnumerated(list.container)) return constraints.freeze()
  for (const element of list.elements) {
    const key = keyIdentityOf(element.entry, list.source)
    claimKey(constraints, element, key, element.entry.kind)
    const code =
      element.entry.computed && textOf(resolve(element.entry.key, list.source), list.source)
    if (CASCADING_KEY.test(key) || (code && CASCADING_KEY.test(code)))
      constraints.claim(CASCADING_KEY, element)
  }
  keepInferenceOrder(list, constraints)
  keepEvaluationOrder(list, constraints)
}
