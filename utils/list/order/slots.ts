import type { Comment, Span } from '../../source/ast.ts'
import type { Slot } from '../../source/slots.ts'
import type { Element } from '../model.ts'

import { slotOf } from '../../source/slots.ts'
import { columnAt } from '../../source/source.ts'
import { isForOuterNode } from '../markers.ts'

/** The slot of an element, or of one of its parts. */
export function slotOfElement(element: Element, part: Span = element.entry): Slot {
  const { kind, options, request, source } = element.list
  const [start, end] = part.range
  if (request.isInsideToken) return { codeStart: start, end, start }
  const slot = slotOf(
    part,
    source,
    comment =>
      !!(
        options.partitionByComment?.(comment) ||
        kind.syntax?.commentStays?.(comment, element) ||
        isForOuterNode(comment, part, source)
      ),
  )
  if (kind.syntax?.movesWholeLines?.(element.entry, source))
    slot.start -= columnAt(slot.start, source.text)
  return slot
}

/** The parts of an element, or else its entry alone. */
export function spansOf({ entry, list }: Element): readonly Span[] {
  return list.kind.syntax?.partsOf?.(entry, list.source) ?? [entry]
}

/** A test for the comments that move with a part. */
export function carriedBy(element: Element, part: Span): (comment: Comment) => boolean {
  const { aboveOperator, end, start, trailing } = slotOfElement(element, part)
  const ranges = [{ end, start }, aboveOperator, trailing]
  return ({ range: [offset] }) =>
    ranges.some(range => range && range.start <= offset && offset < range.end)
}
