// ESLint validates options, but not settings.

import type { Schema } from './schema.ts'

import { ConfigError, nearest, quoteAll, suggest } from './config-error.ts'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function hasType(value: unknown, { anyOf, type }: Schema): boolean {
  if (anyOf) return anyOf.some(choice => hasType(value, choice))
  if (type === 'array') return Array.isArray(value)
  if (type === 'object') return isRecord(value)
  return type === 'integer' ? Number.isInteger(value) : typeof value === type
}

function describe(schema: Schema): string {
  const { anyOf, minimum, minItems, minProperties, properties = {}, type = '' } = schema
  if (anyOf) return anyOf.map(describe).join(', or ')
  if (schema.enum) return `one of ${quoteAll(schema.enum)}`
  if (minProperties) return `an object with some of ${quoteAll(Object.keys(properties))}`
  if (minItems) return 'an array that is not empty'
  return `${/^[aio]/.test(type) ? 'an' : 'a'} ${type}${minimum === undefined ? '' : ` from ${minimum} up`}`
}

function isInRange(
  value: unknown,
  { enum: choices, minimum = -Infinity, minItems = 0, minProperties = 0 }: Schema,
): boolean {
  if (typeof value === 'string') return choices?.includes(value) ?? true
  if (typeof value === 'number') return value >= minimum
  if (Array.isArray(value)) return value.length >= minItems
  return !isRecord(value) || Object.keys(value).length >= minProperties
}

/** The first way in which a value misses its schema. `path` names the value in the error. */
export function errorIn(value: unknown, schema: Schema, path: string): ConfigError | undefined {
  if (!hasType(value, schema) || !isInRange(value, schema)) {
    const meant = typeof value === 'string' && schema.enum && nearest(value, schema.enum)
    const hint = meant ? ` Did you mean "${meant}"?` : ''
    return new ConfigError(
      path,
      `is ${JSON.stringify(value)}. It must be ${describe(schema)}.${hint}`,
    )
  }
  if (schema.anyOf) {
    const errors = schema.anyOf
      .filter(choice => hasType(value, choice))
      .map(choice => errorIn(value, choice, path))
    return errors.includes(undefined) ? undefined : errors[0]
  }
  if (Array.isArray(value)) {
    return value
      .map((item, index) => errorIn(item, schema.items!, `${path}[${index}]`))
      .find(Boolean)
  }
  return isRecord(value) ? errorInProperties(value, schema, path) : undefined
}

function errorInProperties(
  value: Record<string, unknown>,
  schema: Schema,
  path: string,
): ConfigError | undefined {
  const { additionalProperties, properties = {}, required = [] } = schema
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties
    const error = itemSchema
      ? errorIn(item, itemSchema, `${path}.${key}`)
      : new ConfigError(
          `${path}.${key}`,
          `does not exist. ${suggest(key, Object.keys(properties))}`,
        )
    if (error) return error
  }
  const missing = required.find(key => value[key] === undefined)
  if (missing === undefined) return undefined
  return new ConfigError(
    path,
    value instanceof RegExp ? 'is a RegExp. Write it as a string.' : `lacks "${missing}". Add it.`,
  )
}
