// What `@keep-order` and `@keep-sorted` mean for a list.

import type { SharedOptions } from '../options/shared/index.ts'
import type { Comment, Node, Span } from '../source/ast.ts'
import type { Marker } from '../source/comment-roles.ts'
import type { Source } from '../source/source.ts'
import type { List } from './model.ts'
import type { Reason } from './reasons.ts'

import { startOf } from '../source/ast.ts'
import { markersOf } from '../source/markers/find-markers.ts'

export function markedNodeOf({ container, request }: List): Node {
  return request.markedAs ?? container
}

export function markerOf(list: List): Marker | undefined {
  return markersOf(list.source).lists.get(markedNodeOf(list))
}

/** Why the markers, or the lack of one, exempt the list that is known by this node. */
export function exemptionOf(
  node: Node,
  { markedOnly }: SharedOptions,
  source: Source,
): Reason | undefined {
  const marker = markersOf(source).lists.get(node)
  if (marker === 'order') return { code: 'marked' }
  return markedOnly && !marker ? NOT_MARKED : undefined
}

const NOT_MARKED: Reason = { code: 'option', detail: 'markedOnly' }

/** A marker before the first member of a union is about the union, and does not move with that member. */
export function isForOuterNode(comment: Comment, part: Span, source: Source): boolean {
  const node = markersOf(source).nodes.get(comment)
  return !!node && (startOf(node) < startOf(part) || node.range[1] > part.range[1])
}
