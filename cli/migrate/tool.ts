import type { Schema } from '../../utils/options/schema.ts'

/** An options object of one of our rules. */
export type RuleOptions = Record<string, unknown>

/** Options objects by the name of our rule, without its prefix. They may repeat defaults. */
export type Converted = Record<string, RuleOptions[]>

export interface Conversion {
  /** The id that the tool is configured under. */
  id: string
  /** Adds a sentence on what will behave differently, or is not carried over. */
  note: (sentence: string) => void
  /** ESLint's `settings`. */
  settings: Record<string, unknown>
}

/** Another sorting tool, and how its options become ours. */
export interface Tool {
  convert(options: never, conversion: Conversion): Converted
  ids: string[]
  /** It is no ESLint rule, so there is nothing to turn off. */
  isExternal?: boolean
  /** Takes out of an option what the tool reads as absent, before it is checked. */
  normalize?: (option: unknown) => unknown
  /** A schema for each of the tool's options. `convert` gets the options only if they fit. */
  schemas: ((options: unknown[]) => Schema[]) | Schema[]
}
