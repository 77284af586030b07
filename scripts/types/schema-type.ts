// JSON schema -> the text of a TypeScript type.

import type { Schema } from '../../utils/options/schema.ts'
import type { Path, Shapes } from './shapes.ts'

import { PATTERNS } from '../../utils/options/patterns.ts'

const DEPRECATED = /^Deprecated\W\s*/

/** Names for the types of the keys whose own names would say too little. */
const NAME_BY_KEY: Record<string, string> = {
  anyOf: 'Filters',
  block: 'CommentPatterns',
  declarationCommentMatchesPattern: 'ScopedPatterns',
  type: 'SortType',
}

/** Names for the objects in lists and unions, by a key that tells them apart. */
const NAME_BY_INNER_KEY: Record<string, string> = {
  group: 'GroupWithOptions',
  groupName: 'CustomGroup',
  min: 'MinimumLines',
  pattern: 'PatternObject',
  replacement: 'NameReplacement',
  scope: 'ScopedPattern',
}

export function objectType(
  schema: Schema,
  path: Path,
  shapes: Shapes,
  defaults: Record<string, unknown> = {},
): string {
  const { additionalProperties, properties = {}, required = [] } = schema
  const member = (key: string, name: string, value: Schema): string => {
    // An editor strikes out keys, never values, so a deprecated object hands its tag to its keys.
    const tag = deprecationOf(value) ?? deprecationOf(schema)
    const type = typeOf(value, [...path, NAME_BY_KEY[name] ?? pascalCase(name)], shapes)
    return `${docComment([...proseOf(value), defaultTag(defaults[name]), tag])}${key}: ${type}`
  }
  const members = Object.entries(properties).map(([name, value]) =>
    member(required.includes(name) ? name : `${name}?`, name, value),
  )
  if (additionalProperties) members.push(member('[name: string]', 'value', additionalProperties))
  return shapes.refer(members, additionalProperties ? [...path, 'ValuesByName'] : path)
}

export function pascalCase(name: string): string {
  return name.replaceAll(/(?:^|-)(.)/g, (_, first: string) => first.toUpperCase())
}

export function docComment(paragraphs: (string | undefined)[]): string {
  // A tag starts a part of its own, so it needs no blank line.
  const lines = paragraphs
    .filter(Boolean)
    .join('\n\n')
    .replaceAll('\n\n@', '\n@')
    .replaceAll('*/', '*\\/')
  if (!lines.includes('\n')) return lines && `/** ${lines} */\n`
  return `/**\n${lines.replaceAll(/^/gm, ' * ').replaceAll(/ $/gm, '')}\n */\n`
}

function typeOf(schema: Schema, path: Path, shapes: Shapes): string {
  if (schema.type === 'object') return objectType(schema, path, shapes)
  const isPatterns = JSON.stringify(schema.anyOf) === JSON.stringify(PATTERNS.anyOf)
  return shapes.refer(spellOut(schema, path, shapes), isPatterns ? ['', 'Patterns'] : path)
}

function spellOut(schema: Schema, path: Path, shapes: Shapes): string {
  const choiceType = (choice: Schema): string =>
    docComment([deprecationOf(choice)]).replace(/\n$/, ' ') + spellOut(choice, path, shapes)
  if (schema.anyOf) return [...new Set(schema.anyOf.map(choiceType))].join(' | ')
  const names = schema.enum ?? schema.examples
  if (names) return names.map(name => JSON.stringify(name)).join(' | ') || 'never'
  if (schema.type === 'array') return `Array<${spellOut(schema.items ?? {}, path, shapes)}>`
  if (schema.type !== 'object')
    return schema.type === 'integer' ? 'number' : (schema.type ?? 'unknown')
  const key = schema.properties?.scope ? 'scope' : schema.required?.at(-1)
  const name = NAME_BY_INNER_KEY[key ?? ''] ?? `${path.at(-1)}Object`
  return objectType(schema, [...path, name], shapes)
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
