// `mergeDuplicates`: the reports, and the edit that joins statements.

import type { Edit, Problem, Sorter } from '../../utils/rule/index.ts'
import type { Ast, Comment, Range } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'
import type { Clause } from './clauses.ts'
import type { Merger } from './duplicates.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { isOnlyForTypes } from '../../utils/analysis/loading/statements.ts'
import { split } from '../../utils/base/collections.ts'
import { lazy } from '../../utils/base/memoize.ts'
import { insert, joinEdits, replace, shown } from '../../utils/rule/index.ts'
import { loadOrderIn } from '../../utils/safety/load-order.ts'
import { textOf } from '../../utils/source/source.ts'
import {
  blankLinesBetween,
  commentsBetween,
  endsLine,
  lineBreaksBetween,
  skipWhitespace,
  skipWhitespaceBack,
  triviaBefore,
} from '../../utils/source/trivia.ts'
import { runsOnAt } from '../shared/semicolons.ts'
import { isBoundByComment, readClause, slotOfStatement } from './clauses.ts'
import { duplicatesIn, mergersOf } from './duplicates.ts'
import { printClause } from './print-clause.ts'

/** A statement with the comments above and behind it. A `;` that guards the next line stays. */
function extentOf({ node }: Clause, sorter: Sorter<Options>): Range {
  const { source } = sorter
  const { end, start, trailing } = slotOfStatement(node, sorter)
  const codeEnd = source.text[end - 1] === ';' ? triviaBefore(source, end - 1).start : end
  const isGuard =
    runsOnAt(end, source) && source.code.getLocFromIndex(codeEnd).line < node.loc.end.line
  return { end: isGuard ? codeEnd : (trailing?.end ?? end), start }
}

/** The comments that need a new place when a statement goes, besides those of its names. */
function commentsOf(clause: Clause, sorter: Sorter<Options>): Comment[] {
  const { loose, node } = clause
  const { end, start } = extentOf(clause, sorter)
  return [
    ...commentsBetween(sorter.source, start, node.range[0]),
    ...loose,
    ...commentsBetween(sorter.source, node.source.range[1], end),
  ]
}

/**
 * Comments go above the statement that stays. One from the end of a line keeps that place if it is
 * free.
 */
function rewrite({ absorbed, clause }: Merger, sorter: Sorter<Options>): Edit[] {
  const { source } = sorter
  const { range, source: path } = clause.node
  const comments = absorbed.flatMap(each => commentsOf(each, sorter))
  const trailers = new Set(absorbed.map(({ node }) => slotOfStatement(node, sorter).trailing?.end))
  const behind = endsLine(source, range[1])
    ? comments.find(comment => trailers.has(comment.range[1]))
    : undefined
  const loose = [...clause.loose, ...comments.filter(comment => comment !== behind)]
  return [
    replace({ end: path.range[0], start: range[0] }, printClause({ ...clause, loose }, source)),
    ...(behind ? [insert(range[1], ` ${textOf(behind, source)}`)] : []),
  ]
}

/** Takes whole statements out, with the narrower of the gaps around them. */
function remove({ end, start }: Range, source: Source): Edit {
  const before = skipWhitespaceBack(source, start)
  const after = skipWhitespace(source, end)
  if (runsOnAt(end, source) && source.text[triviaBefore(source, start).start - 1] !== ';')
    return replace({ end: after, start }, ';')
  const keepsGapBefore = endsLine(source, end)
    ? after < source.text.length &&
      blankLinesBetween(source, before, start) > blankLinesBetween(source, end, after)
    : endsLine(source, before)
  if (keepsGapBefore) return replace({ end: after, start })
  const lineEnd = lineBreaksBetween(source, end, after)[0]?.start ?? after
  return replace({ end: endsLine(source, end) ? lineEnd : end, start: before })
}

function removeAll(extents: Range[], source: Source): Edit[] {
  const runs = split(
    extents.toSorted((left, right) => left.start - right.start),
    (left, right) => skipWhitespace(source, left.end) < right.start,
  )
  return runs.map(run => remove({ end: run.at(-1)!.end, start: run[0]!.start }, source))
}

function problemAt(at: Ast.ImportDeclaration): Problem {
  return { at, data: { right: shown(at.source.value) }, kind: 'duplicate' }
}

/** A value that went into an import of types above would load its module earlier. */
function splitAtFirstLoad(
  clauses: Clause[],
  loadOrder: () => ReturnType<typeof loadOrderIn>,
  source: Source,
): Clause[][] {
  const first =
    clauses.length > 1 ? clauses.findIndex(({ node }) => !isOnlyForTypes(node, source)) : 0
  return first > 0 && loadOrder()(clauses[0]!.node, clauses[first]!.node)
    ? [clauses.slice(0, first), clauses.slice(first)]
    : [clauses]
}

/** Says whether a fix is under way. */
export function checkDuplicates(block: Import[], sorter: Sorter<Options>): boolean {
  const { options, source } = sorter
  const sets = duplicatesIn(block, sorter)
  const mayLeave = (clause: Clause): boolean =>
    !commentsOf(clause, sorter).some(comment => options.partitionByComment?.(comment))
  const loadOrder = lazy(() => loadOrderIn(block, source))
  const mergers = sets.flatMap(set => {
    const clauses = set
      .filter(node => !sorter.isDisabled(node))
      .map(node => readClause(node, source))
      .filter(clause => !isBoundByComment(clause, sorter))
    return splitAtFirstLoad(clauses, loadOrder, source).flatMap(part => mergersOf(part, mayLeave))
  })
  const absorbed = mergers.flatMap(merger => merger.absorbed)
  // A report that a directive hides keeps that directive in use.
  const hidden = sets.flat().filter(node => sorter.isDisabled(node))
  sorter.report(
    [...absorbed.map(({ node }) => node), ...hidden].map(problemAt),
    joinEdits([
      ...mergers.flatMap(merger => rewrite(merger, sorter)),
      ...removeAll(
        absorbed.map(clause => extentOf(clause, sorter)),
        source,
      ),
    ]),
  )
  return absorbed.length > 0
}
