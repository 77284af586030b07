// Orders whole sections of a list, within the constraints of the elements that they hold.

import type { Span } from '../../source/ast.ts'
import type { Element, List, Plan } from '../model.ts'
import type { Reason } from '../reasons.ts'

import { barriersOf, constrain } from './constrain.ts'
import { readElements } from './elements.ts'
import { targetWithin } from './target.ts'

/** Neighbouring entries that move as one. */
export interface Section {
  entries: readonly Span[]
  name: string
  rank: number
  /** Why nothing crosses the gap before it. */
  split: Reason | undefined
  /** Why it stays, and nothing crosses it. */
  stays: Reason | undefined
}

/** By index, where each section belongs. The list holds the entries of all of them. */
export function positionsOfSections(list: List, plan: Plan, sections: Section[]): number[] {
  readElements(list, plan)
  const ofEntries = barriersOf(list)
  constrain(list, ofEntries)

  const elements: Element[] = []
  const options = { ...list.options, conventions: false }
  const sectionList = { ...list, elements, options, order: elements }
  const group = { ...plan.ranks.unlisted, compare: () => 0, sortBy: undefined }
  const owners: Element[] = []
  for (const [index, { name, entries, rank }] of sections.entries()) {
    const first = list.elements[owners.length]!
    const place = { index, list: sectionList, partition: 0, pin: undefined, tier: rank }
    elements.push({ ...first, ...place, name, group })
    entries.forEach(() => owners.push(elements[index]!))
  }
  const constraints = ofEntries.forSections(({ index }) => owners[index]!)
  const barriers = new Set(constraints.elementsWith('barrier'))
  for (const [index, { split, stays }] of sections.entries()) {
    if (split) constraints.splitBefore(elements[index]!, split)
    if (stays && !barriers.has(elements[index]!)) constraints.barrier(elements[index]!, stays)
  }
  return targetWithin(sectionList, constraints)?.fixPositions ?? [...sections.keys()]
}
