// The options that rules have in common.

import type { Declarations, Option, ValuesOf } from '../option.ts'
import type { Spacing } from './spacing.ts'

import { choice, flag, option, schemasOf } from '../option.ts'
import { objectOf } from '../schema.ts'
import { comparisonOptions, sortOptions } from './comparison.ts'
import { groupOptions } from './groups.ts'
import { partitionOptions } from './partitions.ts'
import { spacingOptions } from './spacing.ts'

/** What the schemas of the shared options depend on. */
interface Capabilities {
  conditions: Declarations
  filters: Declarations
  sortBy: Option<unknown> | undefined
  sortTypes: string[]
}

export function sharedOptions({ conditions, filters, sortBy, sortTypes }: Capabilities) {
  const { fallbackSort, type } = sortOptions(sortBy, sortTypes)
  const { order } = comparisonOptions
  return {
    ...comparisonOptions,
    ...groupOptions(filters, { fallbackSort, order, type, ...(sortBy && { sortBy }) }),
    ...partitionOptions,
    ...spacingOptions,
    conventions: flag(
      false,
      'Keep order that is written on purpose, such as `x, y, width, height`.',
    ),
    fallbackSort,
    markedOnly: flag(false, 'Check only the lists under a `@keep-sorted` comment.'),
    minElements: option<number>(
      { minimum: 0, type: 'integer' },
      2,
      'A list with fewer elements is not checked.',
    ),
    safety: choice(
      ['default', 'strict'],
      "`'strict'` sorts only what is shown to be harmless, and distrusts code that it cannot see.",
    ),
    type,
    useConfigurationIf: option<Record<string, unknown>>(
      objectOf(schemasOf(conditions)),
      {},
      'The lists that this options object is for. The first object that fits is used.',
    ),
  }
}

export type SharedOptions = ValuesOf<ReturnType<typeof sharedOptions>> & {
  hoistDependencies?: boolean
  newlinesBetweenOverloadSignatures?: Spacing
  sortBy?: string
}

export const GROUPING_OPTIONS = [
  'customGroups',
  'customGroupsMatch',
  'newlinesAroundMultiline',
  'groups',
  'newlinesBetween',
  'newlinesInside',
  'partitionByComment',
  'partitionByNewLine',
  'useConfigurationIf',
] as const
