import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { isEnumerated } from '../../utils/analysis/uses/consumers.ts'
import { keyIdentityOf } from '../../utils/analysis/values/constants.ts'
import { isOpenVariable, resolve } from '../../utils/analysis/values/variables.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { keepEqualKeys } from '../../utils/safety/keys.ts'
import { bindingsOf } from '../../utils/source/names.ts'
import { textOf } from '../../utils/source/source.ts'
import { keepInferenceOrder } from '../shared/inference.ts'

/** In CSS, the later of two rules that both apply wins. */
const CASCADING_KEY = /^[`'"]?@(?:container|layer|media|supports)/

/** In `{ top: 0, [side]: 1 }`, the later of two keys wins if they turn out to be equal. */
function keepOpenKeysInPlace(
  { elements, source }: List<Ast.Property>,
  constraints: Constraints,
): void {
  for (const element of elements) {
    const { computed, key } = element.entry
    if (computed && isOpenVariable(key, source))
      constraints.barrier(element, { code: 'equal-keys' })
  }
}

export function constrain(list: List<Ast.Property>, constraints: Constraints): void {
  if (list.container.type === 'ObjectPattern') {
    return keepEvaluationOrder(list, constraints, property => ({
      code: [property],
      declares: bindingsOf(property),
    }))
  }
  if (isEnumerated(list.container, list.source)) return constraints.freeze({ code: 'observed' })
  for (const element of list.elements) {
    const key = keyIdentityOf(element.entry, list.source)
    keepEqualKeys(constraints, element, key, element.entry.kind)
    const code =
      element.entry.computed && textOf(resolve(element.entry.key, list.source), list.source)
    if (CASCADING_KEY.test(key) || (code && CASCADING_KEY.test(code)))
      constraints.conflict(CASCADING_KEY, element, { code: 'cascade' })
  }
  keepOpenKeysInPlace(list, constraints)
  keepInferenceOrder(list, constraints)
  keepEvaluationOrder(list, constraints)
}
