import type { Range } from '../../source/ast.ts'

import { bisect, sortedCopy } from '../../base/collections.ts'

/** Replaces a range of the file by new text and by other ranges of the file. */
export interface Edit extends Range {
  /** Its pieces are meant to touch. */
  isInsideToken?: boolean
  pieces: (Range | string)[]
}

export interface Fix extends Range {
  text: string
}

export function replace({ end, start }: Range, ...pieces: Edit['pieces']): Edit {
  return { end, pieces, start }
}

export function insert(offset: number, ...pieces: Edit['pieces']): Edit {
  return { end: offset, pieces, start: offset }
}

/** Joins edits that do not overlap into one. Insertions at one offset keep their order. */
export function joinEdits(edits: Edit[]): Edit | undefined {
  if (edits.length === 0) return undefined
  const sorted = sortedCopy(
    edits,
    (left, right) => left.start - right.start || left.end - right.end,
  )
  const { start } = sorted[0]!
  const joined: Edit = { end: start, pieces: [], start }
  for (const edit of sorted) {
    joined.pieces.push({ end: edit.start, start: joined.end })
    for (const piece of edit.pieces) joined.pieces.push(piece)
    joined.end = edit.end
  }
  return joined
}

/** Outside strings and comments, what is not ASCII is a letter or whitespace. */
const WORD_CHARACTER = /[\w$\\]|[^\0-~\s]/

/**
 * The text of an edit, with the fixes `nested` in it applied. A space parts words that would fuse.
 */
export function render(edit: Edit, text: string, nested: readonly Fix[]): Fix {
  const { end, isInsideToken, pieces, start } = edit
  let result = ''
  let last = text.charAt(start - 1)
  for (const piece of pieces) {
    const next = typeof piece === 'string' ? piece : textWithFixes(piece, text, nested)
    if (next === '') continue
    result += !isInsideToken && fuses(last, next[0]!) ? ` ${next}` : next
    last = next[next.length - 1]!
  }
  return {
    end,
    start,
    text: !isInsideToken && fuses(last, text.charAt(end)) ? `${result} ` : result,
  }
}

function fuses(left: string, right: string): boolean {
  return left > ' ' && right > ' ' && WORD_CHARACTER.test(right) && WORD_CHARACTER.test(left)
}

function textWithFixes({ end, start }: Range, text: string, fixes: readonly Fix[]): string {
  if (fixes.length === 0) return text.slice(start, end)
  let result = ''
  let offset = start
  for (let index = bisect(fixes, fix => fix.start >= start); index < fixes.length; index++) {
    const fix = fixes[index]!
    if (fix.end > end) break
    result += text.slice(offset, fix.start) + fix.text
    offset = fix.end
  }
  return result + text.slice(offset, end)
}
