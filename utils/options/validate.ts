// Checks values against their schemas. The linter would take longer to compile the schemas than to
// lint a file, and its messages do not say what to write instead.

import { isDeepStrictEqual } from 'node:util'

import type { Schema, Schemas } from './schema.ts'

import { ConfigError, didYouMean, isRegExp, quote, quoteAll, suggest } from './config-error.ts'
import { isDeprecated } from './schema.ts'

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function hasType(value: unknown, { anyOf, type }: Schema): boolean {
  if (anyOf) return anyOf.some(choice => hasType(value, choice))
  if (type === 'array') return Array.isArray(value)
  if (type === 'object') return isRecord(value)
  if (type === 'null') return value === null
  return type === 'integer' ? Number.isInteger(value) || value === Infinity : typeof value === type
}

function describe(schema: Schema): string {
  const { anyOf, minimum, minItems, minProperties, properties, required, type = '' } = schema
  if (anyOf)
    return [...new Set(anyOf.filter(choice => !isDeprecated(choice)).map(describe))].join(', or ')
  if (schema.enum) return `${schema.enum.length > 1 ? 'one of ' : ''}${quoteAll(schema.enum)}`
  if (required)
    return `an object with ${quoteAll(required)}${minProperties ? ' and one more key' : ''}`
  if (minProperties) return `an object with some of ${quoteAll(Object.keys(properties!))}`
  if (minItems) return 'an array that is not empty'
  if (type === 'null') return type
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

/** What was probably meant, as a sentence that starts with a space. */
function guessAt(value: unknown, schema: Schema): string {
  const choices = (schema.anyOf ?? [schema])
    .flatMap(choice => choice.anyOf ?? choice)
    .filter(choice => !isDeprecated(choice))
  if (typeof value === 'string') {
    const words = didYouMean(
      value,
      choices.flatMap(choice => choice.enum ?? []),
    )
    if (words) return words
  }
  // As with `true` for `1`, `'2'` for `2`, or `'a'` for `['a']`.
  const converted =
    typeof value === 'boolean'
      ? Number(value)
      : typeof value === 'string' && /^(?:0|[1-9]\d*|false|true)$/.test(value)
        ? (JSON.parse(value) as unknown)
        : undefined
  const meant = [converted, [value]].find(other => other !== undefined && fits(other, schema))
  return meant === undefined ? '' : ` Did you mean ${quote(meant)}?`
}

function wrongValue(value: unknown, schema: Schema, path: string): ConfigError {
  if (isRegExp(value) && hasType('', schema)) {
    const { flags, source: pattern } = value
    const written = flags
      ? `{ pattern: ${quote(pattern)}, flags: ${quote(flags)} }`
      : quote(pattern)
    return new ConfigError(path, `is the RegExp ${quote(value)}. Write it as a string: ${written}.`)
  }
  return new ConfigError(
    path,
    `is ${quote(value)}. It must be ${describe(schema)}.${guessAt(value, schema)}`,
  )
}

/** The first way in which a value misses its schema, to be worded only if it is shown. */
type Mismatch = (() => ConfigError) | undefined

function fits(value: unknown, schema: Schema): boolean {
  return !mismatchIn(value, schema, '')
}

/** `path` names the value in the error. */
export function errorIn(value: unknown, schema: Schema, path: string): ConfigError | undefined {
  return mismatchIn(value, schema, path)?.()
}

function mismatchIn(value: unknown, schema: Schema, path: string): Mismatch {
  if (!hasType(value, schema) || !isInRange(value, schema))
    return () => wrongValue(value, schema, path)
  if (schema.anyOf) return mismatchInChoices(value, schema, path)
  if (Array.isArray(value)) return mismatchInItems(value, schema, path)
  return isRecord(value) ? mismatchInProperties(value, schema, path) : undefined
}

function mismatchInChoices(value: unknown, schema: Schema, path: string): Mismatch {
  const choices = schema.anyOf!.filter(choice => hasType(value, choice))
  if (choices.some(choice => fits(value, choice))) return undefined
  if (typeof value !== 'object' || isRegExp(value)) return () => wrongValue(value, schema, path)
  // The form that has the most of its keys is the one that was meant.
  const knownKeys = ({ properties = {} }: Schema): number =>
    Object.keys(value!).filter(key => key in properties).length
  return mismatchIn(
    value,
    choices.toSorted((left, right) => knownKeys(right) - knownKeys(left))[0]!,
    path,
  )
}

function mismatchInItems(items: unknown[], schema: Schema, path: string): Mismatch {
  for (const [index, item] of items.entries()) {
    const mismatch = mismatchIn(item, schema.items!, `${path}[${index}]`)
    if (mismatch) return mismatch
    if (schema.uniqueItems && repeats(items, index))
      return () => new ConfigError(path, `holds ${quote(item)} twice. Keep one of them.`)
  }
  return undefined
}

export function repeats(items: readonly unknown[], index: number): boolean {
  return items.slice(0, index).some(earlier => isDeepStrictEqual(earlier, items[index]))
}

function mismatchInProperties(
  value: Record<string, unknown>,
  schema: Schema,
  path: string,
): Mismatch {
  const { additionalProperties, properties = {}, required = [] } = schema
  for (const [key, item] of Object.entries(value)) {
    if (item === undefined) continue
    const name = path ? `${path}.${key}` : key
    const itemSchema = Object.hasOwn(properties, key) ? properties[key] : additionalProperties
    if (!itemSchema) return () => unknownOption(name, key, item, properties)
    const mismatch = mismatchIn(item, itemSchema, name)
    if (mismatch) return mismatch
  }
  const missing = required.find(key => value[key] === undefined)
  return missing === undefined
    ? undefined
    : () => new ConfigError(path, `is ${quote(value)}, which lacks "${missing}". Add it.`)
}

export function unknownOption(
  path: string,
  key: string,
  value: unknown,
  known: Schemas,
): ConfigError {
  const current = Object.keys(known).filter(name => !isDeprecated(known[name]!))
  return new ConfigError(
    path,
    `is ${quote(value)}, but there is no option "${key}". ${suggest(key, current.sort())}`,
  )
}
