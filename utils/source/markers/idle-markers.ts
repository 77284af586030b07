// Markers that mark nothing. They get no report, which would fail a project that passes today.

import type { Comment } from '../ast.ts'
import type { Source } from '../source.ts'

import { markerIn } from '../comment-roles.ts'
import { blankLinesBetween, hasLineBreak, skipTrivia, startsLine } from '../trivia.ts'
import { markersOf } from './find-markers.ts'

/** Each comes with a sentence on where it should go. */
export function idleMarkersIn(source: Source): { advice: string; comment: Comment }[] {
  const { working } = markersOf(source)
  return source.comments
    .filter(comment => markerIn(comment) && !working.has(comment))
    .map(comment => ({ advice: adviceOn(comment, source), comment }))
}

function adviceOn({ range: [start, end] }: Comment, source: Source): string {
  const next = skipTrivia(source, end)
  if (start > 0 && !startsLine(source, start) && hasLineBreak(source, end, next))
    return 'Move it to a line of its own above the list.'
  return blankLinesBetween(source, end, next) > 0
    ? 'Remove the blank line below it.'
    : 'Move it directly above the list, or above the statement that the list is in.'
}
