// The entries of `groups`, and their names.

import type { GroupEntry } from '../../../../utils/options/group-entries.ts'

import { unusedName } from '../shared/names.ts'

interface GroupList {
  /** Adds a group, and gives its name: the stem, with a number if that is taken. */
  add(stem: string): string
  entries: GroupEntry[]
  /** A blank line goes before the next group. */
  startBlock(): void
}

export function groupList(): GroupList {
  const entries: GroupEntry[] = []
  let isBlockEmpty = true
  return {
    add(stem) {
      const name = unusedName(stem, entries)
      if (!isBlockEmpty) entries.push({ newlinesBetween: 0 })
      isBlockEmpty = false
      entries.push(name)
      return name
    },
    entries,
    startBlock() {
      isBlockEmpty = true
    },
  }
}
