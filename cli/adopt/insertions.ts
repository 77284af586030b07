// Puts comments into a text, and takes out again those that were only there during a fix.

import type { Insertion } from '../../utils/base/channels.ts'

import { NOTE } from '../linters/listen.ts'

const NUMBERED_NOTE = new RegExp(String.raw`${NOTE}-(\d+)`, 'g')

/** Each comment that still has `NOTE` gets its index after that, so no two are alike. */
export function numbered(insertions: Insertion[]): Insertion[] {
  return insertions.map(({ offset, text }, index) => ({
    offset,
    text: text.replace(NOTE, `${NOTE}-${index}`),
  }))
}

export function inserted(text: string, insertions: Insertion[]): string {
  const ordered = insertions.toSorted(
    (left, right) => left.offset - right.offset || rankOf(left) - rankOf(right),
  )
  let result = ''
  let from = 0
  for (const insertion of ordered) {
    result += text.slice(from, insertion.offset) + insertion.text
    from = insertion.offset
  }
  return result + text.slice(from)
}

/** At one place, a region ends first. The blank line of a file's marker would detach one above it. */
function rankOf({ text }: Insertion): number {
  if (text.includes('eslint-enable')) return 0
  return /\n\r?\n|\r\r/.test(text) ? 1 : 2
}

/** Takes out each numbered comment with the white space that came with it. Nothing if one is lost. */
export function withoutNumbered(text: string, insertions: Insertion[]): string | undefined {
  const left = new Set(insertions.filter(each => each.text.includes(NOTE)))
  let result = ''
  let from = 0
  for (const match of text.matchAll(NUMBERED_NOTE)) {
    const insertion = insertions[Number(match[1])]
    if (!insertion || !left.has(insertion)) continue
    const comment = insertion.text.trim()
    const start = match.index - comment.indexOf(NOTE)
    if (!text.startsWith(comment, start)) continue
    left.delete(insertion)
    const [before, after] = insertion.text.split(comment) as [string, string]
    const kept = text.slice(from, start)
    result += kept.endsWith(before) ? kept.slice(0, kept.length - before.length) : kept
    from = endOfSpace(text, start + comment.length, after)
  }
  return left.size === 0 ? result + text.slice(from) : undefined
}

/** The code below a comment takes its place, however deep the fix has indented the two. */
function endOfSpace(text: string, offset: number, space: string): number {
  if (!/[\n\r]/.test(space)) return offset + (text.startsWith(space, offset) ? space.length : 0)
  let end = offset
  while (/\s/.test(text.charAt(end))) end++
  return end
}
