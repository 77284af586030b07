import type { Comment } from './ast.ts'
import type { Source } from './source.ts'

import { bisect } from '../base/collections.ts'
import { isRegionMarker, toolCommentsOf } from './comment-roles.ts'
import { perFile } from './source.ts'

export interface Directive {
  comment: Comment
  keyword: 'disable' | 'disable-line' | 'disable-next-line' | 'enable'
  /** Empty if it is for all rules. */
  ruleIds: string[]
}

const DIRECTIVE = /^\s*eslint-(disable(?:-next-line|-line)?|enable)(?:\s|$)/

export function directiveIn(comment: Comment): Directive | undefined {
  const match = DIRECTIVE.exec(comment.value)
  if (!match) return undefined
  const [list] = ` ${comment.value.slice(match[0].length)} `.split(/\s-{2,}\s/, 1)
  const ruleIds = list!.split(',').map(id => id.trim().replace(/^(["'])(.*)\1$/, '$2'))
  return { comment, keyword: match[1] as Directive['keyword'], ruleIds: ruleIds.filter(Boolean) }
}

/** `eslint-disable` or `eslint-enable`, for whichever rule. */
export function isRegionDirective(comment: Comment): boolean {
  const keyword = directiveIn(comment)?.keyword
  return keyword === 'disable' || keyword === 'enable'
}

export function isRegionBoundary(comment: Comment): boolean {
  return isRegionMarker(comment) || isRegionDirective(comment)
}

export const directivesOf = perFile(source =>
  toolCommentsOf(source)
    .map(directiveIn)
    .filter(directive => !!directive),
)

export function covers({ ruleIds }: Directive, ruleId: string): boolean {
  return ruleIds.length === 0 || ruleIds.includes(ruleId)
}

/** A test for the lines on which comments turn a rule off, or `null` if none could. */
export function disabledLines(source: Source, ruleId: string): ((line: number) => boolean) | null {
  if (directivesOf(source).length === 0) return null
  const lines = new Set<number>()
  const regions: { first: number; last: number }[] = []
  for (const directive of directivesOf(source)) {
    if (!covers(directive, ruleId)) continue
    const { comment, keyword } = directive
    const { end, start } = comment.loc
    const region = regions.at(-1)
    const isOpen = region?.last === Infinity
    if (keyword === 'disable-line') lines.add(start.line)
    if (keyword === 'disable-next-line') lines.add(end.line + 1)
    if (keyword === 'disable' && !isOpen) regions.push({ first: start.line + 1, last: Infinity })
    if (keyword === 'enable' && isOpen) region.last = start.line
  }
  return line =>
    lines.has(line) ||
    (regions[bisect(regions, ({ last }) => last >= line)]?.first ?? Infinity) <= line
}
