// `partitionOrder`: a section is a partition comment with the imports below it.

import type { Problem, Reason, Sorter } from '../../utils/rule/index.ts'
import type { Comment, Node, Range } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { split } from '../../utils/base/collections.ts'
import { endsOrStartsRegion, joinEdits, orderData, replace } from '../../utils/rule/index.ts'
import { isForNextLine } from '../../utils/source/comment-roles.ts'
import { isRegionDirective } from '../../utils/source/directives.ts'
import { headerAbove } from '../../utils/source/header.ts'
import { areAdjacent } from '../../utils/source/statements.ts'
import {
  commentsBetween,
  endsLine,
  leadingComments,
  skipTrivia,
  triviaBefore,
} from '../../utils/source/trivia.ts'
import { runsOnAt } from '../shared/semicolons.ts'
import { imports } from './imports.ts'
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

/** Why a section may not move as one text, whatever the constraints on its imports. */
function reasonToStay(
  { end, start, statements }: Section,
  sorter: Sorter<Options>,
): Reason | undefined {
  const { options, source } = sorter
  const isRegion = (comment: Comment): boolean =>
    endsOrStartsRegion(comment, { file: sorter, source })
  const above = triviaBefore(source, start).comments
  if (!endsLine(source, end) || runsOnAt(end, source)) return { code: 'syntax' }
  if (
    above.some(isForNextLine) ||
    headerAbove(statements[0]!, source).some(({ range }) => range[0] >= start)
  )
    return { code: 'comment-on-line' }
  if (
    above.some(isRegion) ||
    commentsBetween(source, start, end).some(each => isRegionDirective(each) || isRegion(each))
  )
    return { code: 'comment-region' }
  if (statements.some(sorter.isDisabled)) return { code: 'disabled' }
  if (!options.sortSideEffects && statements.some(node => isSideEffectImport(node, source)))
    return { code: 'side-effect-import' }
  const onlyLoads = statements.every(
    (node, index) =>
      isSelfContained(node, sorter) &&
      (index === 0 || areAdjacent(statements[index - 1]!, node, source)),
  )
  return onlyLoads ? undefined : { code: 'runs-in-place' }
}

function isInRankOrder(sections: Section[]): boolean {
  return sections.every(({ rank }, index) => rank >= (sections[index - 1]?.rank ?? 0))
}

/** Says whether a fix is under way. */
export function checkSectionOrder(sections: Section[], sorter: Sorter<Options>): boolean {
  if (isInRankOrder(sections)) return false
  const positions = sorter.positionsOfSections(
    sections.map((section, index) => {
      const { rank, statements, title } = section
      const previous = sections[index - 1]?.statements.at(-1)
      const followsCode = previous && !areAdjacent(previous, statements[0]!, sorter.source)
      return {
        name: title.value,
        entries: statements,
        rank,
        split: followsCode ? { code: 'runs-in-place' } : undefined,
        stays: reasonToStay(section, sorter),
      }
    }),
    imports,
  )
  const problems = sections.slice(1).flatMap((right, index): Problem[] => {
    if (positions[index]! < positions[index + 1]!) return []
    const data = orderData(sections[index]!.title.value, right.title.value, 'by `partitionOrder`')
    return [{ at: right.statements[0]!, data, kind: 'order' }]
  })
  const order: Section[] = []
  sections.forEach((section, index) => (order[positions[index]!] = section))
  sorter.report(
    problems,
    joinEdits(sections.map((section, index) => replace(section, order[index]!))),
  )
  return problems.length > 0
}
