// The parts of the manual that come from the declarations of the rules.

import type { Schema, Schemas } from '../../utils/options/schema.ts'
import type { SortRule } from '../../utils/rule/define-sort-rule.ts'

import { RECOMMENDED_OPTIONS } from '../../recommended.ts'
import { rules } from '../../rules/index.ts'
import { defaultsOf, schemasOf } from '../../utils/options/option.ts'
import { isDeprecated } from '../../utils/options/schema.ts'
import { SETTABLE_OPTIONS } from '../../utils/options/settings.ts'
import { sharedOptions } from '../../utils/options/shared/index.ts'
import { commonConditions } from '../../utils/plan/conditions.ts'
import { commonFilters } from '../../utils/plan/filters.ts'
import { optionSchemasOf } from '../../utils/rule/define-sort-rule.ts'
import { code, literal, sentence, table } from './markdown.ts'

const FILTERS = commonFilters({ modifiers: [], selectors: [] })
const SHARED = sharedOptions({
  conditions: commonConditions,
  filters: FILTERS,
  sortBy: undefined,
  sortTypes: [],
})
const SHARED_NAMES = Object.keys(SHARED).sort()
const SHARED_DEFAULTS = defaultsOf(SHARED)

function isCurrent(schema: Schema): boolean {
  return !isDeprecated(schema)
}

function choicesOf(schema: Schema): Schema[] {
  return schema.anyOf?.filter(isCurrent).flatMap(choicesOf) ?? [schema]
}

function valuesOf(schema: Schema): string {
  const choices = choicesOf(schema)
  const takesPatterns = choices.some(({ properties }) => properties?.['pattern'])
  const names = choices.flatMap(({ enum: words, items, properties, type }) => {
    if (takesPatterns && (type === 'string' || items || properties?.['pattern'])) return 'pattern'
    if (items?.enum) return `array of ${valuesOf(items)}`
    if (properties && Object.keys(properties).length < 3)
      return code(`{ ${Object.keys(properties).join(', ')} }`)
    return words?.map(word => code(literal(word))) ?? type!
  })
  return [...new Set(names)].join(', ')
}

function optionTable(title: string, schemas: Schemas, defaults?: Record<string, unknown>): string {
  const defaultOf = (name: string): string =>
    defaults![name] === undefined ? '' : code(literal(defaults![name]))
  return table(
    [title, 'Values', ...(defaults ? ['Default'] : []), 'Meaning'],
    Object.entries(schemas)
      .filter(([, schema]) => isCurrent(schema))
      .sort(([left], [right]) => left.localeCompare(right, 'en'))
      .map(([name, schema]) => [
        code(name),
        valuesOf(schema),
        ...(defaults ? [defaultOf(name)] : []),
        schema.description!,
      ]),
  )
}

function without(schemas: Schemas = {}, others: object): Schemas {
  return Object.fromEntries(Object.entries(schemas).filter(([name]) => !(name in others)))
}

export function sharedTables(): string[] {
  return [
    optionTable('Option', schemasOf(SHARED), SHARED_DEFAULTS),
    optionTable('Filter of a custom group', schemasOf(FILTERS)),
    optionTable('Key of `useConfigurationIf`', schemasOf(commonConditions)),
    sentence('These can be set for all rules in `settings.perfectionist`:', SETTABLE_OPTIONS),
  ]
}

export function ruleTables(rule: SortRule): string[] {
  const [defaults] = rule.defaultOptions
  const options = optionSchemasOf(rule)[0]!.properties!
  const customGroup =
    options['customGroups'] && choicesOf(options['customGroups'])[0]!.items!.properties!
  const { modifiers, selector, ...filters } = customGroup?.['anyOf']!.items!.properties ?? {}
  const taken = SHARED_NAMES.filter(name => name in options)
  const lacked = SHARED_NAMES.filter(name => !(name in options))
  const changed = taken.filter(name => literal(defaults[name]) !== literal(SHARED_DEFAULTS[name]))
  const conditions = Object.entries(options['useConfigurationIf']?.properties ?? {}).filter(
    ([name, { description }]) => description !== schemasOf(commonConditions)[name]?.description,
  )
  const shared = 'the [shared options](../options.md)'
  return [
    lacked.length > taken.length
      ? sentence(`Of ${shared} it takes`, taken)
      : sentence(`It takes ${shared}, except`, lacked) || `It takes ${shared}.`,
    optionTable('Option', without(options, SHARED), defaults),
    sentence(
      'Further values of `type`:',
      options['type']?.enum?.filter(type => !SHARED.type.schema.enum!.includes(type)),
    ),
    sentence('Selectors:', selector && choicesOf(selector)[0]!.examples),
    sentence('Modifiers:', modifiers && choicesOf(modifiers.items!)[0]!.examples),
    sentence(
      'Further filters of a custom group:',
      Object.keys(without(filters, FILTERS)).filter(name => isCurrent(filters[name]!)),
    ),
    optionTable('Key of `useConfigurationIf`', Object.fromEntries(conditions)),
    ...changed.map(name => `${code(name)} defaults to ${code(literal(defaults[name]))}.`),
  ]
}

export function ruleIndex(): string[] {
  const rows = Object.values(rules).map(({ name, meta: { docs } }) => [
    `[${code(name)}](docs/rules/${name}.md)`,
    docs.description,
    name in RECOMMENDED_OPTIONS ? 'yes' : '',
    docs.recommended ? 'yes' : '',
  ])
  return [table(['Rule', 'What it does', 'In `recommended`', 'In the other configs'], rows)]
}
