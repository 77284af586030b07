import type { Element, Spacing } from '../model.ts'
import type { SharedOptions } from '../options/shared.ts'

import { namesIn } from '../options/group-entries.ts'

/** The blank lines that two neighbours need between them. */
export type SpacingRule = (left: Element, right: Element) => Spacing

/** `undefined` if the options leave all blank lines alone. */
export function compileSpacing(options: SharedOptions): SpacingRule | undefined {
  const {
    customGroups,
    groups,
    newlinesBetween,
    newlinesBetweenOverloadSignatures = 'ignore',
  } = options
  const holders = [options, ...groups, ...customGroups] as Partial<SharedOptions>[]
  const settings = holders.flatMap(holder => [holder.newlinesBetween, holder.newlinesInside])
  if (![...settings, newlinesBetweenOverloadSignatures].some(value => typeof value === 'number'))
    return undefined

  // What is written after each rank.
  const written: (Spacing | undefined)[] = []
  for (const entry of groups) {
    if (namesIn(entry).length > 0) written.push(undefined)
    else if (written.length > 0)
      written[written.length - 1] = (entry as { newlinesBetween: Spacing }).newlinesBetween
  }

  function between(from: number, to: number): Spacing {
    let most = 0
    let isIgnored = false
    for (let rank = from; rank < to; rank++) {
      const entersUnlisted = rank === written.length - 1 && rank > from
      const spacing = written[rank] ?? (entersUnlisted ? 0 : newlinesBetween)
      if (spacing === 'ignore') isIgnored = true
      else most = Math.max(most, spacing)
    }
    return most === 0 && isIgnored ? 'ignore' : most
  }

  function required(
    { group: left, overloads }: Element,
    { group: right, overloads: other }: Element,
  ): Spacing {
    if (overloads && overloads === other) return newlinesBetweenOverloadSignatures
    if (left.rank === right.rank) return left.newlinesInside
    return left.rank < right.rank ? between(left.rank, right.rank) : 'ignore'
  }

  return (left, right) => {
    if (left.partition !== right.partition) return 'ignore'
    const spacing = required(left, right)
    // No text has half a blank line.
    return spacing === 'ignore' ? spacing : Math.ceil(spacing)
  }
}
