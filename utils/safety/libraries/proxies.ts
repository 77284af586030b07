// Tables that say where a request goes. The first key that fits wins.

import type { Source } from '../../source/source.ts'
import type { Item, Keeper } from './row.ts'

import { constantOf } from '../../analysis/values/constants.ts'
import { prefixes } from './keepers.ts'

const FROM_FIRST_WILDCARD = /(?:[!(*?[{]|[+@]\().*/s

const keepPrefixes = prefixes('', /^\^/)

/** A glob may fit whatever starts with the text before its first wildcard. */
export const overlappingContexts: Keeper = (items, constraints, reason, source) => {
  const starts = items.map(({ element, key }) => ({
    element,
    key: key.replace(FROM_FIRST_WILDCARD, ''),
  }))
  keepPrefixes(starts, constraints, reason, source)
}

/** Much else is named `router`. That of a proxy leads from hosts and paths to URLs. */
export function isProxyTable(items: Item[], source: Source): boolean {
  return items.some(
    ({ key, value }) =>
      /[./:^]/.test(key) ||
      (!!value && /^(?:http|ws)s?:\/\//.test(String(constantOf(value, source)))),
  )
}
