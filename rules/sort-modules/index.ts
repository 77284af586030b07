import type { Sorter } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import {
  decoratorNamePattern,
  defineSortRule,
  messageIdsWithDependencies,
} from '../../utils/rule/index.ts'
import { statementsOf } from '../../utils/source/parsers/trees.ts'
import { scriptsOf } from '../../utils/source/statements.ts'
import { declarations } from './declarations.ts'
import { options, sortsConstants } from './options.ts'
import { isNestedModule, listsIn } from './statements.ts'
import { compareByUsage, sortsByUsage } from './usage.ts'

const TYPE_GROUPS = [
  'declare-enum',
  'export-enum',
  'enum',
  ['declare-interface', 'declare-type'],
  ['export-interface', 'export-type'],
  ['interface', 'type'],
]
const CODE_GROUPS = [
  'declare-class',
  'class',
  'export-class',
  'declare-function',
  'export-function',
  'function',
]

function sortModule(module: { body: Node[] }, sorter: Sorter<Options>): void {
  const body = statementsOf(module)
  const { options: chosen, sort, source } = sorter
  // A wrong `tsconfig` is an error in a file without decorators too.
  if (chosen.useExperimentalDependencyDetection) chosen.tsconfig?.(source)
  for (const script of scriptsOf(body, source)) {
    for (const list of listsIn(script, chosen)) sort(list, declarations)
  }
  for (const statement of body) if (isNestedModule(statement, chosen)) sortModule(statement, sorter)
}

export default defineSortRule({
  name: 'sort-modules',
  description: 'Sort the enums, types, classes and functions of a module',
  defaults: { groups: [...TYPE_GROUPS, ...CODE_GROUPS] },
  filters: { decoratorNamePattern },
  isUnstable: sortsByUsage,
  lists: { Program: sortModule, TSModuleBlock: sortModule },
  messageIds: messageIdsWithDependencies('Modules', 'ModulesMembers'),
  modifiers: ['arrow', 'declare', 'default', 'async', 'decorated', 'export'],
  options,
  pinsUnlisted: true,
  // Only on request, as a custom group may be named `constant` too.
  refine: (merged, given) =>
    sortsConstants(merged) && !given.groups
      ? { groups: [...TYPE_GROUPS, 'constant', 'export-constant', ...CODE_GROUPS] }
      : {},
  selectors: ['enum', 'function', 'interface', 'type', 'class', 'constant'],
  sortTypes: { usage: compareByUsage },
  takesOneOptionsObject: true,
  without: ['useConfigurationIf'],
})
