// oxfmt and Biome read `null` as a key that is absent, and pass over some unknown keys.

import type { Schema, Schemas } from '../../../../utils/options/schema.ts'

import { arrayOf, BOOLEAN, objectOf, STRING } from '../../../../utils/options/schema.ts'
import { isRecord } from '../../../../utils/options/validate.ts'

const ANYTHING = { anyOf: [BOOLEAN, STRING, { type: 'number' }] as Schema[] }
ANYTHING.anyOf.push(arrayOf(ANYTHING), openObjectOf({}))

/** An object that may have other keys too. */
export function openObjectOf(properties: Schemas, limits?: Schema): Schema {
  return objectOf(properties, { additionalProperties: ANYTHING, ...limits })
}

export function withoutNulls(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withoutNulls)
  if (!isRecord(value)) return value
  const entries = Object.entries(value).filter(([, item]) => item !== null)
  return Object.fromEntries(entries.map(([key, item]) => [key, withoutNulls(item)]))
}
