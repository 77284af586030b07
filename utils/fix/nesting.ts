// ESLint applies no two overlapping fixes in a pass, so a fix includes those that lie inside it.

import type { Edit, Fix } from './edits.ts'

import { inOrder } from '../source/collections.ts'
import { render } from './edits.ts'

export interface Repair extends Edit {
  separatesWords: boolean
}

/** A list inside more fixes than this is fixed through them alone, to bound the text of reports. */
const DEEPEST_OWN_FIX = 50

export function renderNested(repairs: Repair[], text: string): Map<Repair, Fix> {
  const outerFirst = inOrder(
    repairs,
    (left, right) => left.start - right.start || right.end - left.end,
  )
  const tooDeep = new Set<Repair>()
  const openEnds: number[] = []
  for (const repair of outerFirst) {
    while (openEnds.length > 0 && openEnds.at(-1)! <= repair.start) openEnds.pop()
    if (openEnds.push(repair.end) > DEEPEST_OWN_FIX) tooDeep.add(repair)
  }

  const fixes = new Map<Repair, Fix>()
  const later: Fix[] = []
  for (const repair of outerFirst.toReversed()) {
    const nested: Fix[] = []
    while (later.length > 0 && later.at(-1)!.start < repair.end) nested.push(later.pop()!)
    const fix = render(repair, text, nested, repair.separatesWords)
    later.push(fix)
    if (!tooDeep.has(repair)) fixes.set(repair, fix)
  }
  return fixes
}
