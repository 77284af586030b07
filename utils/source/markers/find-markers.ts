import type { Comment, Node, Span } from '../ast.ts'
import type { Marker } from '../comment-roles.ts'
import type { Source } from '../source.ts'

import { bisect } from '../../base/collections.ts'
import { startOf } from '../ast.ts'
import { isFirstStatement, markerIn } from '../comment-roles.ts'
import { perFile } from '../source.ts'
import {
  blankLinesBetween,
  hasLineBreak,
  skipTrivia,
  skipWhitespace,
  triviaBefore,
} from '../trivia.ts'
import { walk } from '../walk.ts'
import { markedListOf } from './marked-list.ts'

interface Markers {
  /** By the node that a list is known by. `@keep-order` wins over `@keep-sorted`. */
  lists: Map<Span, Marker>
  /** The node that each marker stands before. One for the whole file has none. */
  nodes: Map<Comment, Node>
}

const NO_MARKERS: Markers = { lists: new Map(), nodes: new Map() }

export const markersOf = perFile(source =>
  source.text.includes('keep-') ? findMarkers(source) : NO_MARKERS,
)

function findMarkers(source: Source): Markers {
  const markers: Markers = { lists: new Map(), nodes: new Map() }
  const comments = source.comments.filter(
    comment => markerIn(comment) && !isTrailing(comment, source),
  )
  const offsets = comments.map(comment => codeAfter(comment, source))
  const nodes = nodesStartingAt(offsets, source)
  comments.forEach((comment, index) => {
    const node = nodes.get(offsets[index]!)
    if (!node) return
    let lists: (Node | undefined)[] = []
    if (blankLinesBetween(source, comment.range[1], offsets[index]!) === 0) {
      markers.nodes.set(comment, node)
      lists = [markedListOf(node, source)]
    } else if (isFirstStatement(node, source)) {
      lists = [node.parent, source.code.ast]
    }
    for (const list of lists)
      if (list && markers.lists.get(list) !== 'order') markers.lists.set(list, markerIn(comment)!)
  })
  return markers
}

/** After code on its line, a marker counts only if more code follows there. */
function isTrailing({ range }: Comment, source: Source): boolean {
  const { start } = triviaBefore(source, range[0])
  return (
    start > 0 &&
    !hasLineBreak(source, start, range[0]) &&
    hasLineBreak(source, range[1], skipTrivia(source, range[1]))
  )
}

/** In JSX, a comment before a tag stands in braces. */
function codeAfter({ range }: Comment, source: Source): number {
  const offset = skipTrivia(source, range[1])
  const isInBraces =
    source.text[offset] === '}' && source.text[triviaBefore(source, range[0]).start - 1] === '{'
  const tag = skipWhitespace(source, offset + 1)
  return isInBraces && source.text[tag] === '<' ? tag : offset
}

/** For each offset, the outermost node that starts there, or else after the `(`, `|` or `&` there. */
function nodesStartingAt(offsets: number[], source: Source): Map<number, Node> {
  const nodes = new Map<number, Node>()
  const ends = offsets.map(offset => {
    let end = offset
    while (/[&(|]/.test(source.text.charAt(end))) end = skipTrivia(source, end + 1)
    return end
  })
  walk(source.code.ast, source, (node, key) => {
    if (key === '') return true
    const start = startOf(node)
    const first = bisect(ends, end => end >= start)
    for (let index = first; index < offsets.length && offsets[index]! <= start; index++)
      if (!nodes.has(offsets[index]!)) nodes.set(offsets[index]!, node)
    return first < offsets.length && offsets[first]! < node.range[1]
  })
  return nodes
}
