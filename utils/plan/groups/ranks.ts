import type { Comparator, Element, Group, Ranks } from '../../list/model.ts'
import type { CustomGroup, Overrides } from '../../options/group-entries.ts'
import type { Declarations } from '../../options/option.ts'
import type { SharedOptions } from '../../options/shared/index.ts'
import type { Filter, Vocabulary } from '../filters.ts'

import { groupObjectOf, namesIn } from '../../options/group-entries.ts'
import { withoutUndefined } from '../../options/option.ts'
import { withCriterion } from '../compare/criterion-words.ts'
import { customMatcher, memberTest } from './custom.ts'
import { parseGroupName, predefinedMatcher } from './predefined.ts'

interface Grouping extends Vocabulary {
  comparatorFor(options: SharedOptions): Comparator
  filters: Declarations<Filter>
}

function override(options: SharedOptions, overrides: Overrides = {}): SharedOptions {
  const {
    fallbackSort = {},
    newlinesAroundMultiline,
    newlinesInside,
    order,
    sortBy,
    type,
  } = overrides
  return {
    ...options,
    ...withoutUndefined<Overrides>({
      newlinesAroundMultiline,
      newlinesInside,
      order,
      sortBy,
      type,
    }),
    fallbackSort: { ...options.fallbackSort, ...withoutUndefined(fallbackSort) },
  }
}

function groupWith(
  options: SharedOptions,
  rank: number,
  grouping: Grouping,
  customGroup?: CustomGroup,
): Group {
  const { newlinesBetween, newlinesInside, sortBy } = options
  const inherited = newlinesBetween === 'ignore' ? 'ignore' : 0
  return {
    name: 'unknown',
    commentAbove: undefined,
    compare: nestedComparator(options, customGroup, grouping),
    isListed: true,
    isPinned: false,
    newlinesAround: undefined,
    newlinesAroundMultiline: options.newlinesAroundMultiline,
    newlinesInside: newlinesInside === 'newlinesBetween' ? inherited : newlinesInside,
    rank,
    sortBy,
    subrank: 0,
  }
}

/** Orders the members of a custom group by its own `groups` first. */
function nestedComparator(
  options: SharedOptions,
  outer: CustomGroup | undefined,
  grouping: Grouping,
): Comparator {
  const compare = grouping.comparatorFor(options)
  const names = outer?.groups ?? []
  if (names.length === 0) return compare
  const inner = options.customGroups.filter(({ groupName }) => names.includes(groupName))
  const tests = inner.map(group => ({
    has: memberTest(group, grouping.filters),
    rank: names.indexOf(group.groupName),
  }))
  const rankOf = (element: Element): number =>
    tests.find(({ has }) => has(element))?.rank ?? names.length
  const comparators = names.map(name => {
    const group = inner.find(({ groupName }) => groupName === name)
    return nestedComparator(override(options, group), group, grouping)
  })
  return withCriterion(
    (left, right) => {
      const rank = rankOf(left.implementation)
      return rank - rankOf(right.implementation) || (comparators[rank] ?? compare)(left, right)
    },
    (left, right) => {
      const rank = rankOf(right.implementation)
      if (rank < rankOf(left.implementation)) return `inner group ${names[rank]} goes first`
      return (comparators[rank] ?? compare).criterionOf?.(left, right)
    },
  )
}

export function compileRanks(options: SharedOptions, grouping: Grouping): Ranks {
  const entries = options.groups.filter(entry => namesIn(entry).length > 0)
  const listed = entries.flatMap((entry, rank) => {
    const object = groupObjectOf(entry)
    // A custom group's overrides do not count inside an array.
    const customGroup = options.customGroups.find(({ groupName }) => groupName === object.group)
    const overridden = override(override(options, object), customGroup)
    const shared = groupWith(overridden, rank, grouping, customGroup)
    return namesIn(entry).map((name, subrank) => ({
      ...shared,
      name,
      commentAbove: object.commentAbove,
      isPinned: !!object.pinned,
      newlinesAround: customGroup?.newlinesAround ?? object.newlinesAround,
      subrank,
    }))
  })
  const byName = new Map<string | undefined, Group>(listed.map(group => [group.name, group]))
  const unlisted = { ...groupWith(options, entries.length, grouping), isListed: false }
  const unknown = byName.get('unknown') ?? unlisted

  const customNameOf = customMatcher(
    options.customGroups.filter(({ groupName }) => byName.has(groupName)),
    options.customGroupsMatch,
    grouping.filters,
  )
  const bestPredefined = predefinedMatcher(
    listed.flatMap(({ name }) => parseGroupName(name, grouping) ?? []),
    grouping,
  )
  const groupOf = (element: Element): Group =>
    byName.get(customNameOf(element) ?? bestPredefined(element)) ?? unknown
  return { groupOf: listed.length > 0 ? groupOf : () => unlisted, listed, unlisted }
}
