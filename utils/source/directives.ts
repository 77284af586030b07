import type { Comment, Range, Span } from './ast.ts'
import type { Source } from './source.ts'

import { bisect } from '../base/collections.ts'
import { isRegionMarker, toolCommentsOf } from './comment-roles.ts'
import { pairedCommentsOf } from './paired-comments.ts'
import { perFile } from './source.ts'

export interface Directive {
  comment: Comment
  /** An `oxlint-` comment, which ESLint does not obey. */
  isForOxlint: boolean
  keyword: 'disable' | 'disable-line' | 'disable-next-line' | 'enable'
  /** Empty if it is for all rules. */
  ruleIds: string[]
}

const DIRECTIVE = /^\s*(es|ox)lint-(disable(?:-next-line|-line)?|enable)(?:\s|$)/

/** Also one that is written wrongly, and so has no effect. */
export function looksLikeDirective({ value }: Comment): boolean {
  return DIRECTIVE.test(value)
}

export function directiveIn(comment: Comment): Directive | undefined {
  const match = DIRECTIVE.exec(comment.value)
  if (!match || isRegionMarker(comment)) return undefined
  const [list] = ` ${comment.value.slice(match[0].length)} `.split(/\s-{2,}\s/, 1)
  const ruleIds = list!.split(',').map(id => id.trim().replace(/^(["'])(.*)\1$/, '$2'))
  return {
    comment,
    isForOxlint: match[1] === 'ox',
    keyword: match[2] as Directive['keyword'],
    ruleIds: ruleIds.filter(Boolean),
  }
}

/** `eslint-disable` or `eslint-enable`, for whichever rule. */
export function isRegionDirective(comment: Comment): boolean {
  const keyword = directiveIn(comment)?.keyword
  return keyword === 'disable' || keyword === 'enable'
}

export function isRegionBoundary(comment: Comment, source: Source): boolean {
  return (
    isRegionMarker(comment) || isRegionDirective(comment) || pairedCommentsOf(source).has(comment)
  )
}

export const directivesOf = perFile(source =>
  toolCommentsOf(source)
    .map(directiveIn)
    .filter(directive => !!directive),
)

export function covers({ ruleIds }: Directive, ruleId: string): boolean {
  return ruleIds.length === 0 || ruleIds.includes(ruleId)
}

/**
 * A test for the spans at whose start these directives turn a rule off. As in ESLint, a region goes
 * from one comment to the other, even within a line.
 */
export function disabledBy(directives: Directive[], ruleId: string): (span: Span) => boolean {
  const lines = new Set<number>()
  const regions: Range[] = []
  for (const directive of directives) {
    if (!covers(directive, ruleId)) continue
    const {
      comment: { loc, range },
      keyword,
    } = directive
    const region = regions.at(-1)
    const isOpen = region?.end === Infinity
    if (keyword === 'disable-line' && loc.start.line === loc.end.line) lines.add(loc.start.line)
    if (keyword === 'disable-next-line') lines.add(loc.end.line + 1)
    if (keyword === 'disable' && !isOpen) regions.push({ end: Infinity, start: range[0] })
    if (keyword === 'enable' && isOpen) region.end = range[0]
  }
  return ({ loc, range: [offset] }) =>
    lines.has(loc.start.line) ||
    (regions[bisect(regions, ({ end }) => end > offset)]?.start ?? Infinity) <= offset
}
