import type { Constraints, Element, List } from '../../utils/rule/index.ts'
import type { Evaluation } from '../../utils/safety/evaluation-order.ts'
import type { Ast } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { keyIdentityOf } from '../../utils/analysis/values/constants.ts'
import { classSideOf, placeAt } from '../../utils/analysis/values/places.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import {
  keepCostlyConstant,
  keepEqualKeys,
  keepSignaturesTogether,
} from '../../utils/safety/keys.ts'
import { keepLibraryOrder } from '../../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../../utils/safety/libraries/row.ts'
import { decoratorsOf, isField } from '../../utils/source/ast.ts'
import { mayBeInherited } from './inherited.ts'
import { keepStaticAccessorsAboveUses } from './static-accessors.ts'

type Member = Ast.ClassElement

function initializationOf(member: Member, source: Source): Evaluation | undefined {
  if (member.type === 'StaticBlock') return { code: [member] }
  if (!isField(member) || member.declare) return undefined
  const key = keyIdentityOf(member, source)
  return {
    code: member.value ? [member.value] : [],
    defines: [placeAt(classSideOf(member)!, source).at(key)],
  }
}

export function constrain(list: List<Member>, constraints: Constraints): void {
  const { container, elements, source } = list
  const keyOf = ({ entry }: Element<Member>): string | undefined =>
    'key' in entry ? (entry.static ? 'static ' : '') + keyIdentityOf(entry, source) : undefined
  for (const element of elements) {
    if ('key' in element.entry && element.entry.computed)
      keepCostlyConstant(constraints, element, element.entry.key)
    const key = keyOf(element)
    if (key)
      keepEqualKeys(
        constraints,
        element,
        key,
        'kind' in element.entry ? element.entry.kind : undefined,
      )
  }
  keepSignaturesTogether(
    constraints,
    elements,
    ({ entry }) =>
      'kind' in entry && !entry.value.body && entry.kind !== 'get' && entry.kind !== 'set',
    keyOf,
  )

  if (
    elements.every(
      ({ entry }) => 'kind' in entry && !entry.computed && decoratorsOf(entry).length === 0,
    )
  )
    return
  keepLibraryOrder('class', elements.map(itemByName), constraints)
  keepStaticAccessorsAboveUses(list, constraints)
  constraints.keepReplacementsBelowUsers(elements, ({ entry }) => mayBeInherited(entry, source))
  // Decorators and computed keys run first, then static initializers, then those of an instance.
  keepEvaluationOrder(list, constraints, member => ({
    code:
      'key' in member && member.computed
        ? [...decoratorsOf(member), member.key]
        : decoratorsOf(member),
  }))
  for (const side of [container, container.parent]) {
    keepEvaluationOrder(list, constraints, member =>
      classSideOf(member) === side ? initializationOf(member, source) : undefined,
    )
  }
}
