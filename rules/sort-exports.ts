import type { ValuesOf } from '../utils/options/option.ts'
import type { Constraints, Follower, List, Sorter } from '../utils/rule/index.ts'
import type { Ast, Node, Span } from '../utils/source/ast.ts'

import { bisect, split } from '../utils/base/collections.ts'
import { flag, someOf } from '../utils/options/option.ts'
import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { keepLibraryOrder } from '../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../utils/safety/libraries/row.ts'
import { keepLoadOrder } from '../utils/safety/load-order.ts'
import { isMultiline } from '../utils/source/ast.ts'
import { statementsOf } from '../utils/source/parsers/trees.ts'
import { areAdjacent, runsOf, scriptsOf } from '../utils/source/statements.ts'
import { areInterleaved } from './shared/interleaved-lists.ts'
import { continuesExpression, withoutFollowersSemicolon } from './shared/semicolons.ts'

type Export = Ast.ExportAllDeclaration | Ast.ExportDefaultDeclaration | Ast.ExportNamedDeclaration

const options = {
  alsoSort: someOf(
    ['local-export', 'default-export'],
    'Sort `export { a }` and `export default` too, as if their path were empty.',
  ),
  partitionByStatement: flag(false, 'Split the list at other statements.'),
}

type Options = ValuesOf<typeof options>

/** Unlike the other exports, `export default` runs where it stands, so it crosses no other code. */
function keepDefaultInItsRun({ elements, source }: List<Export>, constraints: Constraints): void {
  const isDefault = ({ entry }: { entry: Export }): boolean =>
    entry.type === 'ExportDefaultDeclaration'
  if (!elements.some(isDefault)) return
  for (const run of split(
    elements,
    (left, right) => !areAdjacent(left.entry, right.entry, source),
  )) {
    const defaults = run.filter(isDefault)
    if (defaults.length === 0) continue
    for (const element of [run[0], elements[run.at(-1)!.index + 1]])
      if (element) constraints.splitBefore(element, { code: 'runs-in-place' })
    // Several are overloads, or declarations that merge.
    for (const element of defaults.slice(0, -1))
      constraints.keepAdjacent(element, { code: 'signatures' })
  }
}

/** An export loads its module, which may need the `import 'polyfill'` above it. */
function splitAtSideEffects({ container, elements }: List<Export>, constraints: Constraints): void {
  for (const statement of (container as Ast.Program).body) {
    if (statement.type !== 'ImportDeclaration' || statement.specifiers.length > 0) continue
    const next = elements[bisect(elements, ({ entry }) => entry.range[0] > statement.range[0])]
    if (next && next.index > 0) constraints.splitBefore(next, { code: 'side-effect-import' })
  }
}

function needsSemicolon(part: Span, follower: Follower): boolean {
  const node = part as Export
  if (node.type !== 'ExportDefaultDeclaration')
    return follower.isOnSameLine || (!node.source && /^from\b/.test(follower.text))
  return (
    !node.declaration.type.endsWith('Declaration') &&
    (follower.isOnSameLine || continuesExpression(follower))
  )
}

const exportStatements = defineList<Export, Options>({
  constrain(list, constraints) {
    keepDefaultInItsRun(list, constraints)
    splitAtSideEffects(list, constraints)
    keepLibraryOrder('exports', list.elements.map(itemByName), constraints)
    keepLoadOrder(list, constraints)
  },
  modifiersOf: node => [
    node.exportKind ?? 'value',
    node.type === 'ExportAllDeclaration' ? 'wildcard' : 'named',
    isMultiline(node) ? 'multiline' : 'singleline',
  ],
  nameOf: node => (node.type === 'ExportDefaultDeclaration' ? '' : (node.source?.value ?? '')),
  selectorsOf: () => ['export'],
  syntax: {
    needsSemicolon,
    partsOf: (statement, source) => [withoutFollowersSemicolon(statement, source)],
    yieldsGap: areInterleaved,
  },
})

function isSortable(node: Node, { alsoSort }: Options): node is Export {
  if (node.type === 'ExportNamedDeclaration')
    return !!node.source || (!node.declaration && alsoSort.includes('local-export'))
  if (node.type === 'ExportDefaultDeclaration') return alsoSort.includes('default-export')
  return node.type === 'ExportAllDeclaration'
}

function sortExports(module: { body: Node[] }, { options, sort, source }: Sorter<Options>): void {
  const isElement = (node: Node): node is Export => isSortable(node, options)
  for (const script of scriptsOf(statementsOf(module), source)) {
    const lists = options.partitionByStatement
      ? runsOf(script, isElement)
      : [script.filter(isElement)]
    for (const list of lists) sort(list, exportStatements)
  }
}

export default defineSortRule({
  name: 'sort-exports',
  description: 'Sort the statements that export from another module',
  lists: { Program: sortExports, SvelteScriptElement: sortExports, TSModuleBlock: sortExports },
  messageIds: { ...messageIds('Exports'), missedComment: 'missedCommentAboveExport' },
  modifiers: ['value', 'type', 'named', 'wildcard', 'multiline', 'singleline'],
  options,
  selectors: ['export'],
  without: ['conventions', 'useConfigurationIf'],
})
