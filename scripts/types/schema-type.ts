// JSON schema -> the text of a TypeScript type.

import type { Schema } from '../../utils/options/schema.ts'

import { PATTERNS } from '../../utils/options/patterns.ts'

const DEPRECATED = /^Deprecated\W\s*/

/** The shapes that many options share, parts before wholes. */
const SHAPES: Record<string, Schema> = {
  PatternObject: PATTERNS.anyOf!.find(choice => choice.type === 'object')!,
  Patterns: PATTERNS,
}

export function shapeDeclarations(): string[] {
  return Object.entries(SHAPES).map(([name, shape]) => `type ${name} = ${spellOut(shape)}`)
}

export function objectType(schema: Schema, defaults: Record<string, unknown> = {}): string {
  const { additionalProperties, properties = {}, required = [] } = schema
  const member = (key: string, value: Schema, byDefault?: unknown): string => {
    // An editor strikes out keys, never values, so a deprecated object hands its tag to its keys.
    const tag = deprecationOf(value) ?? deprecationOf(schema)
    return `${docComment([...proseOf(value), defaultTag(byDefault), tag])}${key}: ${typeOf(value)}`
  }
  const members = Object.entries(properties).map(([name, value]) =>
    member(required.includes(name) ? name : `${name}?`, value, defaults[name]),
  )
  if (additionalProperties) members.push(member('[name: string]', additionalProperties))
  return braces(members)
}

export function braces(members: string[]): string {
  return `{\n${members.join('\n').replaceAll(/^/gm, '  ')}\n}`
}

export function docComment(paragraphs: (string | undefined)[]): string {
  const lines = paragraphs.filter(Boolean).join('\n\n').replaceAll('*/', '*\\/')
  if (!lines.includes('\n')) return lines && `/** ${lines} */\n`
  return `/**\n${lines.replaceAll(/^/gm, ' * ')}\n */\n`
}

function typeOf(schema: Schema): string {
  const bare = (given: Schema): string => JSON.stringify({ ...given, description: undefined })
  return Object.keys(SHAPES).find(name => bare(SHAPES[name]!) === bare(schema)) ?? spellOut(schema)
}

function spellOut(schema: Schema): string {
  if (schema.anyOf) return [...new Set(schema.anyOf.map(choiceType))].join(' | ')
  const names = schema.enum ?? schema.examples
  if (names) return names.map(name => JSON.stringify(name)).join(' | ') || 'never'
  if (schema.type === 'array') return `Array<${typeOf(schema.items ?? {})}>`
  if (schema.type === 'object') return objectType(schema)
  return schema.type === 'integer' ? 'number' : (schema.type ?? 'unknown')
}

function choiceType(choice: Schema): string {
  return docComment([deprecationOf(choice)]).replace(/\n$/, ' ') + typeOf(choice)
}

function deprecationOf({ description = '' }: Schema): string | undefined {
  return DEPRECATED.test(description) ? description.replace(DEPRECATED, '@deprecated ') : undefined
}

function defaultTag(value: unknown): string | undefined {
  return value === undefined ? undefined : `@default ${JSON.stringify(value)}`
}

/** A deprecated choice is told in prose: a tag would strike out the whole option. */
function proseOf(schema: Schema): (string | undefined)[] {
  if (deprecationOf(schema)) return []
  const notes = (schema.anyOf ?? []).filter(deprecationOf).map(choice => {
    const form =
      choice.enum?.map(name => `\`'${name}'\``).join(', ') ?? `${choice.type ?? 'older'} form`
    return choice.description!.replace(DEPRECATED, `Deprecated (${form}): `)
  })
  return [schema.description, ...notes]
}
