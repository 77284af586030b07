// Comments that are about a whole file or section, and not about the entry below them.

import type { Ast, Comment, Node, Span } from './ast.ts'
import type { Source } from './source.ts'

import { bisect } from '../base/collections.ts'
import { startOf, withExport } from './ast.ts'
import { isForNextLine, markerIn } from './comment-roles.ts'
import { isDataNode } from './data/data-file.ts'
import { startsDocument } from './data/model.ts'
import { startsScript } from './statements.ts'
import { triviaBefore } from './trivia.ts'

const PRAGMA =
  /^\/\s*<(?:reference|amd-)|^\s*(?:eslint(?:-env)?|globals?|exported)\s|^\s*(?:biome-ignore-all|deno-\w+-ignore-file|tslint:disable(?!-))|@(?:ts-(?:no)?check|ts-self-types|generated|(?:no)?flow|jsx\w*|(?:no)?format|(?:no)?prettier|(?:jest|vitest)-environment)\b/
const DATA_PRAGMA = /^(?:cloud-config|\s*(?:yaml-language-server:|yamllint))/
const NOTICE =
  /@(?:license|preserve|copyright|file|fileoverview|overview|module|packageDocumentation)\b|\b(?:Copyright|COPYRIGHT|SPDX-)/

function isAboutFile({ type, value }: Comment): boolean {
  return (
    (type === 'Block' && value.startsWith('!')) ||
    PRAGMA.test(value) ||
    DATA_PRAGMA.test(value) ||
    NOTICE.test(value)
  )
}

function continuesRun(above: Comment, comment: Comment | undefined): boolean {
  return (
    above.type === 'Line' &&
    comment?.type === 'Line' &&
    comment.loc.start.line === above.loc.end.line + 1 &&
    !isForNextLine(comment) &&
    !markerIn(comment)
  )
}

/** Of the comments above an entry, those that are about the whole file. */
export function headerAbove(entry: Span, source: Source): Comment[] {
  if (!isFirstStatement(entry as Node, source)) return []
  const { comments } = triviaBefore(source, startOf(entry))
  let end = comments.findLastIndex(comment => isAboutFile(comment) && !isForNextLine(comment)) + 1
  while (end > 0 && continuesRun(comments[end - 1]!, comments[end])) end++
  return comments.slice(0, end)
}

/** Directives such as `'use client'` do not count. For a decorator, its class is tested. */
export function isFirstStatement(entry: Node, source: Source): boolean {
  if (isDataNode(entry)) return startsDocument(entry)
  const statement = entry.type === 'Decorator' ? withExport(entry.parent) : entry
  const module = statement.parent as Ast.Program | undefined
  const type: string | undefined = module?.type
  if (type !== 'Program' && type !== 'SvelteScriptElement') return false
  const { body } = module!
  let index = bisect(body, ({ range }) => range[0] >= statement.range[0])
  while ((body[index - 1] as Partial<Ast.ExpressionStatement> | undefined)?.directive) index--
  return index === 0 || startsScript(body[index - 1]!, body[index]!, source)
}

const BANNER = /^\*\*|^[\s*]*([#+=/_~-])\1{2}|([#*+=/_~-])\2{2}\s?\*?$/
const STANDS_ALONE = /@(?:callback|import|typedef)\b/

/** Whether a doc comment with a blank line below it is about something other than the entry there. */
export function isHeading(comment: Comment, entry: Span, source: Source): boolean {
  const { value } = comment
  if (BANNER.test(value) || STANDS_ALONE.test(value) || isAboutFile(comment)) return true
  return isFirstStatement(entry as Node, source) && !/@(?:param|returns?)\b/.test(value)
}
