// Turns the spellings of eslint-plugin-perfectionist 4.x into today's, so that no rule knows them.

import type { Vocabulary } from '../filters.ts'
import type { CustomGroup, GroupEntry, SortChoice } from '../group-entries.ts'
import type { Given } from '../option.ts'
import type { Hooks } from '../shared.ts'

import { filterSetsOf, namesIn } from '../group-entries.ts'
import { withoutUndefined } from '../option.ts'
import { isRecord } from '../validate.ts'
import { blankLinesOf, translateCustomGroups, translateGroups } from './groups.ts'
import { ARRAY_RULES, groupKindsOf } from './rules.ts'
import { skipsOf } from './skips.ts'

export const OLDER_SETTINGS = ['ignorePattern']

/** `destructuredObjects: { groups: false }` is two options objects in one. */
export function splitOlderEntry(entry: Given): Given[] {
  const { destructuredObjects, useConfigurationIf } = entry
  const conditions = isRecord(useConfigurationIf) ? useConfigurationIf : {}
  if (
    !isRecord(destructuredObjects) ||
    destructuredObjects['groups'] ||
    conditions['objectType'] === 'non-destructured'
  )
    return [entry]
  return [
    { ...entry, groups: [], useConfigurationIf: { ...conditions, objectType: 'destructured' } },
    entry,
  ]
}

/** `given` is an options object over the settings that it leaves open. */
export function translate(ruleName: string, given: Given, settings: Given): Given {
  const written = (given['groups'] ?? []) as unknown[]
  const listed = written.flatMap(entry => namesIn(entry as GroupEntry))
  const customGroups = translateCustomGroups(ruleName, given, listed)
  const customNames = customGroups.map(({ groupName }) => groupName)
  const sortsSpreads =
    ARRAY_RULES.includes(ruleName) && ('groupKind' in given || namesSpread(listed, customGroups))
  const hooks: Hooks = {
    skips: skipsOf(given),
    sortsSpreads,
    tierOf: tierOf(ruleName, given['groupKind']),
  }
  const fallbackSort = given['fallbackSort'] as SortChoice | undefined
  const outerFallback = settings['fallbackSort'] as SortChoice | undefined

  return withoutUndefined({
    ...given,
    ...hooks,
    customGroups,
    fallbackSort: fallbackSort && {
      ...fallbackSort,
      type: fallbackSort.type ?? outerFallback?.type ?? 'unsorted',
    },
    groups:
      given['groups'] || sortsSpreads ? translateGroups(ruleName, written, customNames) : undefined,
    newlinesBetween: blankLinesOf(given['newlinesBetween']),
    sortByValue: sortByValueOf(given),
    tsconfig: tsconfigOf(given, settings),
  })
}

/** Only an entry that sorts spreads has the selector for them. */
export function vocabularyFor(vocabulary: Vocabulary, { sortsSpreads }: Hooks): Vocabulary {
  const { modifiers, selectors } = vocabulary
  return { modifiers, selectors: sortsSpreads ? [...selectors!, 'spread'] : selectors }
}

function namesSpread(listed: string[], customGroups: CustomGroup[]): boolean {
  const filters = customGroups.flatMap(filterSetsOf)
  const isCustom = customGroups.some(({ groupName }) => groupName === 'spread')
  return (
    (listed.includes('spread') && !isCustom) ||
    filters.some(({ selector }) => selector === 'spread')
  )
}

function tierOf(ruleName: string, groupKind: unknown): Hooks['tierOf'] {
  const kinds = groupKindsOf(ruleName)
  if (!kinds || groupKind === undefined || groupKind === 'mixed') return undefined
  return element => Number(kinds.isMarked(element) !== (groupKind === kinds.first))
}

function sortByValueOf({ forceNumericSort, sortByValue }: Given): unknown {
  if (typeof sortByValue === 'string') return sortByValue
  if (sortByValue) return 'always'
  if (forceNumericSort) return 'ifNumericEnum'
  return sortByValue === false || forceNumericSort === false ? 'never' : undefined
}

function tsconfigOf({ tsconfig, tsconfigRootDir: rootDir }: Given, settings: Given): unknown {
  return rootDir && tsconfig === settings['tsconfig'] ? { rootDir } : tsconfig
}
