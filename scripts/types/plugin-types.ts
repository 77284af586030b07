// The text of dist/index.d.ts. It imports nothing, because ESLint 8 and oxlint bring no ESLint types.

import type { SortRule } from '../../utils/rule/define-sort-rule.ts'

import { configs, rules } from '../../index.ts'
import { optionSchemasOf } from '../../utils/rule/define-sort-rule.ts'
import { docComment, objectType, pascalCase } from './schema-type.ts'
import { braces, Shapes } from './shapes.ts'

const SURFACE = `interface Rule {
  create(context: unknown): Record<string, (node: unknown) => void>
  defaultOptions: [Record<string, unknown>]
  meta: {
    docs: { description: string; recommended: boolean; url: string }
    fixable: 'code'
    hasSuggestions: true
    messages: Record<string, string>
    schema: object
    type: 'suggestion'
  }
  name: string
}

type RuleEntries = Record<string, ['error', { order: 'asc' | 'desc'; type: string }]>

type RecommendedEntries = Record<string, ['error', { safety: 'strict'; type: 'natural'; [option: string]: unknown }]>

interface Recommended {
  rules: RecommendedEntries
  settings: { perfectionist: { conventions: true; safety: 'strict'; type: 'natural' } }
}

interface FlatConfig {
  name: string
  plugins: { perfectionist: Plugin }
  rules: RuleEntries
}

interface LegacyConfig {
  plugins: string[]
  rules: RuleEntries
}

interface Plugin {
  configs: typeof configs
  meta: typeof meta
  rules: typeof rules
}

export declare const meta: { name: string; namespace: string; version: string }

declare const plugin: Plugin
export default plugin`

export function pluginTypes(): string {
  const configMembers = Object.keys(configs).map(name => `'${name}': ${configType(name)}`)
  const ruleMembers = Object.values(rules).map(
    ({ name, meta }) => `${docComment([meta.docs.description])}'${name}': Rule`,
  )
  const shapes = new Shapes()
  const declarations = [
    SURFACE,
    `export declare const configs: ${braces(configMembers)}`,
    `export declare const rules: ${braces(ruleMembers)}`,
    ...shapes.resolve(Object.values(rules).map(rule => optionsType(rule, shapes))),
    // Without this, a declaration file exports all that it declares.
    'export {}\n',
  ]
  return declarations.join('\n\n')
}

function configType(name: string): string {
  const form = name.endsWith('-legacy') ? 'LegacyConfig' : 'FlatConfig'
  return configs[name]!.settings ? `Omit<${form}, 'rules'> & Recommended` : form
}

function optionsType(rule: SortRule, shapes: Shapes): string {
  const { name, defaultOptions } = rule
  const typeName = pascalCase(name)
  const entries = optionSchemasOf(rule).map(entry =>
    objectType(entry, [typeName.replace(/^Sort/, ''), 'Options'], shapes, defaultOptions[0]),
  )
  const comment = docComment([`The options objects of \`${name}\`.`])
  return `${comment}export type ${typeName}Options = Array<${entries.join(' | ')}>`
}
