import type { ListKind } from '../utils/rule/index.ts'
import type { Ast } from '../utils/source/ast.ts'

import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { specifierOptions } from './shared/specifier-options.ts'

const specifiers: ListKind<Ast.ImportSpecifier, { ignoreAlias: boolean }> = {
  modifiersOf: ({ importKind }) => [importKind ?? 'value'],
  nameOf: ({ imported, local }, { options, source }) =>
    nameOf(options.ignoreAlias ? imported : local, source),
  selectorsOf: () => ['import'],
  sortTextOf: ({ local }, { source }, sortBy) =>
    sortBy === 'alias' ? nameOf(local, source) : undefined,
}

export default defineSortRule({
  name: 'sort-named-imports',
  description: 'Sort the names inside the braces of an import',
  lists: {
    ImportDeclaration: (node, { sort }) =>
      sort(
        node.specifiers.filter(specifier => specifier.type === 'ImportSpecifier'),
        specifiers,
      ),
  },
  messageIds: messageIds('NamedImports'),
  modifiers: ['value', 'type'],
  options: specifierOptions,
  selectors: ['import'],
})
