import type { Comment, Range, Span } from './ast.ts'
import type { Source } from './source.ts'

import { startOf } from './ast.ts'
import { isAnnotation, isDocComment, isForNextLine, markerIn } from './comment-roles.ts'
import { isRegionBoundary } from './directives.ts'
import { headerAbove, isHeading } from './header.ts'
import {
  commentAt,
  hasLineBreak,
  leadingComments,
  lineBreaksBetween,
  skipTrivia,
  skipWhitespace,
  skipWhitespaceBack,
  startsLine,
  triviaBefore,
} from './trivia.ts'

/** The place of an entry in the text. Its range is what moves: parentheses and comments too. */
export interface Slot extends Range {
  /** The comments above a leading `|` or `&`, up to that operator. Empty if there are none. */
  aboveOperator?: Range
  /** Where the entry starts without its comments. */
  codeStart: number
  /** The comment after the entry, with the whitespace before it. */
  trailing?: Range & { isLineComment: boolean }
}

/** The range of an entry with its decorators and its innermost parentheses. */
export function codeRangeOf(entry: Span, source: Source): Range {
  const start = startOf(entry)
  const next = skipTrivia(source, entry.range[1])
  if (source.text.charAt(next) === ')' && source.language.tree !== 'yaml') {
    const previous = triviaBefore(source, start).start - 1
    if (source.text[previous] === '(') return { end: next + 1, start: previous }
  }
  return { end: entry.range[1], start }
}

/** Where an entry starts with all of its parentheses. */
export function outermostStart(entry: Span, source: Source): number {
  const { end, start } = codeRangeOf(entry, source)
  return end === entry.range[1]
    ? start
    : outermostStart({ loc: entry.loc, range: [start, end] }, source)
}

/** The offset of the `|` or `&` before a member of a type. */
export function operatorBefore(start: number, source: Source): number | undefined {
  const previous = triviaBefore(source, start).start - 1
  const character = source.text.charAt(previous)
  return (character === '|' || character === '&') && source.language.tree === 'script'
    ? previous
    : undefined
}

/**
 * Region markers and the file's header never move with an entry. `stays` picks more such comments.
 */
export function slotOf(entry: Span, source: Source, stays: (comment: Comment) => boolean): Slot {
  const { end, start: codeStart } = codeRangeOf(entry, source)
  const slot: Slot = {
    aboveOperator: undefined,
    codeStart,
    end,
    start: codeStart,
    trailing: trailingComment(end, source),
  }
  const before = triviaBefore(source, codeStart)
  const mayFollowOperator = before.start > 0 && '|&('.includes(source.text[before.start - 1]!)
  if (before.comments.length > 0 || mayFollowOperator)
    addCommentsAbove(slot, entry, before.comments, source, stays)
  return slot
}

function addCommentsAbove(
  slot: Slot,
  entry: Span,
  comments: Comment[],
  source: Source,
  stays: (comment: Comment) => boolean,
): void {
  const { codeStart } = slot

  const headerEnd = headerAbove(entry, source).at(-1)?.range[1] ?? 0
  const isFixed = (comment: Comment): boolean =>
    comment.range[1] <= headerEnd || isRegionBoundary(comment, source) || stays(comment)
  function commentsAbove(offset: number): Comment[] {
    const attached = attachedComments(offset, source, isFixed)
    const doc = leadingComments(source, attached[0]?.range[0] ?? offset).at(-1)
    // Some projects put a blank line below each doc comment.
    const isOwn =
      doc &&
      isDocComment(doc) &&
      attached.every(isForNextLine) &&
      !isFixed(doc) &&
      !isHeading(doc, entry, source)
    return isOwn ? [...attachedComments(doc.range[0], source, isFixed), doc, ...attached] : attached
  }
  if (comments.length > 0) {
    const annotated = withAnnotations(comments, codeStart, source, isFixed)
    const above =
      annotated < codeStart
        ? attachedComments(annotated, source, isFixed)
        : commentsAbove(codeStart)
    // A comment above `(entry)` moves only if a tool reads it, as TypeScript does `@ts-ignore`.
    const movesAbove =
      codeStart === startOf(entry) ||
      above.some(each => isForNextLine(each) || isDocComment(each) || markerIn(each))
    slot.start = (movesAbove ? above[0]?.range[0] : undefined) ?? annotated
  }

  const operator = operatorBefore(outermostStart(entry, source), source)
  if (
    operator !== undefined &&
    startsLine(source, operator) &&
    !hasLineBreak(source, operator, codeStart)
  ) {
    const [first] = commentsAbove(operator)
    slot.aboveOperator = { end: operator, start: first?.range[0] ?? operator }
  }
}

function withAnnotations(
  comments: Comment[],
  offset: number,
  source: Source,
  isFixed: (comment: Comment) => boolean,
): number {
  let start = offset
  for (const comment of comments.toReversed()) {
    if (hasLineBreak(source, comment.range[1], start) || !isAnnotation(comment) || isFixed(comment))
      break
    start = comment.range[0]
  }
  return start
}

/** The run of comments above an offset, each of which ends on the line above the next. */
function attachedComments(
  offset: number,
  source: Source,
  isFixed: (comment: Comment) => boolean,
): Comment[] {
  const comments = leadingComments(source, offset)
  const lastFixed = comments.findLastIndex((comment, index) => {
    const next = comments[index + 1]?.range[0] ?? offset
    return (
      lineBreaksBetween(source, comment.range[1], next)[0]?.blankLines !== 0 || isFixed(comment)
    )
  })
  return comments.slice(lastFixed + 1)
}

function isSeparator(character: string): boolean {
  return character === ',' || character === ';' || character === ':'
}

function trailingComment(end: number, source: Source): Slot['trailing'] {
  let offset = skipWhitespace(source, end)
  while (isSeparator(source.text.charAt(offset))) offset = skipWhitespace(source, offset + 1)
  const comment = commentAt(source, offset)
  if (
    !comment ||
    hasLineBreak(source, end, comment.range[1]) ||
    isRegionBoundary(comment, source) ||
    isForNextLine(comment)
  )
    return undefined

  const next = skipTrivia(source, offset)
  const isLast = hasLineBreak(source, offset, next) || /[,;)\]}>|&]/.test(source.text[next] ?? ';')
  if (isAnnotation(comment) && !isLast) return undefined
  return {
    end: comment.range[1],
    isLineComment: comment.type === 'Line',
    start: skipWhitespaceBack(source, offset),
  }
}
