import type { Declarations } from '../options/option.ts'
import type { Schema, Schemas } from '../options/schema.ts'
import type { Condition } from './conditions.ts'
import type { Filter, Vocabulary } from './filters.ts'
import type { RuleDefinition } from './rule-definition.ts'

import { schemasOf, withoutUndefined } from '../options/option.ts'
import { arrayOf, objectOf } from '../options/schema.ts'
import { sharedOptions } from '../options/shared/index.ts'
import { commonConditions } from './conditions.ts'
import { commonFilters } from './filters.ts'
import { withV4Schemas } from './v4/schemas.ts'

/** All the options of one rule: its own and the shared ones. */
export interface DeclaredOptions {
  /** Also has the shared options that the rule lacks: the pipeline reads their defaults. */
  all: Declarations
  conditions: Record<string, Condition>
  options: Declarations
  /** By option name, with the 4.x spellings. */
  schemas: Record<string, Schema>
}

export function declareOptions(rule: RuleDefinition): DeclaredOptions {
  const conditions = withoutUndefined({ ...commonConditions, ...rule.conditions }) as Record<
    string,
    Condition
  >
  const filters = filtersOf(rule, rule)
  const sortTypes = Object.keys(rule.sortTypes ?? {})
  const all: Declarations = {
    ...sharedOptions({ conditions, filters, sortBy: rule.options?.['sortBy'], sortTypes }),
    ...rule.options,
  }
  for (const [name, value] of Object.entries(rule.defaults ?? {}))
    all[name] = { ...all[name]!, default: value }
  const lacked: readonly string[] = rule.without ?? []
  const options = Object.fromEntries(Object.entries(all).filter(([name]) => !lacked.includes(name)))
  return {
    all,
    conditions,
    options,
    schemas: withV4Schemas(rule.name, schemasOf(options)),
  }
}

/** The forms that an options object may take. The manual and the published types are made from these. */
export function entrySchemasOf(rule: RuleDefinition, { schemas }: DeclaredOptions): Schema[] {
  return (
    rule.needsOneOf?.map(name => objectOf(schemas, { required: [name] })) ?? [objectOf(schemas)]
  )
}

/** What the linter gets. It names and describes the options, and leaves their values to `checkOptions`. */
export function outlineOf({ schemas }: DeclaredOptions): Schema {
  const properties: Schemas = {}
  for (const [name, { description }] of Object.entries(schemas)) properties[name] = { description }
  return arrayOf({ properties })
}

export function filtersOf(
  { filters }: RuleDefinition,
  vocabulary: Vocabulary,
): Declarations<Filter> {
  return withoutUndefined({ ...commonFilters(vocabulary), ...filters }) as Declarations<Filter>
}
