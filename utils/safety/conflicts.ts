// Turns the effects of elements into constraints: two that would notice each other keep their order.

import type { AllEffects } from '../analysis/effects/all-effects.ts'
import type { Place } from '../analysis/values/places.ts'
import type { Element } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Reason, ReasonCode } from '../list/reasons.ts'
import type { Node } from '../source/ast.ts'

import { isImported, isReassigned } from '../analysis/values/variables.ts'
import { append } from '../base/collections.ts'
import { isClass } from '../source/ast.ts'

/** What happens when the list reaches one element. */
export interface Step {
  code: Node[]
  defines: Place[]
  effects: AllEffects
  element: Element
  /** Under strict safety: unknown code may use what it defines. */
  isExposed: boolean
}

type AddConflict = (
  resource: Place | string,
  element: Element,
  reason: Reason,
  sharedAs?: string,
) => void

/**
 * `constraints.conflict` with resources of its own. One place is a resource in several checks,
 * whose users must not conflict with each other.
 */
function separateConflicts(constraints: Constraints): AddConflict {
  const resources = new Map<Place | string, object>()
  return (resource, element, reason, sharedAs) => {
    if (!resources.has(resource)) resources.set(resource, {})
    constraints.conflict(resources.get(resource), element, reason, sharedAs)
  }
}

export function about({ property, root }: Place, code: ReasonCode): Reason {
  let name = typeof root === 'string' ? root : 'this'
  if (typeof root === 'object' && 'defs' in root) name = root.name
  else if (typeof root === 'object' && isClass(root)) name = root.id?.name ?? name
  return { code, detail: property ? `${name}.${property}` : name }
}

export function keepConflictingSteps(
  steps: Step[],
  constraints: Constraints,
  isStrict: boolean,
): void {
  keepDefinitionsAndUses(steps, constraints)
  keepWritesAndReads(steps, constraints)
  keepAroundUnknownCode(steps, constraints, isStrict)
}

/** When the effects are not known in full, only elements that do nothing at all can move. */
export function keepAllActiveSteps(steps: Step[], constraints: Constraints): void {
  const conflict = separateConflicts(constraints)
  for (const { defines, effects, element } of steps) {
    const { isOpaque, makesCalls, reads, suspends, writes } = effects
    if (makesCalls || isOpaque || suspends || defines.length + reads.size + writes.size > 0)
      conflict('all', element, { code: 'budget' })
  }
}

/**
 * `a = f(this)` may use any field of its class. Up to this many fields, it conflicts with each by
 * itself, so that a dependency can still move one of them up. Past that, with all at once.
 */
const MOST_FIELDS = 100

/** A definition and a use keep their order, unless the rule moves the definition up for that use. */
function keepDefinitionsAndUses(steps: Step[], constraints: Constraints): void {
  if (steps.every(({ defines }) => defines.length === 0)) return
  const overPlace = separateConflicts(constraints)
  const overAllFields = separateConflicts(constraints)
  const definers = new Map<Place, Element[]>()
  const fieldsOf = new Map<Place, Place[]>()
  for (const { defines, element } of steps) {
    for (const place of defines) {
      append(definers, place, element)
      overPlace(place, element, about(place, 'both-change'))
      if (place.isWhole) continue
      append(fieldsOf, place.whole, place)
      overAllFields(place.whole, element, about(place, 'definition'), 'defines')
    }
  }
  for (const { effects, element } of steps) {
    const { reads, writes } = effects
    for (const place of [...reads, ...writes]) {
      const fields = (place.isWhole && fieldsOf.get(place)) || []
      if (fields.length > MOST_FIELDS)
        overAllFields(place, element, about(place, 'definition'), 'uses')
      for (const defined of [place, place.whole, ...(fields.length > MOST_FIELDS ? [] : fields)]) {
        const [definer] = definers.get(defined) ?? []
        if (definer && !constraints.yieldToDependency(element, definer))
          overPlace(defined, element, about(defined, 'definition'), 'uses')
      }
    }
  }
}

/**
 * A write conflicts with every other use of its place. `a` overlaps `a.x`, but `a.x` and `a.y` do
 * not overlap. So a write of `a.x` shares `a` with all but writes of `a` itself, and meets the
 * reads of `a` itself in a second resource, "any property of `a`".
 */
export function keepWritesAndReads(
  steps: Pick<Step, 'effects' | 'element'>[],
  constraints: Constraints,
  reasonFor = about,
): void {
  const writers = steps.filter(({ effects }) => effects.writes.size > 0)
  if (writers.length === 0) return
  const written = new Set<Place>()
  for (const { effects } of writers) for (const place of effects.writes) written.add(place.whole)
  // Reads are costly to find, and add nothing among writers that all write one place.
  const areOrdered = [...writers[0]!.effects.writes].some(place =>
    writers.every(({ effects }) => effects.writes.has(place)),
  )
  const overPlace = separateConflicts(constraints)
  const overAnyProperty = separateConflicts(constraints)
  for (const { effects, element } of steps) {
    for (const place of effects.writes) {
      overPlace(place, element, reasonFor(place, 'both-change'))
      if (place.isWhole) continue
      overPlace(place.whole, element, reasonFor(place.whole, 'both-change'), 'shares')
      overAnyProperty(place.whole, element, reasonFor(place, 'change-and-read'), 'writes')
    }
    if (areOrdered && effects.writes.size > 0) continue
    for (const place of [...effects.reads, ...effects.findHeldReads()]) {
      if (!written.has(place.whole)) continue
      const reason = reasonFor(place.whole, 'change-and-read')
      overPlace(place.whole, element, reason, 'shares')
      if (place.isWhole) overAnyProperty(place, element, reason, 'reads')
      else overPlace(place, element, reasonFor(place, 'change-and-read'), 'reads')
    }
  }
}

function canChange({ isWhole, variable }: Place, isStrict: boolean): boolean {
  if (isWhole) return !!variable && isReassigned(variable)
  return isStrict || !(variable && isImported(variable))
}

/** A call of another file's code, and whatever runs during an `await` or a `yield`, can do anything. */
function keepAroundUnknownCode(steps: Step[], constraints: Constraints, isStrict: boolean): void {
  const mindsReads = isStrict || steps.some(({ effects }) => effects.suspends)
  if (!mindsReads && !steps.some(({ effects }) => effects.changesState)) return
  const conflict = separateConflicts(constraints)
  for (const { effects, element, isExposed } of steps) {
    const { changesState, isOpaque, suspends } = effects
    const readsState = mindsReads && [...effects.reads].some(place => canChange(place, isStrict))
    if (changesState) conflict('state', element, { code: 'change-and-unknown-call' }, 'changes')
    if (isOpaque) conflict('state', element, { code: 'change-and-unknown-call' }, 'opaque')
    if (suspends || changesState || isOpaque || readsState)
      conflict('time', element, { code: 'suspends' }, suspends ? undefined : 'notices')
    if (isStrict && (isOpaque || readsState || isExposed))
      conflict('unknown code', element, { code: 'strict' }, isOpaque ? undefined : 'reads')
  }
}
