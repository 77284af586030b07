// Options that a few rules have in common.

import type { ValuesOf } from '../../utils/options/option.ts'
import type { Spacing } from '../../utils/options/shared/spacing.ts'
import type { Condition } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'

import { choice, flag, option } from '../../utils/options/option.ts'
import { patternOption } from '../../utils/options/patterns.ts'
import { BOOLEAN } from '../../utils/options/schema.ts'
import { SPACING } from '../../utils/options/shared/spacing.ts'
import { condition } from '../../utils/rule/index.ts'

export const dependencyMode = {
  useExperimentalDependencyDetection: flag(
    true,
    'Find what an element uses by scope analysis. `false` only compares names.',
  ),
}

export const dependencyOptions = {
  ...dependencyMode,
  hoistDependencies: flag(
    true,
    'When one element uses another, move the used one up. With `false`, the two keep their written order, and the later one moves down instead.',
  ),
  ignoreCallbackDependenciesPatterns: patternOption(
    [],
    'Names of functions, such as `computed`, whose arguments create no dependency.',
  ),
}

export type DependencyOptions = ValuesOf<typeof dependencyOptions>

export const sortByNameOrValue = choice(
  ['name', 'value'],
  'Compare the key, or the text of the value.',
)

function hasNumericKey(node: Node): boolean {
  if (node.type !== 'TSPropertySignature' && node.type !== 'Property') return false
  return (
    node.parent.type !== 'ObjectPattern' &&
    node.key.type === 'Literal' &&
    typeof node.key.value === 'number'
  )
}

export const hasNumericKeysOnly: Condition = condition<boolean>(
  BOOLEAN,
  'Whether every key is a number.',
  (expected, { entries }) => entries.every(entry => hasNumericKey(entry as Node)) === expected,
)

export const newlinesBetweenOverloadSignatures = option<Spacing>(
  SPACING,
  0,
  'The blank lines between the signatures of one function or method.',
)

export const specifierOptions = {
  ignoreAlias: flag(false, 'Compare `a as b` by `a` instead of `b`.'),
  sortBy: choice(
    ['name', 'alias'],
    "`'alias'` compares `a as b` by `b`, even under `ignoreAlias`. It is meant for `fallbackSort`.",
  ),
}
