// Comments that other tools read keep covering the same code.

import type { Comment, Span } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Element, List } from '../model.ts'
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
import { perFile } from '../../source/source.ts'
import { commentsBetween, leadingComments, skipTrivia } from '../../source/trivia.ts'
import { slotOfElement, spansOf } from './slots.ts'

/** A disable comment that covers this rule pins elements instead, and so does what closes it. */
export function endsOrStartsRegion(
  comment: Comment,
  { file, source }: Pick<List, 'file' | 'source'>,
): boolean {
  const directive = directiveIn(comment)
  if (directive?.keyword === 'disable') return !covers(directive, file.ruleId)
  if (directive?.keyword !== 'enable') return isRegionMarker(comment)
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

function isCarriedBy(comment: Comment, element: Element, part: Span): boolean {
  const { aboveOperator, end, start, trailing } = slotOfElement(element, part)
  const [offset] = comment.range
  return [{ end, start }, aboveOperator, trailing].some(
    range => range && range.start <= offset && offset < range.end,
  )
}

/** Pins the elements that would leave the line that a comment is about, without that comment. */
function pinToLines(
  parts: { element: Element; part: Span }[],
  source: Source,
  constraints: Constraints,
): void {
  const lineOf = (index: number): number | undefined => parts[index]?.part.loc.start.line
  const isOneLine = lineOf(0) === parts.at(-1)!.part.loc.end.line
  parts.forEach(({ element, part }, index) => {
    const line = lineOf(index)!
    const isShared = lineOf(index - 1) === line || lineOf(index + 1) === line
    for (const comment of lineCommentsOf(source).get(line) ?? []) {
      // A list that lies on the line as a whole can be sorted within it.
      const isAround =
        isOneLine &&
        !(isForNextLine(comment) && isCarriedBy(comment, parts[0]!.element, parts[0]!.part))
      if (!isAround && (isShared || !isCarriedBy(comment, element, part)))
        constraints.pin(element, { code: 'comment-on-line' })
    }
    const atEnd = isMultiline(part) ? lineCommentsOf(source).get(part.loc.end.line) : undefined
    if (atEnd?.some(comment => isForOwnLine(comment) && !isCarriedBy(comment, element, part)))
      constraints.pin(element, { code: 'comment-on-line' })
  })
}

/**
 * Without semicolons, the `;` of `;[a].map(f)` ends the element before it, which so takes in the
 * comments above that line.
 */
export function holdsFollowersComments({ entry: { range }, list: { source } }: Element): boolean {
  const end = range[1] - 1
  return source.text[end] === ';' && leadingComments(source, end).length > 0
}

export function keepCommentCoverage(list: List, constraints: Constraints): void {
  const { elements, kind, request, source } = list
  if (request.isInsideToken || toolCommentsOf(source).length === 0) return
  for (let index = 1; index < elements.length; index++) {
    const between = commentsBetween(
      source,
      elements[index - 1]!.entry.range[1],
      startOf(elements[index]!.entry),
    )
    if (between.some(comment => endsOrStartsRegion(comment, list)))
      constraints.splitBefore(elements[index]!, { code: 'comment-region' })
  }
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
