import type { Sorter } from '../../utils/rule-definition.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { defineSortRule } from '../../utils/define-sort-rule.ts'
import { messageIdsWithDependencies } from '../../utils/report/messages.ts'
import { runsOf } from '../../utils/source/statements.ts'
import { imports } from './imports.ts'
import { defaults, options, refine } from './options.ts'
import { SELECTORS } from './selectors.ts'
import { isImport, isTypeImport } from './statements.ts'

function sortImports({ body }: { body: Node[] }, sorter: Sorter<Options>): void {
  if (!body.some(isImport)) return
  for (const block of runsOf(body, sorter.source, isImport)) sorter.sort(block, imports)
}

export default defineSortRule({
  name: 'sort-imports',
  description: 'Sort import statements and `require` declarations',
  defaults,
  lists: {
    BlockStatement: sortImports,
    Program(node, sorter) {
      // A wrong `tsconfig` is an error in a file without imports too.
      sorter.options.tsconfig?.(sorter.source)
      sortImports(node, sorter)
    },
    StaticBlock: sortImports,
    SvelteScriptElement: sortImports,
    SwitchCase: ({ consequent }, sorter) => sortImports({ body: consequent }, sorter),
    TSModuleBlock: sortImports,
  },
  messageIds: {
    ...messageIdsWithDependencies('Imports'),
    missedComment: 'missedCommentAboveImport',
  },
  modifiers: [
    'side-effect',
    'type',
    'value',
    'ts-equals',
    'require',
    'default',
    'wildcard',
    'named',
    'multiline',
    'singleline',
  ],
  options,
  refine,
  selectors: SELECTORS,
  sortTypes: {
    'type-import-first': (left, right, sign) =>
      sign *
      (Number(isTypeImport(right.entry as Import)) - Number(isTypeImport(left.entry as Import))),
  },
  without: ['useConfigurationIf'],
})
