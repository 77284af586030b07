import type { Comment } from '../../source/ast.ts'
import type { Element, Group } from '../model.ts'
import type { Edit } from './edits.ts'

import { startOf } from '../../source/ast.ts'
import { isForNextLine } from '../../source/comment-roles.ts'
import { indentOf, lineBreakOf } from '../../source/source.ts'
import { hasLineBreak, leadingComments, skipWhitespace, triviaBefore } from '../../source/trivia.ts'
import { dueComment, lacksComment } from '../report/comment-problems.ts'
import { insert, replace } from './edits.ts'

/** Adds each missing `commentAbove`, and deletes those that stand above the wrong element. */
export function commentAboveEdits(elements: readonly Element[], groups: readonly Group[]): Edit[] {
  const configured = new Set(groups.map(group => group.commentAbove))
  return elements.flatMap(element => {
    const { source } = element.list
    const comments = leadingComments(source, startOf(element.entry))
    const edits = comments
      .filter(
        ({ type, value }) =>
          type === 'Line' &&
          configured.has(value.slice(1)) &&
          value.slice(1) !== dueComment(element),
      )
      .map(({ range }) => replace({ end: skipWhitespace(source, range[1]), start: range[0] }))
    return lacksComment(element) ? [insertion(element, comments), ...edits] : edits
  })
}

function insertion({ entry, group, list: { source } }: Element, comments: Comment[]): Edit {
  const lineBreak = lineBreakOf(source)
  const previousEnd = triviaBefore(source, startOf(entry)).start
  const startsFile = previousEnd === 0
  // At the top of a file it goes below the comments, which may be a header.
  const offset =
    (startsFile ? comments.find(isForNextLine) : comments[0])?.range[0] ?? startOf(entry)
  const startsLine = startsFile || hasLineBreak(source, previousEnd, offset)
  const newLine = lineBreak + indentOf(entry, source)
  return insert(offset, `${startsLine ? '' : newLine}// ${group.commentAbove}${newLine}`)
}
