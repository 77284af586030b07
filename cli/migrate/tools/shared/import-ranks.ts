// What import/order and its fork import-helpers/order-imports have in common.

import type { CustomGroup, GroupEntry } from '../../../../utils/options/group-entries.ts'
import type { Spacing } from '../../../../utils/options/shared/spacing.ts'

import { ConfigError } from '../../../../utils/options/config-error.ts'
import { words } from '../../../../utils/options/schema.ts'

export type Newlines = 'always' | 'always-and-inside-groups' | 'ignore' | 'never'
export type Direction = 'asc' | 'desc' | 'ignore'

export const NEWLINES = words('ignore', 'always', 'always-and-inside-groups', 'never')
export const DIRECTION = words('ignore', 'asc', 'desc')

export const UNASSIGNED = 'ImportDeclaration[specifiers.length=0]'
export const NESTED_REQUIRE = ':not(Program) > VariableDeclaration'

/** Also holds the paths that fit no other group. */
export const UNRANKED: GroupEntry = { group: ['unranked', 'unknown'], pinned: true }

export const BARRIER_NOTE =
  'No import is moved across a side-effect import, and neither order nor blank lines are checked across one.'
export const SCOPE_NOTE =
  'Imports that other code separates are checked apart, since no fix would join them.'

export function blankLinesBetween(newlines: Newlines): Spacing {
  if (newlines === 'ignore') return 'ignore'
  return newlines === 'never' ? 0 : { min: 1 }
}

/** One array of kinds for each rank. The kinds that `groups` omits share the last. */
export function ranksOf<Kind extends string>(
  groups: (Kind | Kind[])[],
  kinds: readonly Kind[],
): Kind[][] {
  const listed = groups.flat() as Kind[]
  const twice = listed.find((kind, index) => listed.indexOf(kind) < index)
  if (twice) throw new ConfigError('groups', `names "${twice}" twice. Keep one of them.`)
  const omitted = kinds.filter(kind => !listed.includes(kind))
  return [...groups.map(entry => [entry].flat() as Kind[]), omitted]
}

/** The same group for the imports that have a modifier. */
export function restrict(group: CustomGroup, modifier: string): CustomGroup {
  const prefix = modifier === 'value' ? '' : `${modifier}-`
  return { ...group, groupName: prefix + group.groupName, modifiers: [modifier] }
}
