import type { List } from '../model.ts'
import type { Constraints } from './constraints.ts'

import { startOf } from '../../source/ast.ts'
import { markersOf } from '../../source/markers/find-markers.ts'
import { operatorBefore, outermostStart } from '../../source/slots.ts'
import { commentsBetween, triviaBefore } from '../../source/trivia.ts'
import { isForOuterNode } from '../markers.ts'
import { carriedBy, spansOf } from './slots.ts'

/** Without an opening bracket, a marker that moved to the first place would be about the whole list. */
const HAS_NO_BRACKETS = /^(?:Decorator|TSIntersectionType|TSUnionType)$/

/** Pins the elements that would lose their marker. */
export function keepMarkers({ container, elements, source }: List, constraints: Constraints): void {
  const { between, nodes } = markersOf(source)
  if (nodes.size === 0) return
  const startsWithOperator = /[&|]/.test(source.text[container.range[0]]!)
  for (const element of elements) {
    const [part] = spansOf(element)
    const start = outermostStart(part!, source)
    // A marker further out is about the first list that it holds.
    if (between.has(part!)) constraints.barrier(element, { code: 'marker-stays' })
    const operator = operatorBefore(start, source) ?? start
    const { start: previousEnd } = triviaBefore(source, operator)
    const own = commentsBetween(source, previousEnd, startOf(part!)).filter(
      comment => nodes.has(comment) && !isForOuterNode(comment, part!, source),
    )
    if (own.length === 0) continue
    const mayBeFirst =
      !HAS_NO_BRACKETS.test(container.type) || (startsWithOperator && own[0]!.range[0] > operator)
    if (!mayBeFirst || !own.every(carriedBy(element, part!)))
      constraints.pin(element, { code: 'marker-stays' })
  }
}
