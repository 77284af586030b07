// The ways in which other tools compare two names, as options of ours.

type Comparison = Readonly<Record<string, unknown>>

/** As `<` compares strings. */
export function unit(ignoreCase: boolean): Comparison {
  return { ignoreCase, type: 'code-unit' }
}

/** As the natural-compare package does: punctuation, then `-`, numbers by value, and letters. */
export function nat(ignoreCase: boolean): Comparison {
  return { ...unit(ignoreCase), alphabet: ' !"#$%&\'()*+,./:;<=>?@[\\]^_`{|}~-', numeric: true }
}

/** As `localeCompare` does. */
export function locale(ignoreCase: boolean, locales = 'en-US'): Comparison {
  return { ignoreCase, locales, type: 'alphabetical' }
}

/** English order with numbers by value. Case only breaks ties, capitals first. */
export const COLLATED = locale(false, 'en-u-kn-kf-upper')
