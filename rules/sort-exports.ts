import type { ListKind } from '../utils/model.ts'
import type { Sorter } from '../utils/rule-definition.ts'
import type { Ast, Node } from '../utils/source/ast.ts'

import { defineSortRule } from '../utils/define-sort-rule.ts'
import { messageIds } from '../utils/report/messages.ts'
import { isMultiline } from '../utils/source/ast.ts'
import { scriptsOf } from '../utils/source/statements.ts'
import { whenOnSameLine } from './shared/semicolons.ts'

type ReExport = Ast.ExportAllDeclaration | Ast.ExportNamedDeclarationWithSource

const reExports: ListKind<ReExport> = {
  modifiersOf: node => [
    node.exportKind ?? 'value',
    node.type === 'ExportAllDeclaration' ? 'wildcard' : 'named',
    isMultiline(node) ? 'multiline' : 'singleline',
  ],
  nameOf: ({ source }) => source.value,
  needsSemicolon: whenOnSameLine,
  selectorsOf: () => ['export'],
}

function isReExport(node: Node): node is ReExport {
  return (
    node.type === 'ExportAllDeclaration' ||
    (node.type === 'ExportNamedDeclaration' && !!node.source)
  )
}

function sortExports({ body }: { body: Node[] }, { sort, source }: Sorter<unknown>): void {
  for (const statements of scriptsOf(body, source)) sort(statements.filter(isReExport), reExports)
}

export default defineSortRule({
  name: 'sort-exports',
  description: 'Sort the statements that export from another module',
  lists: { Program: sortExports, SvelteScriptElement: sortExports, TSModuleBlock: sortExports },
  messageIds: { ...messageIds('Exports'), missedComment: 'missedCommentAboveExport' },
  modifiers: ['value', 'type', 'named', 'wildcard', 'multiline', 'singleline'],
  selectors: ['export'],
  without: ['useConfigurationIf'],
})
