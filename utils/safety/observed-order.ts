// Keeps the order of a collection that the project looks at.

import type { Keyed, Site } from '../analysis/uses/trail.ts'
import type { List } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Node, Span } from '../source/ast.ts'

import { mayBeAccessor } from '../analysis/effects/quick-check.ts'
import { trailsOf } from '../analysis/uses/across-files.ts'
import { LOOKUPS } from '../analysis/uses/assignments.ts'
import { identityOf } from '../analysis/values/constants.ts'
import { propertyOf } from '../analysis/values/places.ts'
import { flatMap } from '../base/collections.ts'
import { withExport, withWrappers } from '../source/ast.ts'
import { keepCostlyConstant } from './keys.ts'
import { reasonToKeep } from './trail-reasons.ts'

interface Collection<Entry> {
  form: Keyed
  /** Elements whose place in the text has no bearing on their place in the collection. */
  isFree?(this: void, entry: Entry): boolean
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
  const isStrict = options.safety === 'strict'
  const trails = trailsOf(node, form, source, isStrict)
  const { all } = trails
  let reason = reasonToKeep(trails, source)
  if (!reason && isStrict && form !== 'object' && !all[0]!.visits.every(staysInSight))
    reason = { code: 'strict' }

  // A trail that was lost has ended early, so the rows of libraries cannot be asked about the rest.
  const isFree = reason?.code === 'out-of-sight' ? undefined : collection.isFree
  const bound = reason ? elements.filter(({ entry }) => !isFree?.(entry)) : []
  if (reason && bound.length === elements.length) constraints.freeze(reason)
  else for (const element of bound) constraints.conflict(trails, element, reason!)

  for (const element of all.some(trail => trail.isKeyedByValue) ? elements : []) {
    const value = collection.valueNodeOf?.(element.entry)
    if (!value) continue
    keepCostlyConstant(constraints, element, value)
    constraints.conflict(`value ${identityOf(value, source, true)}`, element, {
      code: 'equal-values',
    })
  }
  for (const element of all.some(trail => trail.changesCase) ? elements : []) {
    const key = collection.keyOf(element.entry).toLowerCase().toUpperCase()
    constraints.conflict(`in one case ${key}`, element, { code: 'equal-keys' })
  }
  for (const trail of all) {
    for (const element of trail.isAssigned ? elements : []) {
      if (mayBeAccessor(collection.keyOf(element.entry), trail.source))
        constraints.barrier(element, { code: 'setter' })
    }
  }
  return flatMap(all, ({ sites }) => sites)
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
