/**
 * The name of the diagnostics channel for lists that stay unsorted. A listener needs only this
 * name, so it also hears another copy of the plugin.
 */
export const KEPT_LISTS_CHANNEL = 'eslint-plugin-perfectionist-x:kept'

/** A list that is not in the order that its options ask for, and is left so. */
export interface KeptList {
  column: number
  filename: string
  line: number
  reasons: { code: string; text: string }[]
  ruleId: string
}
