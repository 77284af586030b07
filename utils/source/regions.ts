// Comments such as `#region` and `eslint-disable` put the code after them into a region.

import type { Source } from './source.ts'

import { bisect } from '../base/collections.ts'
import { toolCommentsOf } from './comment-roles.ts'
import { directiveIn, isRegionBoundary } from './directives.ts'
import { perFile } from './source.ts'

const OPENS =
  /^[\s*/]*(?:#\s?region|#if|\S+[ -](?:ignore[ -])?start|node:coverage (?:disable|ignore start)|eslint-disable)/
const CONTINUES = /^[\s*/]*#el/

/** After each comment that changes the regions, a text that is equal where the regions are. */
const changesOf = perFile(source => {
  const changes: { offset: number; regions: string }[] = []
  const open: number[] = []
  let outermost = -1
  let areAllOff = false
  /** The rules that are off or, if all are, those that are on again. */
  const rules = new Set<string>()
  for (const comment of toolCommentsOf(source).filter(isRegionBoundary)) {
    const [offset] = comment.range
    const directive = directiveIn(comment)
    if (directive) {
      const turnsOff = directive.keyword === 'disable'
      if (directive.ruleIds.length === 0) {
        areAllOff = turnsOff
        rules.clear()
      }
      for (const id of directive.ruleIds) rules[turnsOff === areAllOff ? 'delete' : 'add'](id)
    } else if (OPENS.test(comment.value)) {
      open.push(offset)
    } else {
      if (open.pop() === undefined) outermost = offset
      if (CONTINUES.test(comment.value)) open.push(offset)
    }
    // With this many rules off, every further comment counts as a change.
    const names = rules.size > MOST_RULES ? offset : [...rules].sort().join()
    changes.push({ offset, regions: `${open.at(-1) ?? outermost} ${areAllOff} ${names}` })
  }
  return changes
})

const MOST_RULES = 100
const NO_REGIONS = '-1 false '

export function hasRegions(source: Source): boolean {
  return changesOf(source).length > 0
}

/** Whether two offsets lie in the same regions: each one that opens between them closes there too. */
export function areInSameRegions(start: number, end: number, source: Source): boolean {
  const changes = changesOf(source)
  const regionsAt = (at: number): string =>
    changes[bisect(changes, ({ offset }) => offset >= at) - 1]?.regions ?? NO_REGIONS
  return regionsAt(start) === regionsAt(end)
}
