// When the effects of two elements conflict.

import type { AllEffects } from '../analysis/effects/all-effects.ts'
import type { Place } from '../analysis/values/places.ts'
import type { Constraints, Element } from '../list/model.ts'

import { isImported, isReassigned } from '../analysis/values/variables.ts'
import { append } from '../base/collections.ts'

/** The evaluation of one element. */
export interface Step {
  defines: Place[]
  effects: AllEffects
  element: Element
}

/** Makes claims of one kind, which meet no claims of another kind or another series of steps. */
function claimer(
  constraints: Constraints,
): (about: Place | string, element: Element, side?: string) => void {
  const subjects = new Map<Place | string, object>()
  return (about, element, side) => {
    if (!subjects.has(about)) subjects.set(about, {})
    constraints.claim(subjects.get(about), element, side)
  }
}

export function claimConflicts(steps: Step[], constraints: Constraints, isStrict: boolean): void {
  claimDefinitions(steps, constraints)
  claimState(steps, constraints)
  claimUnseen(steps, constraints, isStrict)
}

/** Where effects are not known in full, only elements that do nothing at all can move. */
export function claimEverything(steps: Step[], constraints: Constraints): void {
  const claim = claimer(constraints)
  for (const { defines, effects, element } of steps) {
    const { isOpaque, makesCalls, reads, suspends, writes } = effects
    if (makesCalls || isOpaque || suspends || defines.length + reads.size + writes.size > 0)
      claim('all', element)
  }
}

/**
 * Up to this many, a use of `this` claims each field by itself, so that a dependency can waive one.
 */
const MOST_PARTS = 100

/**
 * A definition and a use keep their order, unless the rule moves the definition up for that use.
 */
function claimDefinitions(steps: Step[], constraints: Constraints): void {
  if (steps.every(({ defines }) => defines.length === 0)) return
  const claimPlace = claimer(constraints)
  const claimParts = claimer(constraints)
  const definers = new Map<Place, Element[]>()
  const partsOf = new Map<Place, Place[]>()
  for (const { defines, element } of steps) {
    for (const place of defines) {
      append(definers, place, element)
      claimPlace(place, element)
      if (place.isWhole) continue
      append(partsOf, place.whole, place)
      claimParts(place.whole, element, 'defines')
    }
  }
  for (const { effects, element } of steps) {
    const { reads, writes } = effects
    for (const place of [...reads, ...writes]) {
      const parts = (place.isWhole && partsOf.get(place)) || []
      if (parts.length > MOST_PARTS) claimParts(place, element, 'uses')
      for (const defined of [place, place.whole, ...(parts.length > MOST_PARTS ? [] : parts)]) {
        const [definer] = definers.get(defined) ?? []
        if (definer && !constraints.waive(element, definer)) claimPlace(defined, element, 'uses')
      }
    }
  }
}

/** A place overlaps its own properties, but these do not overlap each other. */
function claimState(steps: Step[], constraints: Constraints): void {
  const writers = steps.filter(({ effects }) => effects.writes.size > 0)
  if (writers.length === 0) return
  const written = new Set<Place>()
  for (const { effects } of writers) for (const place of effects.writes) written.add(place.whole)
  // Reads are costly to find, and add nothing among writers that all write one place.
  const areOrdered = [...writers[0]!.effects.writes].some(place =>
    writers.every(({ effects }) => effects.writes.has(place)),
  )
  const claimPlace = claimer(constraints)
  const claimParts = claimer(constraints)
  for (const { effects, element } of steps) {
    for (const place of effects.writes) {
      claimPlace(place, element)
      if (place.isWhole) continue
      claimPlace(place.whole, element, 'shares')
      claimParts(place.whole, element, 'writes')
    }
    if (areOrdered && effects.writes.size > 0) continue
    for (const place of effects.reads) {
      if (!written.has(place.whole)) continue
      claimPlace(place.whole, element, 'shares')
      if (place.isWhole) claimParts(place, element, 'reads')
      else claimPlace(place, element, 'reads')
    }
  }
}

function canChange({ isWhole, variable }: Place): boolean {
  return isWhole ? !!variable && isReassigned(variable) : !(variable && isImported(variable))
}

/** An opaque call, and whatever runs during an `await` or a `yield`, can do anything. */
function claimUnseen(steps: Step[], constraints: Constraints, isStrict: boolean): void {
  const mindsReads = isStrict || steps.some(({ effects }) => effects.suspends)
  if (!mindsReads && !steps.some(({ effects }) => effects.changesState)) return
  const claim = claimer(constraints)
  for (const { effects, element } of steps) {
    const { changesState, isOpaque, suspends } = effects
    const readsState = mindsReads && [...effects.reads].some(canChange)
    if (changesState) claim('state', element, 'changes')
    if (isOpaque) claim('state', element, 'opaque')
    if (suspends) claim('time', element)
    else if (changesState || isOpaque || readsState) claim('time', element, 'notices')
    if (isStrict && (isOpaque || readsState))
      claim('unseen', element, isOpaque ? undefined : 'reads')
  }
}
