// The short way for the most common list: bare elements between plain separators.

import type { Source } from '../../source/source.ts'
import type { Element } from '../model.ts'
import type { Edit } from './edits.ts'

import { startOf } from '../../source/ast.ts'
import { endsInSeparator } from '../../source/source.ts'
import { commentAt, indexOfCommentFrom } from '../../source/trivia.ts'

const PLAIN_GAP = /[\s,;|&]*/y

function skipPlainGap(start: number, { text }: Source): number {
  PLAIN_GAP.lastIndex = start
  PLAIN_GAP.test(text)
  return PLAIN_GAP.lastIndex
}

function touchesComment(start: number, end: number, source: Source): boolean {
  const index = indexOfCommentFrom(source, start)
  return (
    (index > 0 && skipPlainGap(source.comments[index - 1]!.range[1], source) >= start) ||
    (index < source.comments.length && !!commentAt(source, skipPlainGap(end, source)))
  )
}

/**
 * What `moveEdits` would give without spacing, or `undefined` if more than the elements must move.
 */
export function swapEdit(written: Element[], order: Element[]): Edit | undefined {
  const { entry: first, list } = written[0]!
  const { kind, source } = list
  if (kind.syntax?.partsOf || kind.syntax?.leavesSeparators?.(list)) return undefined
  const start = startOf(first)
  let end = start
  let edit: Edit | undefined
  for (let index = 0; index < written.length; index++) {
    const { entry } = written[index]!
    const { range } = entry
    if (end < range[0] && skipPlainGap(end, source) < range[0]) return undefined
    if (kind.syntax?.needsSemicolon && !endsInSeparator(entry, source)) return undefined
    if (kind.syntax?.endsInText?.(entry, source)) return undefined
    end = range[1]
    if (order[index] === written[index]) continue
    const arriving = order[index]!.entry.range
    edit ??= { end: range[0], pieces: [], start: range[0] }
    edit.pieces.push({ end: range[0], start: edit.end }, { end: arriving[1], start: arriving[0] })
    edit.end = end
  }
  return touchesComment(start, end, source) ? undefined : edit
}
