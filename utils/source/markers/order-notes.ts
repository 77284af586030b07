// A note is a comment that says in plain words that an order matters.

import type { Comment, Node, Span } from '../ast.ts'
import type { Source } from '../source.ts'
import type { Phrase } from './order-phrases.ts'

import { append, bisect } from '../../base/collections.ts'
import { contains, startOf } from '../ast.ts'
import { markerIn } from '../comment-roles.ts'
import { columnAt, perFile } from '../source.ts'
import {
  endsLine,
  followsDash,
  hasLineBreak,
  skipTrivia,
  skipWhitespace,
  triviaBefore,
} from '../trivia.ts'
import { codeAfterBraces, nodesEndingAt, nodesStartingAt } from './nodes-at.ts'
import { phraseIn } from './order-phrases.ts'

export interface Note extends Phrase {
  comment: Comment
  /** What it stands above or behind. At the end of a list, there is nothing. */
  node: Node | undefined
}

/** Where the node of a note ends, or else where it may start. The first that fits counts. */
function placeOf({ range }: Comment, source: Source): { end?: number; starts: number[] } {
  const { text } = source
  const previous = triviaBefore(source, range[0]).start
  const next = skipTrivia(source, range[1])
  const afterBraces = codeAfterBraces(previous, next, source)
  if (afterBraces !== undefined && text[afterBraces] === '<') return { starts: [afterBraces] }
  const isBehindCode =
    previous > 0 &&
    !hasLineBreak(source, previous, range[0]) &&
    !followsDash(source, previous) &&
    (endsLine(source, range[1]) || /[),;\]}]/.test(text.charAt(next)))
  if (!isBehindCode) return { starts: [next] }
  return {
    end: text[previous - 1] === ',' ? triviaBefore(source, previous - 1).start : previous,
    starts: [skipWhitespace(source, previous - columnAt(previous, text)), previous - 1],
  }
}

/** A phrase that starts in one line comment, and ends in the one below. */
function wrappedPhrase(
  { loc, type, value }: Comment,
  next: Comment | undefined,
): Phrase | undefined {
  const continues = type === 'Line' && next?.loc.start.line === loc.end.line + 1
  return continues && !phraseIn(next.value) ? phraseIn(`${value} ${next.value}`) : undefined
}

/** Each note costs as much as the comments around it, so there is a limit to how many are placed. */
const MOST_NOTES = 1000

interface Notes {
  byComment: Map<Comment, Note>
  /** By the offset at which their node starts. */
  byStart: Map<number, Note[]>
  /** Those whose node lies in that of no other, in written order. */
  outermost: (Note & { node: Node })[]
}

/** `false` if there are too many. */
export const notesOf = perFile((source): false | Notes => {
  const found = source.comments.flatMap((comment, index) => {
    const phrase = phraseIn(comment.value) ?? wrappedPhrase(comment, source.comments[index + 1])
    // A marker is about one list, whatever reason it gives.
    return phrase && !markerIn(comment) ? { ...phrase, comment } : []
  })
  if (found.length > MOST_NOTES) return false
  const notes: Notes = { byComment: new Map(), byStart: new Map(), outermost: [] }
  if (found.length === 0) return notes

  const places = found.map(({ comment }) => placeOf(comment, source))
  const starting = nodesStartingAt(
    places.flatMap(({ starts }) => starts).sort((left, right) => left - right),
    source,
  )
  const ending = nodesEndingAt(
    places.flatMap(({ end }) => end ?? []),
    source,
  )
  found.forEach((each, index) => {
    const { end, starts } = places[index]!
    const note = {
      ...each,
      node: ending.get(end ?? -1) ?? starts.map(start => starting.get(start)).find(Boolean),
    }
    notes.byComment.set(note.comment, note)
    if (note.node) append(notes.byStart, startOf(note.node), note)
  })
  const placed = [...notes.byComment.values()]
    .filter((note): note is Notes['outermost'][number] => !!note.node)
    .sort(
      ({ node: left }, { node: right }) =>
        startOf(left) - startOf(right) || right.range[1] - left.range[1],
    )
  for (const note of placed) {
    const last = notes.outermost.at(-1)
    if (!last || !contains(last.node, note.node)) notes.outermost.push(note)
  }
  return notes
})

/** The note on a node that holds all from one span to another. */
export function noteAround(first: Span, last: Span, { outermost }: Notes): Note | undefined {
  const note = outermost[bisect(outermost, ({ node }) => startOf(node) > startOf(first)) - 1]
  return note && last.range[1] <= note.node.range[1] ? note : undefined
}

/** Whether a note stands above or behind a node, or may. */
export function hasNote(node: Span, source: Source): boolean {
  const notes = notesOf(source)
  return !notes || notes.byStart.has(startOf(node))
}
