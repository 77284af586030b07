import type { GroupEntry } from './shared.ts'

import { toArray } from '../source/collections.ts'

/** The group names in one entry of `groups`: none for a `{ newlinesBetween }`. */
export function namesIn(entry: GroupEntry): readonly string[] {
  if (typeof entry === 'string' || Array.isArray(entry)) return toArray(entry)
  return 'group' in entry ? toArray(entry.group) : []
}
