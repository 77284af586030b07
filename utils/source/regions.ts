// Comments such as `#region` and `eslint-disable` put the code after them into a region.

import type { Source } from './source.ts'

import { bisect } from '../base/collections.ts'
import { isRegionMarker, toolCommentsOf } from './comment-roles.ts'
import { directiveIn, isRegionDirective } from './directives.ts'
import { commentPairsOf } from './paired-comments.ts'
import { perFile } from './source.ts'

const OPENS =
  /^[\s*/]*(?:#\s?region|#if|\S+[ -](?:ignore[ -])?start|node:coverage (?:disable|ignore start)|eslint-disable)/
const CONTINUES = /^[\s*/]*#el/

/** A comment that changes the regions, with a text that is equal where the regions are. */
interface Change {
  offset: number
  regions: string
}

const changesOf = perFile(source => {
  const changes: Change[] = []
  const open: number[] = []
  let outermost = -1
  let areAllOff = false
  /** The rules that are off or, if all are, those that are on again. */
  const rules = new Set<string>()
  for (const comment of toolCommentsOf(source)) {
    if (!isRegionMarker(comment) && !isRegionDirective(comment)) continue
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

/** Pairs may overlap. The number of open ones and the sum of their starts tell which they are. */
const pairChangesOf = perFile((source): Change[] => {
  let count = 0
  let sum = 0
  return commentPairsOf(source)
    .flatMap(
      ([
        {
          range: [start],
        },
        closer,
      ]) => [
        { offset: start, start, step: 1 },
        { offset: closer.range[0], start, step: -1 },
      ],
    )
    .sort((left, right) => left.offset - right.offset)
    .map(({ offset, start, step }) => ({
      offset,
      regions: `${(count += step)} ${(sum += step * start)}`,
    }))
})

const MOST_RULES = 100
const NO_REGIONS = '-1 false '
const NO_PAIRS = '0 0'

export function hasRegions(source: Source): boolean {
  return changesOf(source).length > 0 || commentPairsOf(source).length > 0
}

/** Whether two offsets lie in the same regions: each one that opens between them closes there too. */
export function areInSameRegions(start: number, end: number, source: Source): boolean {
  const latest = (changes: Change[], at: number): string | undefined =>
    changes[bisect(changes, ({ offset }) => offset >= at) - 1]?.regions
  const regionsAt = (at: number): string =>
    `${latest(changesOf(source), at) ?? NO_REGIONS} ${latest(pairChangesOf(source), at) ?? NO_PAIRS}`
  return regionsAt(start) === regionsAt(end)
}
