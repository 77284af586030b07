// Turns the spellings of eslint-plugin-perfectionist 4.x into today's, so that no rule knows them.

import type { Plan } from '../../list/model.ts'
import type { CustomGroup, GroupEntry, SortChoice } from '../../options/group-entries.ts'
import type { Given } from '../../options/option.ts'
import type { Vocabulary } from '../filters.ts'

import { filterSetsOf, namesIn } from '../../options/group-entries.ts'
import { withoutUndefined } from '../../options/option.ts'
import { isRecord } from '../../options/validate.ts'
import { blankLinesOf, translateCustomGroups, translateGroups } from './groups.ts'
import { ARRAY_RULES, groupKindsOf } from './rules.ts'
import { skipsOf } from './skips.ts'

export const V4_SETTINGS = ['ignorePattern']

/** `destructuredObjects: { groups: false }` is two options objects in one. */
export function splitV4Entry(entry: Given): Given[] {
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

/** What 4.x spellings ask for, and no option of today expresses. */
export type V4Extras = Pick<Plan, 'skips' | 'sortsSpreads' | 'tierOf'>

/**
 * `given` is one options object, with the settings filled in for the options that it leaves out.
 */
export function translate(
  ruleName: string,
  given: Given,
  settings: Given,
): { extras: V4Extras; given: Given } {
  const written = (given['groups'] ?? []) as unknown[]
  const listed = written.flatMap(entry => namesIn(entry as GroupEntry))
  const customGroups = translateCustomGroups(ruleName, given, listed)
  const customNames = customGroups.map(({ groupName }) => groupName)
  const sortsSpreads =
    ARRAY_RULES.includes(ruleName) && ('groupKind' in given || namesSpread(listed, customGroups))
  const extras = {
    skips: skipsOf(given),
    sortsSpreads,
    tierOf: tierOf(ruleName, given['groupKind']),
  }
  const fallbackSort = given['fallbackSort'] as SortChoice | undefined
  const outerFallback = settings['fallbackSort'] as SortChoice | undefined

  const translated = withoutUndefined({
    ...given,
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
  return { extras, given: translated }
}

/** Only an entry that sorts spreads has the selector for them. */
export function vocabularyFor(vocabulary: Vocabulary, { sortsSpreads }: V4Extras): Vocabulary {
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

function tierOf(ruleName: string, groupKind: unknown): Plan['tierOf'] {
  const kinds = groupKindsOf(ruleName)
  if (!kinds || groupKind === undefined || groupKind === 'mixed') return undefined
  return element => Number(kinds.isOfFirstKind(element) !== (groupKind === kinds.first))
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
