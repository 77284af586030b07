import { convertRules } from './convert.ts'

export interface ConvertResult {
  /** A sentence for each thing that will behave differently, or is not carried over. */
  notes: string[]
  /** This plugin's entries, and `'off'` for each rule that they replace. */
  rules: Record<string, 'off' | [Severity, ...Record<string, unknown>[]]>
}

export type Severity = 1 | 2 | 'error' | 'warn'

/**
 * Turns the entries of other sorting tools in an ESLint `rules` object into this plugin's.
 * Throws for options that the tool itself would refuse.
 */
export function convert(
  rules: Readonly<Record<string, unknown>>,
  { settings = {} }: { settings?: Record<string, unknown> } = {},
): ConvertResult {
  return convertRules(rules, { settings })
}
