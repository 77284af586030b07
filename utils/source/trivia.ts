// Trivia is what stands between tokens: whitespace and comments.

import type { Comment } from './ast.ts'
import type { Source } from './source.ts'

import { bisect } from '../base/collections.ts'

export function isLineBreak(character: string | undefined): boolean {
  return (
    character === '\n' || character === '\r' || character === '\u2028' || character === '\u2029'
  )
}

function isWhitespace(character: string | undefined): boolean {
  if (character === ' ' || character === '\n') return true
  return character !== undefined && (character < ' ' || character > '~') && /\s/.test(character)
}

export function hasLineBreak({ text }: Source, start: number, end: number): boolean {
  for (let offset = start; offset < end; offset++) if (isLineBreak(text[offset])) return true
  return false
}

export function skipWhitespace({ text }: Source, start: number): number {
  let offset = start
  while (offset < text.length && isWhitespace(text[offset])) offset++
  return offset
}

export function skipWhitespaceBack({ text }: Source, end: number): number {
  let offset = end
  while (offset > 0 && isWhitespace(text[offset - 1])) offset--
  return offset
}

/** Whether a line break, and then only whitespace, comes before. */
export function startsLine(source: Source, offset: number): boolean {
  return hasLineBreak(source, skipWhitespaceBack(source, offset), offset)
}

/** Whether only whitespace follows on the line. */
export function endsLine(source: Source, offset: number): boolean {
  const next = skipWhitespace(source, offset)
  return next === source.text.length || hasLineBreak(source, offset, next)
}

export function indexOfCommentFrom(source: Source, offset: number): number {
  return bisect(source.comments, comment => comment.range[0] >= offset)
}

export function commentsBetween(source: Source, start: number, end: number): Comment[] {
  return source.comments.slice(indexOfCommentFrom(source, start), indexOfCommentFrom(source, end))
}

export function commentAt(source: Source, offset: number): Comment | undefined {
  if (source.text.charAt(offset) !== source.language.commentOpener) return undefined
  const comment = source.comments[indexOfCommentFrom(source, offset)]
  return comment?.range[0] === offset ? comment : undefined
}

/** Where the next token starts. */
export function skipTrivia(source: Source, start: number): number {
  let offset = skipWhitespace(source, start)
  for (let comment; (comment = commentAt(source, offset));) {
    offset = skipWhitespace(source, comment.range[1])
  }
  return offset
}

/** The comments directly before an offset, and the end of the token before those (0 if none). */
export function triviaBefore(source: Source, end: number): { comments: Comment[]; start: number } {
  let start = skipWhitespaceBack(source, end)
  // A comment ends in `/`, or else a line break follows it.
  if (source.text.charAt(start - 1) !== '/' && !hasLineBreak(source, start, end))
    return { comments: [], start }
  const all = source.comments
  const last = indexOfCommentFrom(source, end)
  let first = last
  // A line comment may end in whitespace.
  while (first > 0 && all[first - 1]!.range[1] >= start) {
    start = skipWhitespaceBack(source, all[--first]!.range[0])
  }
  return { comments: all.slice(first, last), start }
}

/** In YAML, the comment in `- # note` is above the first entry of that item. */
export function followsDash({ language, text }: Source, offset: number): boolean {
  return language.tree === 'yaml' && /(?:^|\s)-$/.test(text.slice(Math.max(0, offset - 2), offset))
}

/** The comments before an offset, without a shebang and those that trail the previous token. */
export function leadingComments(source: Source, end: number): Comment[] {
  const { comments, start } = triviaBefore(source, end)
  return comments.filter(({ range }) =>
    start === 0
      ? !source.text.startsWith('#!', range[0])
      : hasLineBreak(source, start, range[0]) || followsDash(source, start),
  )
}

/** From the first to the last line break of one stretch of whitespace. */
interface LineBreaks {
  blankLines: number
  end: number
  start: number
}

/** The line breaks between two offsets, outside comments. */
export function lineBreaksBetween(source: Source, start: number, end: number): LineBreaks[] {
  const { text } = source
  const found: LineBreaks[] = []
  let open: LineBreaks | undefined
  for (let offset = start; offset < end; offset++) {
    const character = text[offset]
    if (isLineBreak(character)) {
      if (open) open.blankLines++
      else found.push((open = { blankLines: 0, end: offset, start: offset }))
      if (character === '\r' && text[offset + 1] === '\n') offset++
      open.end = offset + 1
    } else if (!isWhitespace(character)) {
      open = undefined
      offset = (commentAt(source, offset)?.range[1] ?? offset + 1) - 1
    }
  }
  return found
}

export function blankLinesBetween(source: Source, start: number, end: number): number {
  // The usual gap has one line break, so it cannot hold a blank line.
  let lineBreaks = 0
  for (let offset = start; offset < end && lineBreaks < 2; offset++)
    if (isLineBreak(source.text[offset])) lineBreaks++
  if (lineBreaks < 2) return 0
  let count = 0
  for (const { blankLines } of lineBreaksBetween(source, start, end)) count += blankLines
  return count
}

/** What stands between two offsets besides trivia, separators and parentheses. It may be empty. */
export function codeBetween(
  source: Source,
  start: number,
  end: number,
): { blankLines: number; end: number; start: number } {
  let offset = skipTrivia(source, start)
  while (offset < end && ',;|&()'.includes(source.text[offset]!)) {
    offset = skipTrivia(source, offset + 1)
  }
  const codeEnd = offset < end ? triviaBefore(source, end).start : offset
  return { blankLines: blankLinesBetween(source, offset, codeEnd), end: codeEnd, start: offset }
}
