// Comments that other tools read keep covering the same code.

import type { Comment, Span } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Element, List } from '../model.ts'
import type { Reason } from '../reasons.ts'
import type { Constraints } from './constraints.ts'

import { append, bisect } from '../../base/collections.ts'
import { isMultiline, startOf } from '../../source/ast.ts'
import {
  ignoresCodeBeside,
  isForNextLine,
  isForOwnLine,
  isRegionMarker,
  toolCommentsOf,
} from '../../source/comment-roles.ts'
import { covers, directiveIn, directivesOf } from '../../source/directives.ts'
import { pairedCommentsOf } from '../../source/paired-comments.ts'
import { areInSameRegions, hasRegions } from '../../source/regions.ts'
import { codeRangeOf } from '../../source/slots.ts'
import { perFile } from '../../source/source.ts'
import { commentsBetween, skipTrivia } from '../../source/trivia.ts'
import { isDisabled } from './elements.ts'
import { carriedBy, spansOf } from './slots.ts'

/** A disable comment that covers this rule pins elements instead, and so does what closes it. */
export function endsOrStartsRegion(
  comment: Comment,
  { file, source }: Pick<List, 'file' | 'source'>,
): boolean {
  const directive = directiveIn(comment)
  if (directive?.keyword === 'disable') return !covers(directive, file.ruleId)
  if (directive?.keyword !== 'enable')
    return isRegionMarker(comment) || pairedCommentsOf(source).has(comment)
  if (directive.ruleIds.length > 0) return !covers(directive, file.ruleId)
  const openers = openersOf(source)
  const opener = openers[bisect(openers, each => each.comment.range[0] > comment.range[0]) - 1]
  return !!opener && !covers(opener, file.ruleId)
}

const openersOf = perFile(source =>
  directivesOf(source).filter(({ keyword }) => keyword === 'disable'),
)

/** By line, the comments that are about that one line. */
export const lineCommentsOf = perFile(source => {
  const byLine = new Map<number, Comment[]>()
  for (const comment of toolCommentsOf(source)) {
    if (ignoresCodeBeside(comment, source)) continue
    if (isForNextLine(comment)) {
      // TypeScript looks past blank lines and other comments.
      const next = comment.value.includes('@ts-')
        ? source.code.getLocFromIndex(skipTrivia(source, comment.range[1])).line
        : 0
      append(byLine, Math.max(next, comment.loc.end.line + 1), comment)
    } else if (isForOwnLine(comment)) {
      append(byLine, comment.loc.start.line, comment)
    }
  }
  return byLine
})

/** Pins the elements that would leave the line that a comment is about, without that comment. */
function pinToLines(
  parts: { element: Element; part: Span }[],
  source: Source,
  constraints: Constraints,
): void {
  const lineOf = (index: number): number | undefined => parts[index]?.part.loc.start.line
  const commentsOn = (line: number): Comment[] => lineCommentsOf(source).get(line) ?? []
  // A list that lies on one line can be sorted within it, unless the comment would move along.
  const onOneLine =
    lineOf(0) === parts.at(-1)!.part.loc.end.line
      ? commentsOn(lineOf(0)!)
          .filter(isForNextLine)
          .filter(carriedBy(parts[0]!.element, parts[0]!.part))
      : undefined
  parts.forEach(({ element, part }, index) => {
    const line = lineOf(index)!
    const atStart = onOneLine ?? commentsOn(line)
    const atEnd = isMultiline(part) ? commentsOn(part.loc.end.line).filter(isForOwnLine) : []
    if (atStart.length + atEnd.length === 0) return
    const isShared =
      atStart.length > 0 && (lineOf(index - 1) === line || lineOf(index + 1) === line)
    if (isShared || ![...atStart, ...atEnd].every(carriedBy(element, part)))
      constraints.pin(element, { code: 'comment-on-line' })
  })
}

/** No code may leave or enter a region. */
function keepInRegions(list: List, constraints: Constraints): void {
  const { elements, source } = list
  const reason: Reason = { code: 'comment-region' }
  // The others may trade places across an element that stays in a region of its own.
  let previousFree: Element | undefined
  for (const element of elements) {
    const { end, start } = codeRangeOf(element.entry, source)
    const isBalanced = areInSameRegions(start, end, source)
    if (!isBalanced && areInSameRegions(start, skipTrivia(source, end), source))
      constraints.pin(element, reason)
    else if (!isBalanced) constraints.barrier(element, reason)

    const previous = elements[element.index - 1]
    const between = previous
      ? commentsBetween(source, previous.entry.range[1], startOf(element.entry))
      : []
    const isFree = isBalanced && !isDisabled(element)
    const changesRegion =
      isFree && previousFree && !areInSameRegions(previousFree.entry.range[1], start, source)
    if (changesRegion || between.some(comment => endsOrStartsRegion(comment, list)))
      constraints.splitBefore(element, reason)
    if (isFree) previousFree = element
  }
}

export function keepCommentCoverage(list: List, constraints: Constraints): void {
  const { elements, kind, request, source } = list
  if (request.isInsideToken) return
  if (hasRegions(source)) keepInRegions(list, constraints)
  const lines = lineCommentsOf(source)
  if (
    lines.size === 0 ||
    (!kind.syntax?.partsOf &&
      !elements.some(({ entry: { loc } }) => lines.has(loc.start.line) || lines.has(loc.end.line)))
  )
    return
  const parts = elements.flatMap(element => spansOf(element).map(part => ({ element, part })))
  pinToLines(parts, source, constraints)
}
