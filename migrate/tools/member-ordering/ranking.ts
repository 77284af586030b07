import type { CustomGroup, GroupEntry } from '../../../utils/options/shared.ts'
import type { Member, MemberTypes } from './member-types.ts'

import { rankOf } from './member-types.ts'

/** Where the tool wants each member. */
export interface Ranking {
  /** Whether optional and required members are kept apart. */
  isSplit: boolean
  rankOf(member: Member, isOptional?: boolean): number | undefined
}

/** A group of ours. Without a rank, its members stay where they are. */
export interface RankedGroup {
  /** What defines it, unless it is built in. */
  filters?: Record<string, unknown> | undefined
  name: string
  rank: number | undefined
}

export interface Grouping {
  customGroups: CustomGroup[]
  groups: GroupEntry[]
}

export function rankingOf(listed: MemberTypes, optionalityOrder: string | undefined): Ranking {
  return {
    isSplit: !!optionalityOrder,
    rankOf(member, isOptional = false) {
      const rank = rankOf(member, listed)
      const goesLast = optionalityOrder === (isOptional ? 'required-first' : 'optional-first')
      return rank !== undefined && goesLast ? rank + listed.length : rank
    },
  }
}

/** Custom groups are tried in the order given. */
export function groupingOf(ranked: RankedGroup[]): Grouping {
  const namesAt = (rank: number | undefined): string | string[] => {
    const names = ranked.filter(group => group.rank === rank).map(({ name }) => name)
    return names.length === 1 ? names[0]! : names
  }
  const ranks = [...new Set(ranked.flatMap(({ rank }) => rank ?? []))]
  const pinned = namesAt(undefined)
  return {
    customGroups: ranked.flatMap(({ name, filters }) =>
      filters ? { groupName: name, ...filters } : [],
    ),
    groups: [
      ...ranks.sort((left, right) => left - right).map(namesAt),
      ...(pinned.length > 0 ? [{ group: pinned, pinned: true }] : []),
    ],
  }
}
