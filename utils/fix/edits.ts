import type { Range } from '../source/slots.ts'

import { bisect, inOrder } from '../source/collections.ts'

/** Replaces a range of the file by new text and by other ranges of the file. */
export interface Edit extends Range {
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
export function joinEdits(edits: Edit[]): Edit {
  const sorted = inOrder(edits, (left, right) => left.start - right.start || left.end - right.end)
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
function isWordCharacter(character: string): boolean {
  return character >= '0' ? /[\w\\]|[^\0-~\s]/.test(character) : character === '$'
}

/**
 * The text of an edit, with the fixes `nested` in it applied. With `separatesWords`, a space goes
 * between two pieces that would fuse.
 */
export function render(
  edit: Edit,
  text: string,
  nested: readonly Fix[],
  separatesWords: boolean,
): Fix {
  let result = ''
  let last = text[edit.start - 1] ?? ''
  const separate = (next: string): void => {
    if (separatesWords && isWordCharacter(last) && isWordCharacter(next)) result += ' '
  }
  for (const piece of edit.pieces) {
    const pieceText = typeof piece === 'string' ? piece : textWithFixes(piece, text, nested)
    if (pieceText === '') continue
    separate(pieceText[0]!)
    result += pieceText
    last = pieceText.at(-1)!
  }
  separate(text[edit.end] ?? '')
  return { end: edit.end, start: edit.start, text: result }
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
