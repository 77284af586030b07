// Puts markers on the lists that exemptions cover, and takes replaced rules out of comments.

import type { Insertion } from '../../../utils/base/channels.ts'
import type { Outline } from '../../linters/listen.ts'
import type { Exemption, Rewrite } from './comments.ts'

import { NOTE } from '../../linters/listen.ts'
import { ruleNameOf } from '../../rule-ids.ts'
import { CommentReader, SORTERS } from './comments.ts'

type List = Outline['lists'][number]

/** One comment of these exempts a whole list, with the lists inside it. */
const REACHES_INSIDE = new Set(['exports', 'imports', 'useSortedKeys'])

/** `count` is the number of comments that are carried over. */
export function withMarkers(
  text: string,
  outlines: Outline[],
  replacedRuleIds: string[],
): { count: number; text: string } {
  const edits: Rewrite[] = []
  let count = 0
  for (const { comments, lists } of outlines) {
    const reader = new CommentReader(text, replacedRuleIds)
    for (const [start, end] of comments) reader.read(start, end)
    const rewritten = new Set(reader.rewrites.map(({ start }) => start))
    // The lists of a module share a marker.
    const marked = new Set<string>()
    for (const [offset, exemptions] of reader.exemptions) {
      const before = edits.length
      for (const exemption of exemptions)
        for (const { insertions } of listsUnder(exemption, lists, text)) {
          const key = JSON.stringify(insertions)
          if (!marked.has(key)) edits.push(...insertions.map(each => withReason(each, exemption)))
          marked.add(key)
        }
      if (edits.length > before || rewritten.has(offset)) count++
    }
    edits.push(...reader.rewrites.map(each => (each.text ? each : withItsSpace(each, text))))
  }
  return { count, text: edited(text, edits) }
}

function listsUnder({ covers, sorter }: Exemption, all: List[], text: string): List[] {
  const kinds = SORTERS.get(sorter)!
  const lists = all.filter(
    ({ ruleId, type }) => kinds.includes(ruleNameOf(ruleId)) || kinds.includes(type),
  )
  const { end, start } = 'line' in covers ? lineAround(covers.line, text) : covers
  const isCovered = (offset: number): boolean => start <= offset && offset < end
  const byEntry = lists.filter(({ entries }) => entries.some(isCovered))
  if (!('line' in covers)) return byEntry
  const found = byEntry.length > 0 ? byEntry : lists.filter(({ range }) => isCovered(range[0]))
  if (!REACHES_INSIDE.has(sorter)) return found
  const isInside = ({ range }: List, outer: List): boolean =>
    outer.range[0] <= range[0] && range[1] <= outer.range[1] && range[1] > start
  return lists.filter(list => found.some(outer => isInside(list, outer)))
}

/** Without its line break. */
function lineAround(offset: number, text: string): { end: number; start: number } {
  return {
    end: offset + text.slice(offset).search(/[\n\r]|$/),
    start: text.slice(0, offset).lastIndexOf('\n') + 1,
  }
}

function withReason({ offset, text }: Insertion, { reason }: Exemption): Rewrite {
  const words = reason
    .replaceAll(/\s*\n[\s*]*|\s+/g, ' ')
    .replaceAll('*/', '* /')
    .trim()
  return { end: offset, start: offset, text: text.replace(NOTE, () => words) }
}

/** A comment goes with its line if it is alone there, as it is in the braces of JSX. */
function withItsSpace({ end, start }: Rewrite, text: string): Rewrite {
  const line = { end: lineAround(end, text).end, start: lineAround(start, text).start }
  const [before, after] = [text.slice(line.start, start), text.slice(end, line.end)]
  const isAmongTags =
    /[>}]$/.test(text.slice(0, line.start).trimEnd()) && /^\s*[<{]/.test(text.slice(line.end))
  const rest = `${before.trim()} ${after.trim()}`
  if (rest === ' ' || (rest === '{ }' && isAmongTags)) {
    // At the top of the file, a blank line below it goes too.
    const below = (line.start === 0 ? /^\s*\n/ : /^\r?\n/).exec(text.slice(line.end))?.[0] ?? ''
    return { end: line.end + below.length, start: line.start, text: '' }
  }
  if (after.trim() === '')
    return { end: line.end, start: line.start + before.trimEnd().length, text: '' }
  const space = /(?:^|[\s([{])$/.test(before) ? after.length - after.trimStart().length : 0
  // It may be all that parts two words.
  return { end: end + space, start, text: /\w$/.test(before) && /^\w/.test(after) ? ' ' : '' }
}

/** A marker that falls on a line which goes takes the place of that line. */
function edited(text: string, edits: Rewrite[]): string {
  let result = ''
  let done = 0
  for (const { end, start, text: added } of edits.toSorted(
    (left, right) => left.start - right.start || left.end - right.end,
  )) {
    if (start < done && added.includes('\n')) {
      const indent = /^[\t ]*/.exec(text.slice(done))![0]
      result += indent
      done += indent.length
    }
    result += text.slice(done, start) + added
    done = Math.max(done, end)
  }
  return result + text.slice(done)
}
