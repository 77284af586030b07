import type { ValuesOf } from '../../utils/options/option.ts'

import { flag } from '../../utils/options/option.ts'
import { patternOption } from '../../utils/options/patterns.ts'

export const dependencyMode = {
  useExperimentalDependencyDetection: flag(
    true,
    'Find dependencies by scope. `false` goes by spelling.',
  ),
}

export const dependencyOptions = {
  ...dependencyMode,
  hoistDependencies: flag(
    true,
    'Move an element up, before one that uses it. With `false`, the two keep their written order, and the later one moves down instead.',
  ),
  ignoreCallbackDependenciesPatterns: patternOption(
    [],
    'Names of functions, such as `computed`, whose arguments create no dependency.',
  ),
}

export type DependencyOptions = ValuesOf<typeof dependencyOptions>
