// The entries of `groups` and `customGroups`, as they are written.

import type { Spacing } from './shared/spacing.ts'

import { toArray } from '../base/collections.ts'

export interface SortChoice {
  order?: 'asc' | 'desc'
  sortBy?: string
  type?: string
}

export interface Overrides extends SortChoice {
  fallbackSort?: SortChoice
  newlinesAround?: Spacing
  newlinesAroundMultiline?: Spacing
  newlinesInside?: Spacing
}

export interface GroupObject extends Overrides {
  commentAbove?: string
  group: string | string[]
  pinned?: boolean
}

export type GroupEntry = GroupObject | string | string[] | { newlinesBetween: Spacing }

export interface CustomGroup extends Overrides {
  [filter: string]: unknown
  anyOf?: Record<string, unknown>[]
  groupName: string
  groups?: string[]
}

/** The group names in one entry of `groups`: none for a `{ newlinesBetween }`. */
export function namesIn(entry: GroupEntry): readonly string[] {
  if (typeof entry === 'string' || Array.isArray(entry)) return toArray(entry)
  return 'group' in entry ? toArray(entry.group) : []
}

/** An entry of `groups` that has names, in its longest form. */
export function groupObjectOf(entry: GroupEntry): GroupObject {
  return typeof entry === 'string' || Array.isArray(entry)
    ? { group: entry }
    : (entry as GroupObject)
}

/** The sets of filters of a custom group, any one of which makes a member. */
export function filterSetsOf(customGroup: CustomGroup): Record<string, unknown>[] {
  return customGroup.anyOf ?? [customGroup]
}

/** The options of a rule, and all the groups that may override them. */
export function holdersIn(options: {
  customGroups: CustomGroup[]
  groups: GroupEntry[]
}): (Overrides & { newlinesBetween?: Spacing })[] {
  return [options, ...options.groups, ...options.customGroups] as Overrides[]
}
