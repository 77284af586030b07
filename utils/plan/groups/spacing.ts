import type { SpacingRule } from '../../list/model.ts'
import type { SharedOptions } from '../../options/shared/index.ts'
import type { Spacing } from '../../options/shared/spacing.ts'

import { holdersIn, namesIn } from '../../options/group-entries.ts'
import { fewestBlankLines } from '../../options/shared/spacing.ts'
import { isMultiline } from '../../source/ast.ts'

const SPACING_OPTIONS = [
  'newlinesAround',
  'newlinesAroundMultiline',
  'newlinesBetween',
  'newlinesInside',
] as const

/** The first option that asks for blank lines, at the level of the rule or in any group. */
export function optionThatSetsBlankLines(options: SharedOptions): string | undefined {
  const holders = holdersIn(options)
  return SPACING_OPTIONS.find(name =>
    holders.some(holder => holder[name] !== undefined && typeof holder[name] !== 'string'),
  )
}

/** `undefined` if the options leave all blank lines alone. */
export function compileSpacing(options: SharedOptions): SpacingRule | undefined {
  const { groups, newlinesBetween, newlinesBetweenOverloadSignatures = 'ignore' } = options
  if (newlinesBetweenOverloadSignatures === 'ignore' && !optionThatSetsBlankLines(options))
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
    let isOpen = false
    for (let rank = from; rank < to; rank++) {
      const entersUnlisted = rank === written.length - 1 && rank > from
      const spacing = written[rank] ?? (entersUnlisted ? 0 : newlinesBetween)
      isIgnored ||= spacing === 'ignore'
      isOpen ||= typeof spacing === 'object'
      most = Math.max(most, fewestBlankLines(spacing))
    }
    if (isOpen) return { min: most }
    return most === 0 && isIgnored ? 'ignore' : most
  }

  return (left, right) => {
    const { group } = left
    if (left.partition !== right.partition || group.isPinned || right.group.isPinned)
      return 'ignore'
    if (left.overloads && left.overloads === right.overloads)
      return newlinesBetweenOverloadSignatures
    if (group.rank !== right.group.rank)
      return (
        group.newlinesAround ??
        right.group.newlinesAround ??
        (group.rank < right.group.rank ? between(group.rank, right.group.rank) : 'ignore')
      )
    const isAroundMultiline =
      group.newlinesAroundMultiline !== undefined &&
      (isMultiline(left.entry) || isMultiline(right.entry))
    return isAroundMultiline ? group.newlinesAroundMultiline! : group.newlinesInside
  }
}
