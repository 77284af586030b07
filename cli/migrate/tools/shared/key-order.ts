// The options of ESLint's `sort-keys`, which the other sorters of keys have taken over.

import type { Schema, Schemas } from '../../../../utils/options/schema.ts'
import type { RuleOptions } from '../../tool.ts'

import { BOOLEAN, objectOf, words } from '../../../../utils/options/schema.ts'
import { nat, unit } from './comparisons.ts'

export interface KeyComparison {
  caseSensitive?: boolean
  natural?: boolean
}

export const ORDER = words('asc', 'desc')
export const KEY_COMPARISON: Schemas = { caseSensitive: BOOLEAN, natural: BOOLEAN }
export const MIN_LENGTH: Schema = { minimum: 2, type: 'integer' }
export const KEY_SCOPE: Schemas = { allowLineSeparatedGroups: BOOLEAN, minKeys: MIN_LENGTH }

/** For a direction, and then an object with the comparison and these further options. */
export function keySchemas(more?: Schemas): Schema[] {
  return [ORDER, objectOf({ ...KEY_COMPARISON, ...more })]
}

export function keyOrder(
  order: string | undefined,
  { caseSensitive = true, natural }: KeyComparison = {},
): RuleOptions {
  return { ...(natural ? nat : unit)(!caseSensitive), order }
}
