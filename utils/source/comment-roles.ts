// Comments that other tools read, and whose position therefore matters.

import type { Comment } from './ast.ts'
import type { Source } from './source.ts'

import { perFile } from './source.ts'
import { endsLine } from './trivia.ts'

function startsWithOneOf(patterns: RegExp[]): RegExp {
  return new RegExp(String.raw`^[\s*/]*(?:${patterns.map(({ source }) => source).join('|')})\b`)
}

const REGION_WORDS = [
  /#\s?(?:end)?region|#(?:if|ifn?def|elif|else|endif)/,
  /(?:c8|v8|istanbul|node:coverage) ignore (?:start|stop)|node:coverage (?:dis|en)able/,
  /(?:biome|prettier)-ignore-(?:start|end)|keep-sorted (?:start|end)/,
]
const NEXT_LINE_WORDS = [
  /@ts-(?:expect-error|ignore)|(?:es|ox)lint-disable-next-line/,
  /(?:biome|prettier)-ignore(?!-(?:all|start|end))|[^\s*/]\S* ignore next/,
  /@(?:deno|ts)-types|deno-\w+-ignore(?!-)|\$Flow[A-Z]\w+|tslint:disable-next-line|yamllint disable-line/,
]

const REGION = startsWithOneOf(REGION_WORDS)
const FOR_NEXT_LINE = startsWithOneOf(NEXT_LINE_WORDS)
const FOR_A_TOOL = startsWithOneOf([
  ...REGION_WORDS,
  ...NEXT_LINE_WORDS,
  /(?:es|ox)lint-(?:dis|en)able/,
])
const INLINE_IGNORE = /^[\s*]*\w\S* ignore next\b/

/** The few comments that are about a region or a line. Most files have none. */
export const toolCommentsOf = perFile(({ comments }) =>
  comments.filter(({ value }) => FOR_A_TOOL.test(value)),
)

/**
 * `#region`, `#ifdef`, another tool's `ignore start`, and their ends. So is `// eslint-disable`,
 * which means nothing to ESLint in a line comment, but does to oxlint.
 */
export function isRegionMarker(comment: Comment & { isObeyed?: boolean }): boolean {
  const { isObeyed, type, value } = comment
  return (
    REGION.test(value) ||
    (type === 'Line' && !isObeyed && /^\s*eslint-(?:dis|en)able(?:\s|$)/.test(value))
  )
}

export function isForNextLine({ value }: Comment): boolean {
  return FOR_NEXT_LINE.test(value)
}

export function isForOwnLine({ value }: Comment): boolean {
  return /^\s*(?:es|ox)lint-disable-line\b/.test(value)
}

const MARKER = /^[\s*/]*@keep-(order|sorted)(?![\w-]|[ \t]*\{)/
const MARKER_IN_DOC = new RegExp(MARKER.source.replace('\\s', ' \\t'), 'm')
/** The spelling of eslint-plugin-command, which takes options in braces. Those are not ours. */
const COMMAND = /^\/\s*keep-(sorted)(?![\w-]|\s*(?:\{|start\b|end\b))/

export type Marker = 'order' | 'sorted'

/** Whether a comment says `@keep-order` or `@keep-sorted`. */
export function markerIn(comment: Comment): Marker | undefined {
  const { value } = comment
  if (!value.includes('keep-')) return undefined
  const match = MARKER.exec(value) ?? (isDocComment(comment) ? MARKER_IN_DOC : COMMAND).exec(value)
  return match?.[1] as Marker | undefined
}

/** JSDoc, a marker, or an annotation for bundlers or coverage, is about the code after it on its line. */
export function isAnnotation(comment: Comment): boolean {
  const { type, value } = comment
  return (
    type === 'Block' &&
    (/^\*|^\s*[#@]__[A-Z_]+__\s*$/.test(value) || INLINE_IGNORE.test(value) || !!markerIn(comment))
  )
}

/** An `ignore next` with code after it on its line is about that code, and moves with it. */
export function ignoresCodeBeside(comment: Comment, source: Source): boolean {
  return INLINE_IGNORE.test(comment.value) && !endsLine(source, comment.range[1])
}

export function isDocComment({ type, value }: Comment): boolean {
  return type === 'Block' && value.startsWith('*')
}
