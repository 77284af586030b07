// Keeps the order of a collection that the file looks at.

import type { Keyed, Site } from '../analysis/uses/trail.ts'
import type { List } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { ReasonCode } from '../list/reasons.ts'
import type { Node, Span } from '../source/ast.ts'

import { mayBeAccessor } from '../analysis/effects/quick-check.ts'
import { LOOKUPS } from '../analysis/uses/assignments.ts'
import { trailOf } from '../analysis/uses/flow.ts'
import { identityOf } from '../analysis/values/constants.ts'
import { propertyOf } from '../analysis/values/places.ts'
import { withExport, withWrappers } from '../source/ast.ts'
import { keepCostlyConstant } from './keys.ts'

interface Collection<Entry> {
  form: Keyed
  /** Elements whose place in the text has no bearing on their place in the collection. */
  isFree?(entry: Entry): boolean
  /** A text that equal keys share. */
  keyOf(entry: Entry): string
  /** The literal, the enum or the `new`. */
  node: Node
  valueNodeOf?(entry: Entry): Node | null | undefined
}

/** Gives the sites at which a library may find the collection. */
export function keepObservedOrder<Entry extends Span>(
  list: List<Entry>,
  constraints: Constraints,
  collection: Collection<Entry>,
): Site[] {
  const { elements, options, source } = list
  const { form, node } = collection
  const trail = trailOf(node, form, source)
  let code: ReasonCode | undefined
  if (trail.observed) code = trail.observed === 'text' ? 'observed-as-text' : 'observed'
  else if (trail.isOver) code = 'budget'
  else if (options.safety === 'strict' && form !== 'object' && !trail.visits.every(staysInSight))
    code = 'strict'

  const bound = code ? elements.filter(({ entry }) => !collection.isFree?.(entry)) : []
  if (code && bound.length === elements.length) constraints.freeze({ code })
  else for (const element of bound) constraints.conflict(trail, element, { code: code! })

  for (const element of trail.isKeyedByValue ? elements : []) {
    const value = collection.valueNodeOf?.(element.entry)
    if (!value) continue
    keepCostlyConstant(constraints, element, value)
    constraints.conflict(`value ${identityOf(value, source, true)}`, element, {
      code: 'equal-values',
    })
  }
  for (const element of trail.changesCase ? elements : []) {
    const key = collection.keyOf(element.entry).toLowerCase().toUpperCase()
    constraints.conflict(`in one case ${key}`, element, { code: 'equal-keys' })
  }
  for (const element of trail.isAssigned ? elements : []) {
    if (mayBeAccessor(collection.keyOf(element.entry), source))
      constraints.barrier(element, { code: 'setter' })
  }
  return trail.sites
}

/** Whether a use of a Set or a Map is a lookup, or gives it to a variable that is not exported. */
function staysInSight({ node }: { node: Node }): boolean {
  const parent = withWrappers(node).parent!
  if (parent.type === 'MemberExpression') return LOOKUPS.includes(propertyOf(parent) ?? '')
  return (
    parent.type === 'VariableDeclarator' &&
    parent.id.type === 'Identifier' &&
    withExport(parent.parent) === parent.parent
  )
}
