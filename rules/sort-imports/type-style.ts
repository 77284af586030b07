// `typeImportStyle`: where the `type` keyword stands.

import type { Edit, Problem, Sorter } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'
import type { Clause } from './clauses.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { insert, joinEdits, replace, shown } from '../../utils/rule/index.ts'
import { attributesOf } from '../../utils/source/parsers/trees.ts'
import { endsInSeparator, indentOf, lineBreakOf, textOf } from '../../utils/source/source.ts'
import { isBoundByComment, isOrdinary, readClause, slotOfStatement } from './clauses.ts'
import { printClause } from './print-clause.ts'
import { isDeclaration } from './statements.ts'

const TYPESCRIPT_FILE = /\.[cm]?tsx?$/

/** TypeScript allows attributes and paths on `import type` that it refuses on `import`. */
function hasOtherStyle(node: Ast.ImportDeclaration, { typeImportStyle }: Options): boolean {
  const { importKind, specifiers } = node
  const differs =
    typeImportStyle === 'inline'
      ? importKind === 'type' &&
        specifiers.every(({ type }) => type === 'ImportSpecifier') &&
        !TYPESCRIPT_FILE.test(node.source.value)
      : specifiers.some(each => each.type === 'ImportSpecifier' && each.importKind === 'type')
  return differs && isOrdinary(node) && attributesOf(node).length === 0
}

function restyle(clause: Clause, sorter: Sorter<Options>): Edit[] {
  const { source } = sorter
  const { names, node } = clause
  const rewrite = (changes: Partial<Clause>): Edit =>
    replace(
      { end: node.source.range[0], start: node.range[0] },
      printClause({ ...clause, ...changes }, source),
    )
  if (clause.isType)
    return [rewrite({ isType: false, names: names.map(name => ({ ...name, isType: true })) })]

  const values = names.filter(({ isType }) => !isType)
  const types = {
    isType: true,
    names: names.filter(({ isType }) => isType).map(name => ({ ...name, isType: false })),
  }
  if (values.length === 0 && !clause.default) return [rewrite(types)]
  const added = insert(
    slotOfStatement(node, sorter).start,
    printClause({ ...clause, ...types, default: undefined, loose: [] }, source),
    textOf(node.source, source),
    endsInSeparator(node, source) ? ';' : '',
    lineBreakOf(source) + indentOf(node, source),
  )
  return [added, rewrite({ names: values })]
}

/** Says whether a fix is under way. */
export function checkTypeStyle(block: Import[], sorter: Sorter<Options>): boolean {
  const { options, source } = sorter
  const kind = options.typeImportStyle === 'inline' ? 'separateType' : 'inlineType'
  const problems: Problem[] = []
  const edits: Edit[] = []
  for (const node of block) {
    if (!isDeclaration(node) || !hasOtherStyle(node, options)) continue
    // A report that a directive hides keeps that directive in use.
    if (!sorter.isDisabled(node)) {
      const clause = readClause(node, source)
      if (isBoundByComment(clause, sorter)) continue
      edits.push(...restyle(clause, sorter))
    }
    problems.push({ at: node, data: { right: shown(node.source.value) }, kind })
  }
  sorter.report(problems, joinEdits(edits))
  return edits.length > 0
}
