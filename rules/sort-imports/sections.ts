// `partitionOrder`: a section is a partition comment with the imports below it.

import type { Problem, Sorter } from '../../utils/rule/index.ts'
import type { Comment, Node } from '../../utils/source/ast.ts'
import type { Range } from '../../utils/source/slots.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { split } from '../../utils/base/collections.ts'
import { endsOrStartsRegion, joinEdits, replace, shown } from '../../utils/rule/index.ts'
import { headerAbove, isForNextLine } from '../../utils/source/comment-roles.ts'
import { isRegionDirective } from '../../utils/source/directives.ts'
import { areAdjacent } from '../../utils/source/statements.ts'
import {
  commentsBetween,
  endsLine,
  leadingComments,
  skipTrivia,
  triviaBefore,
} from '../../utils/source/trivia.ts'
import { runsOnAt } from '../shared/semicolons.ts'
import { aliasTargetOf, isImport, isSideEffectImport } from './statements.ts'

interface Section extends Range {
  rank: number
  statements: Import[]
  title: Comment
}

/** The imports above the first title are in no section. */
export function sectionsOf(block: Import[], { options, source }: Sorter<Options>): Section[] {
  const { partitionByComment, partitionOrder = [] } = options
  const titleOf = (node: Import): Comment | undefined =>
    leadingComments(source, node.range[0]).findLast(partitionByComment!)
  return split(block, (_, right) => !!titleOf(right)).flatMap(statements => {
    const title = titleOf(statements[0]!)
    if (!title) return []
    const { loc, range } = statements.at(-1)!
    const trailing = commentsBetween(source, range[1], skipTrivia(source, range[1])).findLast(
      comment => comment.loc.start.line === loc.end.line,
    )
    // A heading may take several lines.
    const heading = split(
      leadingComments(source, title.range[0]).concat(title),
      (left, right) => !partitionByComment!(left) || left.loc.end.line + 1 < right.loc.start.line,
    ).at(-1)!
    const rank = partitionOrder.findIndex(matches =>
      heading.some(({ value }) => matches(value.trim())),
    )
    return {
      end: trailing?.range[1] ?? range[1],
      rank: rank < 0 ? partitionOrder.length : rank,
      start: heading[0]!.range[0],
      statements,
      title,
    }
  })
}

function bindsOnly(pattern: Node): boolean {
  if (pattern.type === 'ObjectPattern') return pattern.properties.every(bindsOnly)
  return pattern.type === 'Property'
    ? !pattern.computed && bindsOnly(pattern.value)
    : pattern.type === 'Identifier'
}

/** Whether it loads a module, and neither reads nor overwrites a variable. */
function isSelfContained(node: Import, { options }: Sorter<Options>): boolean {
  if (node.type === 'ImportDeclaration') return true
  if (options.safety === 'strict') return false
  if (node.type === 'TSImportEqualsDeclaration') return !aliasTargetOf(node)
  const [{ id }, ...others] = node.declarations
  return node.kind !== 'var' && others.length === 0 && bindsOnly(id) && isImport(node)
}

/** A section that may not move is not crossed either. */
function mayMove({ end, start, statements }: Section, sorter: Sorter<Options>): boolean {
  const { options, source } = sorter
  const above = triviaBefore(source, start).comments
  return (
    endsLine(source, end) &&
    !runsOnAt(end, source) &&
    !headerAbove(statements[0]!, source).some(({ range }) => range[0] >= start) &&
    !above.some(
      comment => isForNextLine(comment) || endsOrStartsRegion(comment, { file: sorter, source }),
    ) &&
    !commentsBetween(source, start, end).some(
      comment =>
        isRegionDirective(comment) || endsOrStartsRegion(comment, { file: sorter, source }),
    ) &&
    statements.every(
      (node, index) =>
        isSelfContained(node, sorter) &&
        (options.sortSideEffects || !isSideEffectImport(node, source)) &&
        !sorter.isDisabled(node) &&
        (index === 0 || areAdjacent(statements[index - 1]!, node, source)),
    )
  )
}

/** Says whether a fix is under way. */
export function checkSectionOrder(sections: Section[], sorter: Sorter<Options>): boolean {
  if (sections.every(({ rank }, index) => rank >= (sections[index - 1]?.rank ?? 0))) return false
  const movable = new Set(sections.filter(section => mayMove(section, sorter)))
  const stretches = split(
    sections,
    (left, right) =>
      !movable.has(left) ||
      !movable.has(right) ||
      !areAdjacent(left.statements.at(-1)!, right.statements[0]!, sorter.source),
  )
  const problems = stretches.flatMap(stretch =>
    stretch.slice(1).flatMap((right, index): Problem[] => {
      const left = stretch[index]!
      if (left.rank <= right.rank) return []
      const data = { left: shown(left.title.value), right: shown(right.title.value) }
      return [{ at: right.statements[0]!, data, kind: 'order' }]
    }),
  )
  const order = stretches.flatMap(stretch =>
    stretch.toSorted((left, right) => left.rank - right.rank),
  )
  sorter.report(
    problems,
    joinEdits(sections.map((section, index) => replace(section, order[index]!))),
  )
  return problems.length > 0
}
