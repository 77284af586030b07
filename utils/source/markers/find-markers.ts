import type { Comment, Node, Span } from '../ast.ts'
import type { Marker } from '../comment-roles.ts'
import type { Source } from '../source.ts'

import { bisect } from '../../base/collections.ts'
import { contains, decoratorsOf, startOf } from '../ast.ts'
import { markerIn } from '../comment-roles.ts'
import { dataNodesByStart, dataOf } from '../data/data-file.ts'
import { isFirstStatement } from '../header.ts'
import { perFile } from '../source.ts'
import {
  blankLinesBetween,
  commentsBetween,
  followsDash,
  hasLineBreak,
  skipTrivia,
  skipWhitespace,
  skipWhitespaceBack,
} from '../trivia.ts'
import { walk } from '../walk.ts'
import { markedListOf } from './marked-list.ts'

interface Markers {
  /** The nodes between a marker's node and its list. */
  between: Set<Span>
  /** By the node that a list is known by. `@keep-order` wins over `@keep-sorted`. */
  lists: Map<Span, Marker>
  /** The node that each marker stands before. One for the whole file has none. */
  nodes: Map<Comment, Node>
}

/** The markers among the comments before one piece of code. */
interface Run {
  attached: Comment[]
  /** Those that a blank line parts from the code. */
  detached: Comment[]
  /** Where the code starts. */
  offset: number
}

const NO_MARKERS: Markers = { between: new Set(), lists: new Map(), nodes: new Map() }

export const markersOf = perFile(source =>
  source.text.includes('keep-') ? findMarkers(source) : NO_MARKERS,
)

function findMarkers(source: Source): Markers {
  const runs = runsIn(source)
  if (runs.length === 0) return NO_MARKERS
  const markers: Markers = { between: new Set(), lists: new Map(), nodes: new Map() }
  function mark(list: Span, comments: Comment[]): void {
    for (const comment of comments)
      if (markers.lists.get(list) !== 'order') markers.lists.set(list, markerIn(comment)!)
  }
  const offsets = runs.map(({ offset }) => offset)
  const data = dataOf(source)
  const nodes = data
    ? (dataNodesByStart(data) as Map<number, Span> as Map<number, Node>)
    : nodesAt(offsets, source)
  for (const { attached, detached, offset } of runs) {
    const node = nodes.get(offset)
    if (!node) continue
    if (offset <= startOf(node) && isFirstStatement(node, source))
      for (const module of [node.parent ?? node, source.code.ast]) mark(module, detached)
    for (const comment of attached) markers.nodes.set(comment, node)
    const list = attached.length > 0 && markedListOf(node, source)
    if (!list) continue
    mark(list, attached)
    let inner = list === node ? node : list.parent!
    for (; inner !== node && contains(node, inner); inner = inner.parent!)
      markers.between.add(inner)
  }
  return markers
}

/** Each run of comments is read once, however many markers it holds. */
function runsIn(source: Source): Run[] {
  const runs: Run[] = []
  let end = 0
  for (const { range } of source.comments) {
    if (range[0] < end) continue
    const previous = skipWhitespaceBack(source, range[0])
    const next = skipTrivia(source, range[1])
    end = codeAfterBraces(previous, next, source) ?? next
    if (end > next && source.text[end] !== '<') continue
    const run: Run = { attached: [], detached: [], offset: end }
    const comments = commentsBetween(source, range[0], end)
    // After code on its line, a marker counts only if more code follows there.
    let counts =
      previous === 0 ||
      followsDash(source, previous) ||
      end > next ||
      !hasLineBreak(source, range[1], next)
    let above = previous
    for (const comment of comments) {
      counts ||= hasLineBreak(source, above, comment.range[0])
      if (blankLinesBetween(source, above, comment.range[0]) > 0) detach(run)
      if (counts && markerIn(comment)) run.attached.push(comment)
      above = comment.range[1]
    }
    if (blankLinesBetween(source, above, end) > 0) detach(run)
    if (run.attached.length + run.detached.length > 0) runs.push(run)
  }
  return runs
}

function detach({ attached, detached }: Run): void {
  for (const comment of attached.splice(0)) detached.push(comment)
}

/** In JSX, comments stand in braces. For those from `start` to `end`, the code after all such braces. */
function codeAfterBraces(start: number, end: number, source: Source): number | undefined {
  const { text } = source
  if (text[start - 1] !== '{' || text[end] !== '}') return undefined
  let offset = skipWhitespace(source, end + 1)
  for (let close; text[offset] === '{' && text[(close = skipTrivia(source, offset + 1))] === '}';)
    offset = skipWhitespace(source, close + 1)
  return offset
}

/** A marker before the braces of these is about the whole statement. */
const AT_BARE_BRACES = /^(?:(?:Ex|Im)portSpecifier|SwitchCase|TSEnum(?:Body|Member))$/

/**
 * For each offset, the outermost node that starts there, or else after the `(`, `{`, `|` or `&`
 * there. What has decorators also starts after them.
 */
function nodesAt(offsets: number[], source: Source): Map<number, Node> {
  const { text } = source
  const nodes = new Map<number, Node>()
  let end = 0
  const ends = offsets.map(offset => {
    if (offset < end) return end
    end = text[offset] === '{' ? skipTrivia(source, offset + 1) : offset
    while (/[&(|]/.test(text.charAt(end))) end = skipTrivia(source, end + 1)
    return end
  })
  walk(source.code.ast, source, (node, key) => {
    if (key === '') return true
    const start = startOf(node)
    const first = bisect(ends, each => each >= start)
    for (let index = first; index < offsets.length && offsets[index]! <= start; index++) {
      const offset = offsets[index]!
      const isForParent = text[offset] === '{' && AT_BARE_BRACES.test(node.type)
      if (!nodes.has(offset)) nodes.set(offset, isForParent ? node.parent! : node)
    }
    const decorator = decoratorsOf(node).at(-1)
    if (decorator) nodes.set(skipTrivia(source, decorator.range[1]), node)
    return first < offsets.length && offsets[first]! < node.range[1]
  })
  return nodes
}
