// What an `import` declaration binds, taken apart so that it can be written again.

import type { Sorter } from '../../utils/rule/index.ts'
import type { Ast, Comment } from '../../utils/source/ast.ts'
import type { Slot } from '../../utils/source/slots.ts'
import type { Source } from '../../utils/source/source.ts'
import type { Options } from './options.ts'

import { lineCommentsOf } from '../../utils/rule/index.ts'
import { contains } from '../../utils/source/ast.ts'
import { isForNextLine } from '../../utils/source/comment-roles.ts'
import { isRegionBoundary } from '../../utils/source/directives.ts'
import { markersOf } from '../../utils/source/markers/find-markers.ts'
import { slotOf } from '../../utils/source/slots.ts'
import { indentOf } from '../../utils/source/source.ts'
import {
  blankLinesBetween,
  commentsBetween,
  hasLineBreak,
  leadingComments,
  skipTrivia,
  triviaBefore,
} from '../../utils/source/trivia.ts'

/** One name between braces, with its comments. */
export interface Name {
  after: Comment[]
  before: Comment[]
  followsBlankLine: boolean
  /** By its own `type` keyword. */
  isType: boolean
  local: string
  /** Without that keyword. */
  text: string
}

interface Layout {
  hasTrailingComma: boolean
  /** Set if each name has a line of its own. */
  indent: string | undefined
  padding: string
}

export interface Clause {
  default?: Ast.ImportClause | undefined
  isType: boolean
  layout: Layout | undefined
  /** The comments before the path that belong to no name. */
  loose: Comment[]
  names: Name[]
  namespace?: Ast.ImportClause | undefined
  node: Ast.ImportDeclaration
}

/** Hands each comment between the braces to the name that it is about. */
function readNames(
  specifiers: Ast.ImportSpecifier[],
  open: number,
  close: number,
  source: Source,
): Name[] {
  const names: Name[] = []
  let previousEnd = open
  for (const specifier of specifiers) {
    const [start, end] = specifier.range
    const before = commentsBetween(source, previousEnd, start)
    const comma = skipTrivia(source, previousEnd)
    const trails = ({ range }: Comment): boolean =>
      range[0] < comma ||
      (!hasLineBreak(source, comma, range[0]) && hasLineBreak(source, range[1], start))
    const previous = names.at(-1)
    if (previous) previous.after = before.splice(0, before.findLastIndex(trails) + 1)
    const isType = specifier.importKind === 'type'
    names.push({
      after: [],
      before,
      followsBlankLine: !!previous && blankLinesBetween(source, previousEnd, start) > 0,
      isType,
      local: specifier.local.name,
      text: source.text.slice(isType ? start + 'type'.length : start, end).trimStart(),
    })
    previousEnd = end
  }
  names.at(-1)!.after = commentsBetween(source, previousEnd, close)
  return names
}

export function readClause(node: Ast.ImportDeclaration, source: Source): Clause {
  const { specifiers } = node
  const clause: Clause = {
    default: specifiers.find(({ type }) => type === 'ImportDefaultSpecifier'),
    isType: node.importKind === 'type',
    layout: undefined,
    loose: commentsBetween(source, node.range[0], node.source.range[0]),
    names: [],
    namespace: specifiers.find(({ type }) => type === 'ImportNamespaceSpecifier'),
    node,
  }
  const { namespace } = clause
  if (namespace) clause.loose = clause.loose.filter(comment => !contains(namespace, comment))
  const named = specifiers.filter(specifier => specifier.type === 'ImportSpecifier')
  const [first] = named
  if (!first) return clause

  const open = triviaBefore(source, first.range[0]).start
  const afterLast = skipTrivia(source, named.at(-1)!.range[1])
  const hasTrailingComma = source.text[afterLast] === ','
  const close = hasTrailingComma ? skipTrivia(source, afterLast + 1) : afterLast
  return {
    ...clause,
    layout: {
      hasTrailingComma,
      indent: hasLineBreak(source, open, first.range[0]) ? indentOf(first, source) : undefined,
      padding: /\s/.test(source.text[open]!) ? ' ' : '',
    },
    loose: clause.loose.filter(({ range }) => range[0] < open || range[0] > close),
    names: readNames(named, open, close, source),
  }
}

export function slotOfStatement(
  node: Ast.ImportDeclaration,
  { options, source }: Sorter<Options>,
): Slot {
  return slotOf(node, source, comment => !!options.partitionByComment?.(comment))
}

/** Not one that only loads its module, nor `import defer`, `import source` or Flow's `typeof`. */
export function isOrdinary(node: Ast.ImportDeclaration): boolean {
  const kinds = [node, ...node.specifiers].map(each => (each as { importKind?: string }).importKind)
  return (
    node.specifiers.length > 0 &&
    !(node as { phase?: null | string }).phase &&
    !kinds.includes('typeof')
  )
}

/** Whether writing it again would change what a comment covers, or open a partition. */
export function isBoundByComment(
  { loose, node }: Clause,
  { options, source }: Sorter<Options>,
): boolean {
  const { loc, range } = node
  for (let line = loc.start.line; line <= loc.end.line; line++)
    if (lineCommentsOf(source).has(line)) return true
  return (
    leadingComments(source, range[0]).some(isForNextLine) ||
    markersOf(source).lists.has(node) ||
    commentsBetween(source, ...range).some(comment => isRegionBoundary(comment, source)) ||
    loose.some(comment => options.partitionByComment?.(comment))
  )
}
