import type { Comment, Node, Span } from '../ast.ts'
import type { Marker } from '../comment-roles.ts'
import type { Source } from '../source.ts'

import { addAll } from '../../base/collections.ts'
import { contains, startOf } from '../ast.ts'
import { markerIn } from '../comment-roles.ts'
import { isFirstStatement } from '../header.ts'
import { perFile } from '../source.ts'
import {
  blankLinesBetween,
  commentsBetween,
  followsDash,
  hasLineBreak,
  skipTrivia,
  skipWhitespaceBack,
} from '../trivia.ts'
import { isMapEntry, listAround, markedListOf } from './marked-list.ts'
import { codeAfterBraces, nodesStartingAt } from './nodes-at.ts'

interface Markers {
  /** The nodes between a marker's node and its list. */
  between: Set<Span>
  /** By the node that a list is known by. `@keep-order` wins over `@keep-sorted`. */
  lists: Map<Span, Marker>
  /** The node that each marker stands before. One for the whole file has none. */
  nodes: Map<Comment, Node>
  /** The markers that mark a list. */
  working: Set<Comment>
}

/** The markers among the comments before one piece of code. */
interface Run {
  attached: Comment[]
  /** Those that a blank line parts from the code. */
  detached: Comment[]
  /** Where the code starts. */
  offset: number
}

function noMarkers(): Markers {
  return { between: new Set(), lists: new Map(), nodes: new Map(), working: new Set() }
}

const NO_MARKERS = noMarkers()

export const markersOf = perFile(source =>
  source.text.includes('keep-') ? findMarkers(source) : NO_MARKERS,
)

function findMarkers(source: Source): Markers {
  const runs = runsIn(source)
  if (runs.length === 0) return NO_MARKERS
  const markers = noMarkers()
  function mark(list: Span, comments: Comment[]): void {
    addAll(markers.working, comments)
    for (const comment of comments)
      if (markers.lists.get(list) !== 'order') markers.lists.set(list, markerIn(comment)!)
  }
  const offsets = runs.map(({ offset }) => offset)
  const nodes = nodesStartingAt(offsets, source)
  for (const { attached, detached, offset } of runs) {
    const node = nodes.get(offset)
    if (!node) continue
    if (offset <= startOf(node) && isFirstStatement(node, source))
      for (const module of [node.parent ?? node, source.code.ast]) mark(module, detached)
    for (const comment of attached) markers.nodes.set(comment, node)
    const list = attached.length > 0 && markedListOf(node, source)
    if (attached.some(comment => markerIn(comment) === 'order') && (!list || isMapEntry(node))) {
      const around = listAround(node)
      if (around)
        mark(
          around,
          attached.filter(comment => markerIn(comment) === 'order'),
        )
      if (around?.type === ('SvelteScriptElement' as string))
        markers.lists.set(source.code.ast, 'order')
    }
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
