import type { Comment, Span } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { List } from '../model.ts'

import { startOf } from '../../source/ast.ts'
import { operatorBefore, outermostStart } from '../../source/slots.ts'
import { blankLinesBetween, leadingComments } from '../../source/trivia.ts'

/** Whether the options start a new partition between two neighbours. */
export function isPartedByOptions(
  left: Span,
  right: Span,
  { options, source }: Pick<List, 'options' | 'source'>,
): boolean {
  if (options.partitionByNewLine && blankLinesBetween(source, left.range[1], startOf(right)) > 0)
    return true
  return options.partitionByComment
    ? commentsAbove(right, source).some(options.partitionByComment)
    : false
}

/** The comments before an entry, or else before its operator. */
function commentsAbove(entry: Span, source: Source): Comment[] {
  const own = leadingComments(source, startOf(entry))
  const operator =
    own.length > 0 ? undefined : operatorBefore(outermostStart(entry, source), source)
  return operator === undefined ? own : leadingComments(source, operator)
}
