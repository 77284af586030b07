import type { Element } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Reason } from '../list/reasons.ts'
import type { Node } from '../source/ast.ts'

import { isTooCostly } from '../analysis/values/constants.ts'

const EQUAL_KEYS: Reason = { code: 'equal-keys' }

/** Members with one key override or overload each other. A getter and a setter do not. */
export function keepEqualKeys(
  constraints: Constraints,
  element: Element,
  key: string,
  kind?: string,
): void {
  const isAccessor = kind === 'get' || kind === 'set'
  constraints.conflict(key, element, EQUAL_KEYS, isAccessor ? 'accessor' : undefined)
  if (isAccessor) constraints.conflict(`${kind} ${key}`, element, EQUAL_KEYS)
}

/** A key or a test that was not worked out may equal any other, so nothing crosses its element. */
export function keepCostlyConstant(
  constraints: Constraints,
  element: Element,
  expression: Node,
): void {
  if (isTooCostly(expression, element.list.source)) constraints.barrier(element, { code: 'budget' })
}

/** A signature stays directly before the next signature, or the implementation, of its function. */
export function keepSignaturesTogether<Each extends Element>(
  constraints: Constraints,
  elements: readonly Each[],
  isSignature: (element: Each) => boolean,
  keyOf: (element: Each) => string | undefined,
): void {
  elements.forEach((element, index) => {
    const next = elements[index + 1]
    if (next && isSignature(element) && keyOf(element) === keyOf(next))
      constraints.keepAdjacent(element, { code: 'signatures' })
  })
}
