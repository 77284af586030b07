// ESLint applies no two overlapping fixes in a pass, so a fix includes those that lie inside it.

import type { Edit, Fix } from './edits.ts'

import { inOrder } from '../source/collections.ts'
import { render } from './edits.ts'

/** A list inside more fixes than this is fixed through them alone, to bound the text of reports. */
const DEEPEST_OWN_FIX = 50

export function renderNested(edits: Edit[], text: string): Map<Edit, Fix> {
  const outerFirst = inOrder(
    edits,
    (left, right) => left.start - right.start || right.end - left.end,
  )
  const tooDeep = new Set<Edit>()
  const openEnds: number[] = []
  for (const edit of outerFirst) {
    while (openEnds.length > 0 && openEnds.at(-1)! <= edit.start) openEnds.pop()
    if (openEnds.push(edit.end) > DEEPEST_OWN_FIX) tooDeep.add(edit)
  }

  const fixes = new Map<Edit, Fix>()
  const later: Fix[] = []
  for (const edit of outerFirst.toReversed()) {
    const nested: Fix[] = []
    while (later.length > 0 && later.at(-1)!.start < edit.end) nested.push(later.pop()!)
    const fix = render(edit, text, nested)
    later.push(fix)
    if (!tooDeep.has(edit)) fixes.set(edit, fix)
  }
  return fixes
}
