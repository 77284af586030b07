import type { ValuesOf } from '../../utils/options/option.ts'

import { flag, option, someOf } from '../../utils/options/option.ts'
import { arrayOf, STRING } from '../../utils/options/schema.ts'
import { tsconfig } from '../../utils/options/tsconfig.ts'
import { dependencyMode, newlinesBetweenOverloadSignatures } from '../shared/options.ts'

export const options = {
  ...dependencyMode,
  additionalModuleBlockTypes: option<string[]>(
    arrayOf(STRING),
    [],
    'Further node types whose `body` is a module of its own.',
  ),
  alsoSort: someOf(['constant'], 'Sort `const` declarations of one name too.'),
  newlinesBetweenOverloadSignatures,
  sortArrowFunctions: flag(false, 'Sort `const f = () => {}` as a function.'),
  tsconfig,
}

export type Options = ValuesOf<typeof options>

export function sortsConstants({ alsoSort }: Options): boolean {
  return alsoSort.includes('constant')
}
