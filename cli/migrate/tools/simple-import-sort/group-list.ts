// The entries of `groups`, and their names.

import type { GroupEntry } from '../../../../utils/options/group-entries.ts'

export interface GroupList {
  /** Adds a group, and gives its name: the stem, with a number if that is taken. */
  add(stem: string): string
  entries: GroupEntry[]
  /** A blank line goes before the next group. */
  startBlock(): void
}

const NAMES = new Map([
  ['^', 'other'],
  ['^@?\\w', 'package'],
])

/** A word for what a pattern takes, to name its groups by. */
export function stemOf(source: string): string {
  const words = source.replace(/\(\?<?!.*?\)|\[.*?\]|\\.|\w\?/g, ' ').match(/[a-z]{2,}/gi)
  if (words) return words.slice(0, 2).join('-')
  if (/^\^(?:\\\.\\\.|\.\.\/)/.test(source)) return 'parent'
  if (/^\^(?:\\\.|\.\/)/.test(source)) return 'relative'
  return NAMES.get(source) ?? (/^\^[@~#]/.test(source) ? 'prefixed' : 'matched')
}

export function groupList(): GroupList {
  const entries: GroupEntry[] = []
  let isBlockEmpty = true
  return {
    add(stem) {
      let name = stem
      for (let count = 2; entries.includes(name); count++) name = `${stem}-${count}`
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
