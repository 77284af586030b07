import type { Ast } from '../utils/source/ast.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { specifierOptions } from './shared/options.ts'

const specifiers = defineList<Ast.ImportSpecifier, { ignoreAlias: boolean }>({
  modifiersOf: ({ importKind }) => [importKind ?? 'value'],
  nameOf: ({ imported, local }, { options, source }) =>
    nameOf(options.ignoreAlias ? imported : local, source),
  selectorsOf: () => ['import'],
  sortKeyOf: ({ local }, { source }, by) => (by === 'alias' ? nameOf(local, source) : undefined),
})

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
  without: ['conventions'],
})
