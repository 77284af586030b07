import type { ListKind } from '../utils/rule/index.ts'
import type { Ast } from '../utils/source/ast.ts'

import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { specifierOptions } from './shared/specifier-options.ts'

const specifiers: ListKind<Ast.ExportSpecifier, { ignoreAlias: boolean }> = {
  modifiersOf: ({ exportKind }) => [exportKind ?? 'value'],
  nameOf: ({ exported, local }, { options, source }) =>
    nameOf(options.ignoreAlias ? local : exported, source),
  selectorsOf: () => ['export'],
  sortTextOf: ({ exported }, { source }, sortBy) =>
    sortBy === 'alias' ? nameOf(exported, source) : undefined,
}

export default defineSortRule({
  name: 'sort-named-exports',
  description: 'Sort the names inside the braces of an export',
  lists: { ExportNamedDeclaration: (node, { sort }) => sort(node.specifiers, specifiers) },
  messageIds: messageIds('NamedExports'),
  modifiers: ['value', 'type'],
  options: specifierOptions,
  selectors: ['export'],
})
