// The short way for the most common list: bare elements between plain separators.

import type { Element } from '../model.ts'
import type { Source } from '../source/source.ts'
import type { Edit } from './edits.ts'

import { slotOfElement } from '../order/slots.ts'
import { endsInSeparator } from '../source/source.ts'

const PLAIN_GAP = /[\s,;|&]*/y

function isPlainGap(start: number, end: number, { text }: Source): boolean {
  PLAIN_GAP.lastIndex = start
  return PLAIN_GAP.test(text) && PLAIN_GAP.lastIndex >= end
}

function isBare(element: Element): boolean {
  const { aboveOperator, end, start, trailing } = slotOfElement(element)
  const { range } = element.entry
  return (
    start === range[0] &&
    end === range[1] &&
    !trailing &&
    aboveOperator?.start === aboveOperator?.end
  )
}

/**
 * What `moveEdits` would give without spacing, or `undefined` if more than the elements must move.
 */
export function swapEdit(written: Element[], order: Element[]): Edit | undefined {
  const { kind, source } = written[0]!.list
  if (kind.partsOf || !isBare(written[0]!) || !isBare(written.at(-1)!)) return undefined
  let edit: Edit | undefined
  let previousEnd = -1
  for (let index = 0; index < written.length; index++) {
    const { entry } = written[index]!
    const { range } = entry
    if (index > 0 && !isPlainGap(previousEnd, range[0], source)) return undefined
    if (kind.needsSemicolon && !endsInSeparator(entry, source)) return undefined
    previousEnd = range[1]
    if (order[index] === written[index]) continue
    const arriving = order[index]!.entry.range
    edit ??= { end: range[0], pieces: [], start: range[0] }
    edit.pieces.push({ end: range[0], start: edit.end }, { end: arriving[1], start: arriving[0] })
    edit.end = range[1]
  }
  return edit
}
