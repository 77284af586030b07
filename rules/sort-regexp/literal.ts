// Walks one literal from the inside out, and hands each of its lists to the pipeline.

import type { AST } from '@eslint-community/regexpp'

import type { ListKind, Sorter } from '../../utils/rule/index.ts'
import type { Expression, Options, Piece } from './piece.ts'
import type { Disjunction, Syntax } from './syntax.ts'

import { lazy } from '../../utils/base/memoize.ts'
import { spanBetween } from '../../utils/source/source.ts'
import { alternatives } from './alternatives.ts'
import { classMembers, membersOf } from './class-members.ts'
import { findOverlaps } from './overlaps.ts'
import { pieceKind } from './piece.ts'
import { childrenOf, isDisjunction } from './syntax.ts'

const flags = pieceKind({})

/** `offset` is where the literal starts in the file. */
export function sortLiteral(
  syntax: Syntax,
  offset: number,
  { sort, source }: Sorter<Options>,
): void {
  const { literal } = syntax
  const analysis = lazy(() => ({ overlaps: findOverlaps(syntax) }))
  const expression: Expression = { ...syntax, overlaps: () => analysis().overlaps }

  function pieceAt(start: number, text: string): Piece {
    return {
      ...spanBetween(offset + start, offset + start + text.length, source),
      expression,
      text,
    }
  }

  /** Gives the texts of the pieces in the order that the fix will write. */
  function sortPieces<Entry extends Piece>(
    pieces: Entry[],
    kind: ListKind<Entry, Options>,
    ignores?: 'groups',
  ): string[] {
    let order = pieces
    sort(pieces, kind, {
      hasFixedConstraints: true,
      ignores,
      isInsideToken: true,
      onFix: elements => (order = elements.map(({ entry }) => entry)),
    })
    return order.map(({ text }) => text)
  }

  /** Gives the text of the node as the fix will write it. */
  function sortInside(node: AST.Node): string {
    const children = childrenOf(node)
    if (children.length === 0) return node.raw
    const before = literal.raw.slice(node.start, children[0]!.start)
    const after = literal.raw.slice(children.at(-1)!.end, node.end)
    if (isDisjunction(node)) return before + sortAlternatives(node) + after
    if (node.type === 'CharacterClass') return before + sortMembers(node) + after
    const operator = 'left' in node ? literal.raw.slice(node.left.end, node.right.start) : ''
    return before + children.map(sortInside).join(operator) + after
  }

  function sortAlternatives(parent: Disjunction): string {
    const pieces = parent.alternatives.map(node => ({
      ...pieceAt(node.start, sortInside(node)),
      node,
    }))
    return sortPieces(pieces, alternatives).join('|')
  }

  function sortMembers(parent: AST.CharacterClass): string {
    const pieces = membersOf(parent).map((nodes, index) => ({
      ...pieceAt(nodes[0]!.start, nodes.map(sortInside).join('')),
      isFirst: index === 0,
      parent,
    }))
    return sortPieces(pieces, classMembers, 'groups').join('')
  }

  sortInside(literal.pattern)
  sortPieces(
    Array.from(literal.flags.raw, (flag, index) => pieceAt(literal.flags.start + index, flag)),
    flags,
    'groups',
  )
}
