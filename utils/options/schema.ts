/** The part of JSON Schema, draft 4, that the options use. */
export interface Schema {
  additionalProperties?: false | Schema
  anyOf?: Schema[]
  description?: string
  enum?: readonly string[]
  /** The names of a string that the rule checks itself, so as to suggest the nearest. */
  examples?: readonly string[]
  items?: Schema
  minimum?: number
  minItems?: number
  minProperties?: number
  properties?: Record<string, Schema>
  required?: string[]
  type?: 'array' | 'boolean' | 'integer' | 'null' | 'number' | 'object' | 'string'
  uniqueItems?: boolean
}

export type Schemas = Record<string, Schema>

export const BOOLEAN: Schema = { type: 'boolean' }
export const STRING: Schema = { type: 'string' }
export const COUNT: Schema = { minimum: 0, type: 'number' }

export function words(...choices: string[]): Schema {
  return { enum: choices, type: 'string' }
}

export function arrayOf(items: Schema, limits?: Schema): Schema {
  return { items, type: 'array', ...limits }
}

export function objectOf(properties: Schemas, limits?: Schema): Schema {
  return { additionalProperties: false, properties, type: 'object', ...limits }
}

export function either(...choices: Schema[]): Schema {
  return {
    anyOf: choices.flatMap(choice => (choice.description ? choice : (choice.anyOf ?? choice))),
  }
}

export function oneOrMany(item: Schema, limits?: Schema): Schema {
  return either(item, arrayOf(item, limits))
}

export function isDeprecated({ description }: Schema): boolean {
  return !!description?.startsWith('Deprecated')
}
