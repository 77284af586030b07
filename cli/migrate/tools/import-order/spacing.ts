// The blank lines inside and between the ranks.

import { isDeepStrictEqual } from 'node:util'

import type { GroupEntry, Overrides } from '../../../../utils/options/group-entries.ts'
import type { Spacing } from '../../../../utils/options/shared/spacing.ts'
import type { Newlines } from '../shared/import-ranks.ts'
import type { Options } from './options.ts'

import { entryOf } from '../shared/groups.ts'
import { blankLinesBetween } from '../shared/import-ranks.ts'

export interface Rank {
  /** Ranks that have the same `block` count as one group for blank lines. */
  block: string
  isType?: boolean
  isUnsorted?: boolean
  names: string[]
}

export function newlinesOf(options: Options, isType = false): Newlines {
  return (isType && options['newlines-between-types']) || (options['newlines-between'] ?? 'ignore')
}

export function hasIslands(options: Options, isType = false): boolean {
  const newlines = newlinesOf(options, isType)
  return (
    options.consolidateIslands === 'inside-groups' && newlines !== 'always' && newlines !== 'ignore'
  )
}

function spacingInside(options: Options, isType = false): Overrides {
  if (hasIslands(options, isType)) return { newlinesAroundMultiline: { min: 1 }, newlinesInside: 0 }
  return { newlinesInside: /^(?:always|never)$/.test(newlinesOf(options, isType)) ? 0 : 'ignore' }
}

function spacingBetween(above: Rank, below: Rank, options: Options): Spacing {
  const isType = above.isType || below.isType
  const newlines = newlinesOf(options, isType)
  if (above.isType !== below.isType) {
    const keepsApart = newlines === 'never' && newlinesOf(options).startsWith('always')
    return keepsApart ? { min: 1 } : blankLinesBetween(newlines)
  }
  if (above.block !== below.block && newlines !== 'never') return blankLinesBetween(newlines)
  return hasIslands(options, isType) ? 'ignore' : spacingInside(options, isType).newlinesInside!
}

/** `groups` and the spacing options. An entry says only what differs from the rule's own. */
export function layOut(
  ranks: Rank[],
  options: Options,
): Overrides & { groups: GroupEntry[]; newlinesBetween: Spacing } {
  const newlinesBetween = blankLinesBetween(newlinesOf(options))
  const [values, types] = [spacingInside(options), spacingInside(options, true)]
  const typeOverrides: Overrides = isDeepStrictEqual(values, types)
    ? {}
    : { ...(hasIslands(options) && { newlinesAroundMultiline: types.newlinesInside }), ...types }
  const groups = ranks.flatMap((rank, index) => {
    const entry = entryOf(rank.names, {
      ...(rank.isUnsorted && { type: 'unsorted' }),
      ...(rank.isType && typeOverrides),
    })
    const spacing = index > 0 ? spacingBetween(ranks[index - 1]!, rank, options) : newlinesBetween
    return isDeepStrictEqual(spacing, newlinesBetween)
      ? [entry]
      : [{ newlinesBetween: spacing }, entry]
  })
  return { newlinesBetween, ...values, groups }
}
