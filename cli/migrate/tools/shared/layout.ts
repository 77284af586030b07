// The import groups of a formatter as ours: their names, and the blank lines between them.

import type { GroupEntry } from '../../../../utils/options/group-entries.ts'

import { entryOf } from './groups.ts'
import { unusedName } from './names.ts'
import { PINNED_REQUIRES, REQUIRES, SIDE_EFFECTS } from './other-code.ts'

/** Groups that are sorted together. A tier may have none, and still pass its blank line on. */
export interface Tier {
  hasBlankAbove: boolean
  names: string[]
}

/** The commoner number of blank lines is the option, and the other is written where it applies. */
export function layoutOf(tiers: Tier[]): { groups: GroupEntry[]; newlinesBetween: number } {
  const filled: { blanks: number; names: string[] }[] = []
  let blanks = 0
  for (const { hasBlankAbove, names } of tiers) {
    if (hasBlankAbove) blanks = 1
    if (names.length === 0) continue
    filled.push({ blanks, names })
    blanks = 0
  }
  const gaps = filled.slice(1)
  const newlinesBetween = Number(gaps.filter(gap => gap.blanks).length > gaps.length / 2)
  const groups = filled.flatMap(({ blanks, names }, index) => [
    ...(index > 0 && blanks !== newlinesBetween ? [{ newlinesBetween: blanks }] : []),
    entryOf(names),
  ])
  return { groups, newlinesBetween }
}

/** Pins `require` and side-effect imports, so that no blank lines are checked beside them. */
export const LEFT_ALONE = {
  customGroups: [REQUIRES, SIDE_EFFECTS],
  groups: [{ group: [REQUIRES.groupName, SIDE_EFFECTS.groupName], pinned: true }],
}

/** The same for `require` alone. */
export const REQUIRES_LEFT_ALONE = { customGroups: [REQUIRES], groups: [PINNED_REQUIRES] }

/** A predefined name ends in a selector. */
const OUR_NAME =
  /^(?:requires|side-effects|unknown)$|(?:^|-)(?:builtin|export|external|import|index|internal|parent|side-effect|sibling|style|subpath|tsconfig-path|type)$/

/** A name like the wanted one that is not taken, and that no group of ours could have. */
export function freeName(wanted: string, taken: string[]): string {
  return unusedName(OUR_NAME.test(wanted) ? `${wanted}-group` : wanted || 'group', taken)
}
