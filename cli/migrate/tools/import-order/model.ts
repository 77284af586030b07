// The options and settings, read into what both the ranks and their members are built from.

import type { Kind, Options, PathGroup } from './options.ts'
import type { Settings } from './settings.ts'

import { ranksOf } from '../shared/import-ranks.ts'
import { KINDS } from './options.ts'

export interface Model extends Settings {
  /** The kinds that skip the path groups. */
  excluded: string[]
  /** Whether paths such as `@/a` need a group apart from `internal`. */
  hasAliasGroup: boolean
  /** The kinds that `groups` names, or its default. */
  listed: Kind[]
  pathGroups: (PathGroup & { name: string })[]
  ranks: Kind[][]
  splitsTypes: boolean
}

const DEFAULT_GROUPS: Kind[] = ['builtin', 'external', 'parent', 'sibling', 'index']
const TYPESCRIPT_GROUPS: Kind[] = ['private', 'external', 'builtin', 'parent', 'index', 'sibling']

/** A glob names its group, unless it could be taken for a group of ours. */
const TAKEN_NAME =
  /^(?:[a-z]+-)*(?:alias|builtin|effect|external|import|index|internal|parent|path|sibling|style|subpath|type|unassigned|unknown|unranked)$/

const NAMES: Partial<Record<Kind, string>> = {
  object: 'ts-equals-import',
  private: 'subpath',
  unknown: 'alias',
}

export function groupNameOf(kind: Kind): string {
  return NAMES[kind] ?? kind
}

export function modelOf(options: Options, settings: Settings): Model {
  const {
    groups = options.followTsOrganizeImports ? TYPESCRIPT_GROUPS : DEFAULT_GROUPS,
    pathGroups = [],
    pathGroupsExcludedImportTypes: excluded = ['builtin', 'external', 'object'],
  } = options
  const listed = groups.flat()
  const ranks = ranksOf(groups, KINDS)
  const aliasesActInternal =
    ranks.some(rank => rank.includes('internal') && rank.includes('unknown')) &&
    excluded.includes('internal') === excluded.includes('unknown')
  return {
    ...settings,
    excluded,
    hasAliasGroup: !settings.hasResolver && !aliasesActInternal,
    listed,
    pathGroups: pathGroups.map((pathGroup, index) => {
      const { pattern } = pathGroup
      const isTaken =
        TAKEN_NAME.test(pattern) || pathGroups.findIndex(each => each.pattern === pattern) < index
      return { ...pathGroup, name: isTaken ? `${pattern} (${index + 1})` : pattern }
    }),
    ranks,
    splitsTypes: !!options.sortTypesGroup && listed.includes('type'),
  }
}

/** Whether any import can be of this kind. */
export function isInUse(kind: Kind, { hasAliasGroup, listed }: Model): boolean {
  if (kind === 'unknown') return hasAliasGroup
  return (kind !== 'private' && kind !== 'type') || listed.includes(kind)
}
