import type { Constraints, Element, List } from '../../utils/rule/index.ts'
import type { Item } from '../../utils/safety/libraries/row.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { constantOf, keyIdentityOf } from '../../utils/analysis/values/constants.ts'
import { isOpenVariable, resolve } from '../../utils/analysis/values/variables.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { keepCostlyConstant, keepEqualKeys } from '../../utils/safety/keys.ts'
import { keepLibraryOrder } from '../../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../../utils/safety/libraries/row.ts'
import { keepObservedOrder } from '../../utils/safety/observed-order.ts'
import { keepReorderedLiteral } from '../../utils/safety/reordered-literals.ts'
import { bindingsOf, staticKeyOf } from '../../utils/source/names.ts'
import { textOf } from '../../utils/source/source.ts'
import { keepInferenceOrder } from '../shared/inference.ts'

/** An object lists its integer keys by their value, wherever they are written. */
function hasIntegerKey({ computed, key }: Ast.Property): boolean {
  return /^(?:0|[1-9]\d{0,8})$/.test(staticKeyOf(key, computed) ?? '')
}

function itemOf(element: Element<Ast.Property>): Item {
  const { computed, key, value } = element.entry
  const { source } = element.list
  const text = computed
    ? (constantOf(key, source) ?? textOf(resolve(key, source), source))
    : element.name
  return { element, key: String(text), value }
}

/** In `{ top: 0, [side]: 1 }`, the later of two keys wins if they turn out to be equal. */
function keepOpenKeysInPlace(
  { elements, source }: List<Ast.Property>,
  constraints: Constraints,
): void {
  for (const element of elements) {
    const { computed, key } = element.entry
    if (computed) keepCostlyConstant(constraints, element, key)
    if (computed && isOpenVariable(key, source))
      constraints.barrier(element, { code: 'equal-keys' })
  }
}

export function constrain(list: List<Ast.Property>, constraints: Constraints): void {
  if (list.container.type === 'ObjectPattern') {
    keepLibraryOrder('pattern', list.elements.map(itemByName), constraints)
    return keepEvaluationOrder(list, constraints, property => ({
      code: [property],
      declares: bindingsOf(property),
    }))
  }
  const { container, elements, source } = list
  keepReorderedLiteral(list, constraints)
  const sites = keepObservedOrder(list, constraints, {
    form: 'object',
    isFree: hasIntegerKey,
    keyOf: property => keyIdentityOf(property, source),
    node: container,
    valueNodeOf: ({ value }) => value,
  })
  if (constraints.isFrozen) return
  keepLibraryOrder('object', elements.map(itemOf), constraints, sites)
  for (const element of elements)
    keepEqualKeys(constraints, element, keyIdentityOf(element.entry, source), element.entry.kind)
  keepOpenKeysInPlace(list, constraints)
  keepInferenceOrder(list, constraints)
  keepEvaluationOrder(list, constraints)
}
