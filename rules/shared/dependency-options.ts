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
  ignoreCallbackDependenciesPatterns: patternOption(
    [],
    'Names of functions, such as `computed`, whose arguments create no dependency.',
  ),
}

export type DependencyOptions = ValuesOf<typeof dependencyOptions>
