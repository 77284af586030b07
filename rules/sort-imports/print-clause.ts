import type { Source } from '../../utils/source/source.ts'
import type { Clause } from './clauses.ts'

import { indentOf, lineBreakOf, perFile, textOf } from '../../utils/source/source.ts'
import { endsLine, hasLineBreak, triviaBefore } from '../../utils/source/trivia.ts'

const indentUnitOf = perFile(({ text }) => (/^\t/m.test(text) ? '\t' : '  '))

function printBraces({ layout, names, node }: Clause, source: Source): string {
  const { hasTrailingComma, indent, padding } = layout!
  const needsLines = names.some(({ after, before }) =>
    [...before, ...after].some(({ type }) => type === 'Line'),
  )
  const isMultiline = indent !== undefined || needsLines
  const margin = indentOf(node, source)
  const lineBreak = lineBreakOf(source)
  const gap = isMultiline ? lineBreak + (indent ?? margin + indentUnitOf(source)) : ' '
  const printed = names.map(({ after, before, followsBlankLine, isType, text }, index) => {
    const comma = index < names.length - 1 || hasTrailingComma ? ',' : ''
    const above = before.map(
      comment => textOf(comment, source) + (endsLine(source, comment.range[1]) ? gap : ' '),
    )
    const behind = after.map((comment, place) => {
      const { comments, start } = triviaBefore(source, comment.range[0])
      const previousEnd = after[place - 1]?.range[1] ?? comments.at(-1)?.range[1] ?? start
      return (
        (hasLineBreak(source, previousEnd, comment.range[0]) ? gap : ' ') + textOf(comment, source)
      )
    })
    const code = `${above.join('')}${isType ? 'type ' : ''}${text}`
    if (!isMultiline) return `${index > 0 ? gap : padding}${code}${behind.join('')}${comma}`
    return `${followsBlankLine && index > 0 ? lineBreak : ''}${gap}${code}${comma}${behind.join('')}`
  })
  return `{${printed.join('')}${isMultiline ? lineBreak + margin : padding}}`
}

/** The loose comments, each on a line of its own, and then the statement up to its path. */
export function printClause(clause: Clause, source: Source): string {
  const { isType, loose, names, namespace, node } = clause
  const newLine = lineBreakOf(source) + indentOf(node, source)
  const comments = loose.map(comment => textOf(comment, source) + newLine).join('')
  const parts = [clause.default, namespace].filter(part => !!part).map(part => textOf(part, source))
  if (names.length > 0) parts.push(printBraces(clause, source))
  return `${comments}import ${isType ? 'type ' : ''}${parts.join(', ')} from `
}
