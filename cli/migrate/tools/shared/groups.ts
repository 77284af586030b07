import type {
  CustomGroup,
  GroupEntry,
  GroupObject,
} from '../../../../utils/options/group-entries.ts'

/** A group of ours. Without a rank, its members stay where they are. */
export interface RankedGroup {
  /** The filters of a custom group. A built-in group has none. */
  filters?: Record<string, unknown> | undefined
  name: string
  rank: number | undefined
}

/** The shortest way to write an entry of `groups`. */
export function entryOf(names: string[], overrides: Partial<GroupObject> = {}): GroupEntry {
  const group = names.length === 1 ? names[0]! : names
  return Object.keys(overrides).length > 0 ? { group, ...overrides } : group
}

/** An entry of `groups` for each rank, with its names in the order given. */
export function entriesOf(ranked: RankedGroup[]): GroupEntry[] {
  const namesAt = (rank: number | undefined): string[] =>
    ranked.filter(group => group.rank === rank).map(({ name }) => name)
  const ranks = [...new Set(ranked.flatMap(({ rank }) => rank ?? []))]
  const pinned = namesAt(undefined)
  return [
    ...ranks.sort((left, right) => left - right).map(rank => entryOf(namesAt(rank))),
    ...(pinned.length > 0 ? [entryOf(pinned, { pinned: true })] : []),
  ]
}

/** They are tried in the order given. */
export function customGroupsOf(ranked: RankedGroup[]): CustomGroup[] {
  return ranked.flatMap(({ name, filters }) => (filters ? { groupName: name, ...filters } : []))
}
