// ESLint applies no two overlapping fixes in a pass, so a fix includes those that lie inside it.

import type { Edit, Fix } from './edits.ts'

import { sortedCopy } from '../../base/collections.ts'
import { render } from './edits.ts'

/** A list inside more fixes than this is fixed through them alone, to bound the text of reports. */
const DEEPEST_OWN_FIX = 50

interface Fixable {
  edit: Edit | undefined
  fix: Fix | undefined
}

function outerFirst({ edit: left }: Fixable, { edit: right }: Fixable): number {
  return left!.start - right!.start || right!.end - left!.end
}

/** Gives a fix to each item that has an edit. */
export function renderNested(items: Fixable[], text: string): void {
  const edited = sortedCopy(
    items.filter(({ edit }) => edit),
    outerFirst,
  )
  let next = 0

  /** The outermost fixes among those that start before an offset. */
  function renderUpTo(end: number, depth: number): Fix[] {
    const fixes: Fix[] = []
    while (next < edited.length && edited[next]!.edit!.start < end) {
      const item = edited[next++]!
      const fix = render(item.edit!, text, renderUpTo(item.edit!.end, depth + 1))
      if (depth <= DEEPEST_OWN_FIX) item.fix = fix
      fixes.push(fix)
    }
    return fixes
  }

  renderUpTo(Infinity, 1)
}
