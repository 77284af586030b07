import type { Schema } from './schema.ts'

import { arrayOf, BOOLEAN, words } from './schema.ts'

/**
 * The one declaration of an option. Its schema, types, default and row in the docs follow from it.
 */
export interface Option<Value> {
  default?: unknown
  description: string
  /** Turns what the user wrote into what the rule works with, once per configuration. */
  read?(input: never, name: string): Value
  schema: Schema
}

/** An options object as it is written, or a part of one. */
export type Given = Record<string, unknown>

export type Declarations<Value = unknown> = Record<string, Option<Value>>

export type ValuesOf<Declared> = {
  [Name in keyof Declared]: Declared[Name] extends Option<infer Value> ? Value : never
}

export function option<Value>(
  schema: Schema,
  byDefault: Value,
  description: string,
): Option<Value> {
  return { description, default: byDefault, schema }
}

export function flag(byDefault: boolean, description: string): Option<boolean> {
  return option(BOOLEAN, byDefault, description)
}

/** The first choice is the default. */
export function choice<const Word extends string>(
  choices: [Word, ...Word[]],
  description: string,
): Option<Word> {
  return option(words(...choices), choices[0], description)
}

/** Any of the choices, and by default none. */
export function someOf<const Word extends string>(
  choices: Word[],
  description: string,
): Option<Word[]> {
  return option<Word[]>(arrayOf(words(...choices), { uniqueItems: true }), [], description)
}

export function schemasOf(declarations: Declarations): Record<string, Schema> {
  const schemas: Record<string, Schema> = {}
  for (const [name, { description, schema }] of Object.entries(declarations)) {
    schemas[name] = { ...schema, description }
  }
  return schemas
}

export function defaultsOf(declarations: Declarations): Record<string, unknown> {
  return withoutUndefined(
    Object.fromEntries(
      Object.entries(declarations).map(([name, declared]) => [name, declared.default]),
    ),
  )
}

export function withoutUndefined<Fields extends object>(given: Fields): Fields {
  return Object.fromEntries(
    Object.entries(given).filter(([, value]) => value !== undefined),
  ) as Fields
}

/** Reads each declared option that is given. `path` goes before its name in errors. */
export function readAll<Value>(
  declarations: Declarations<Value>,
  given: object,
  path = '',
): Record<string, Value> {
  const values: Record<string, Value> = {}
  for (const [name, input] of Object.entries(given)) {
    const declared = declarations[name]
    if (!declared || input === undefined) continue
    values[name] = declared.read ? declared.read(input as never, path + name) : (input as Value)
  }
  return values
}
