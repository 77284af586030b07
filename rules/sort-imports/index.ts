import type { Sorter } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { split } from '../../utils/base/collections.ts'
import { defineSortRule, messageIdsWithDependencies } from '../../utils/rule/index.ts'
import { statementsOf } from '../../utils/source/parsers/trees.ts'
import { runsOf, scriptsOf } from '../../utils/source/statements.ts'
import { imports } from './imports.ts'
import { checkDuplicates } from './merging.ts'
import { defaults, options, refine } from './options.ts'
import { checkSectionOrder, sectionsOf } from './sections.ts'
import { SELECTORS } from './selectors.ts'
import { isDeclaration, isImport, isImportOrChain, isTypeImport } from './statements.ts'
import { checkTypeStyle } from './type-style.ts'

function sortImports({ body }: { body: Node[] }, sorter: Sorter<Options>): void {
  if (!body.some(isImportOrChain)) return
  const { options, source } = sorter
  const isSortable = options.alsoSort.length > 0 ? isImportOrChain : isImport
  for (const script of scriptsOf(body, source)) {
    const runs = runsOf(script, isSortable)
    for (const block of options.partitionByStatement ? runs : joinHoisted(runs))
      checkBlock(block, sorter)
  }
}

/** Only `import` declarations are hoisted, so only runs of nothing else may trade across code. */
function joinHoisted(runs: Import[][]): Import[][] {
  return split(
    runs,
    (left, right) => !left.every(isDeclaration) || !right.every(isDeclaration),
  ).map(joined => joined.flat())
}

/** The fixes of these steps would overlap, so each waits for the one before it. */
function checkBlock(block: Import[], sorter: Sorter<Options>): void {
  const { mergeDuplicates, partitionOrder, typeImportStyle } = sorter.options
  let defersFix =
    (typeImportStyle !== 'preserve' && checkTypeStyle(block, sorter)) ||
    (mergeDuplicates && checkDuplicates(block, sorter))
  if (!partitionOrder) return void sorter.sort(block, imports, { defersFix })
  const sections = sectionsOf(block, sorter)
  defersFix ||= checkSectionOrder(sections, sorter)
  sorter.sort(
    sections.flatMap(({ statements }) => statements),
    imports,
    { defersFix },
  )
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
      sortImports({ body: statementsOf(node) }, sorter)
    },
    StaticBlock: sortImports,
    SvelteScriptElement: sortImports,
    SwitchCase: ({ consequent }, sorter) => sortImports({ body: consequent }, sorter),
    TSModuleBlock: sortImports,
  },
  messageIds: {
    ...messageIdsWithDependencies('Imports'),
    duplicate: 'unexpectedDuplicateImport',
    inlineType: 'unexpectedInlineTypeImport',
    missedComment: 'missedCommentAboveImport',
    separateType: 'unexpectedSeparateTypeImport',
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
  without: ['conventions', 'useConfigurationIf'],
})
