// Which of a configuration's rules sort.

import type { Configuration } from './eslint.ts'

import { tools } from '../tools/index.ts'
import { knownIdIn } from './plugins.ts'

export const SOURCE_FILE = /\.([cm]?[jt]sx?|astro|svelte|vue)$/
export const DATA_ENDINGS = ['.json', '.jsonc', '.json5', '.yaml', '.yml']

const KNOWN_IDS = new Set(tools.flatMap(tool => tool.ids))
const DATA_RULE = /^(json|jsonc|yml)\//

export function isDataFile(file: string): boolean {
  return DATA_ENDINGS.some(ending => file.endsWith(ending))
}

/** The rules that can be converted, and that sort the configuration's kind of file. */
export function convertibleRulesOf({
  file,
  plugins,
  rules,
}: Configuration): Record<string, unknown> {
  const entries = Object.entries(rules).filter(([id]) => {
    const knownId = knownIdIn(plugins, id)
    return KNOWN_IDS.has(knownId) && DATA_RULE.test(knownId) === isDataFile(file)
  })
  return Object.fromEntries(entries.sort(([left], [right]) => left.localeCompare(right, 'en-US')))
}

/** Equal for two configurations that sort alike. */
export function sortingOf(configuration: Configuration): string {
  return JSON.stringify(convertibleRulesOf(configuration))
}

export function hasConvertibleRules(configuration: Configuration): boolean {
  return Object.keys(convertibleRulesOf(configuration)).length > 0
}

export function soundsLikeSorter(name: string): boolean {
  return /sort|(?<!b)order/i.test(name)
}

/** The rules that seem to sort, and have no converter. */
export function unknownSortersOf({ plugins, rules }: Configuration): string[] {
  return Object.keys(rules).filter(
    id => soundsLikeSorter(id) && !KNOWN_IDS.has(knownIdIn(plugins, id)),
  )
}

export function notConverted(names: string[], where: string): string[] {
  return names.length > 0 ? [`Not converted, and still on in ${where}: ${names.join(', ')}.`] : []
}
