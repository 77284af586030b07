// The diagnostics channels on which the rules tell the commands about lists. A listener needs only
// the name, so it also hears another copy of the plugin.

export const CHECKED_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:lists'
export const CHECKED_TEXTS_CHANNEL = 'eslint-plugin-perfectionist-x:checked'
export const DRAFTS_CHANNEL = 'eslint-plugin-perfectionist-x:drafts'
export const FOUND_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:found'
export const KEPT_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:kept'
export const UNSORTED_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:unsorted'

/** A rule has looked at a list that its options apply to. */
export interface CheckedList {
  /** The most elements that are sorted together, or 1 if they all tie. */
  length: number
  /** A kept list is out of order, and a fix leaves it so. */
  state: 'kept' | 'sorted' | 'unsorted'
}

/** A rule starts on a file, or on one script or block of it. The lists that follow are in that. */
export interface CheckedText {
  /** Where its comments start and end. */
  comments: () => (readonly [number, number])[]
  filename: string
  ruleId: string
  text: string
}

/** A question for the whole text of the linted file. A listener that has it in memory fills it in. */
export interface Draft {
  text?: string | undefined
}

/** The code of a `KeptList` that is no list, but a marker that marks none. */
export const IDLE_MARKER = 'idle-marker'

/** A list that is not in the order that its options ask for, and is left so. */
export interface KeptList {
  column: number
  filename: string
  line: number
  /** `kind` is the same for reasons that differ only in their names and places. */
  reasons: { code: string; kind: string; text: string }[]
  ruleId: string
}

export interface Insertion {
  offset: number
  text: string
}

/** A list in any order, unless a comment already exempts it. */
export interface FoundList extends Omit<UnsortedList, 'lines'> {
  /** Where each entry starts. */
  entries: number[]
  /** Of the node that the list is known by. */
  range: readonly [number, number]
  type: string
}

/** A list that a fix would change. */
export interface UnsortedList {
  filename: string
  /** The comments that would keep it as it is, each with the note in it. None where that cannot be done. */
  keepWith: (note: string) => Insertion[]
  /** The first and the last. */
  lines: [number, number]
  ruleId: string
}
