import type { Ast } from '../utils/source/ast.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { exportsInBracesOf } from '../utils/source/parsers/trees.ts'
import { specifierOptions } from './shared/options.ts'

const specifiers = defineList<Ast.ExportSpecifier, { ignoreAlias: boolean }>({
  modifiersOf: ({ exportKind }) => [exportKind ?? 'value'],
  nameOf: ({ exported, local }, { options, source }) =>
    nameOf(options.ignoreAlias ? local : exported, source),
  selectorsOf: () => ['export'],
  sortKeyOf: ({ exported }, { source }, by) =>
    by === 'alias' ? nameOf(exported, source) : undefined,
})

export default defineSortRule({
  name: 'sort-named-exports',
  description: 'Sort the names inside the braces of an export',
  lists: { ExportNamedDeclaration: (node, { sort }) => sort(exportsInBracesOf(node), specifiers) },
  messageIds: messageIds('NamedExports'),
  modifiers: ['value', 'type'],
  options: specifierOptions,
  selectors: ['export'],
  without: ['conventions'],
})
