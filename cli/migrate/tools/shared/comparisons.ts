// The ways in which other tools compare two names, as options of ours.

import type { RuleOptions } from '../../tool.ts'

/** As `<` compares strings. */
export function unit(ignoreCase: boolean): RuleOptions {
  return { ignoreCase, type: 'code-unit' }
}

/** As the natural-compare package does: punctuation, then `-`, numbers by value, and letters. */
export function nat(ignoreCase: boolean): RuleOptions {
  return { ...unit(ignoreCase), alphabet: ' !"#$%&\'()*+,./:;<=>?@[\\]^_`{|}~-', numeric: true }
}

/** As `localeCompare` does. */
export function locale(ignoreCase: boolean, locales = 'en-US'): RuleOptions {
  return { ignoreCase, locales, type: 'alphabetical' }
}

/** English order with numbers by value. Case only breaks ties, capitals first. */
export const COLLATED = locale(false, 'en-u-kn-kf-upper')
