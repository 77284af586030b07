// The diagnostics channels on which the rules tell the commands about lists. A listener needs only
// the name, so it also hears another copy of the plugin.

export const KEPT_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:kept'
export const UNSORTED_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:unsorted'

/** A list that is not in the order that its options ask for, and is left so. */
export interface KeptList {
  column: number
  filename: string
  line: number
  reasons: { code: string; text: string }[]
  ruleId: string
}

export interface Insertion {
  offset: number
  text: string
}

/** A list that a fix would change. */
export interface UnsortedList {
  filename: string
  /** The comments that would keep it as it is, each with the note in it. None where that cannot be done. */
  keepWith(note: string): Insertion[]
  ruleId: string
}
