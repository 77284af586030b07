// Which of a configuration's rules sort.

import type { Configuration } from './eslint.ts'

import { memoize } from '../../../utils/base/memoize.ts'
import { isDataFile, isSourceFile } from '../../files.ts'
import { isOwnRule, ruleNameOf } from '../../rule-ids.ts'
import { tools } from '../tools/index.ts'
import { knownIdIn } from './plugins.ts'

const KNOWN_IDS = new Set(tools.flatMap(tool => tool.ids))
/** A quick first test, since each rule of each file is looked at. */
const KNOWN_NAMES = new Set([...KNOWN_IDS].map(ruleNameOf))
const EXTERNAL_IDS = tools.flatMap(tool => (tool.isExternal ? tool.ids : []))
const DATA_RULE = /^(json|jsonc|yml)\//

/** The rules that can be converted, and that sort the configuration's kind of file. */
export const convertibleRulesOf = memoize(({ file, plugins, rules }: Configuration) => {
  const entries = Object.entries(rules).filter(([id]) => {
    if (!KNOWN_NAMES.has(ruleNameOf(id))) return false
    const knownId = knownIdIn(plugins, id)
    return KNOWN_IDS.has(knownId) && (DATA_RULE.test(knownId) ? isDataFile : isSourceFile)(file)
  })
  return Object.fromEntries(entries.sort(([left], [right]) => left.localeCompare(right, 'en-US')))
})

/** Equal for two configurations that sort alike. */
export function sortingOf(configuration: Configuration): string {
  return JSON.stringify(convertibleRulesOf(configuration))
}

/** The same for the tools other than ESLint alone. */
export function externalSortingOf({ rules }: Configuration): string {
  return EXTERNAL_IDS.map(id => (rules[id] ? id + JSON.stringify(rules[id]) : '')).join('')
}

export function hasConvertibleRules(configuration: Configuration): boolean {
  return Object.keys(convertibleRulesOf(configuration)).length > 0
}

export function soundsLikeSorter(name: string): boolean {
  return /sort|(?<!b)order/i.test(name)
}

/** The rules that seem to sort, and have no converter or are on for files that no entry reaches. */
export function unconvertedIn(configurations: Configuration[]): string[] {
  const converted = new Set(configurations.flatMap(each => Object.keys(convertibleRulesOf(each))))
  const names = new Map<string, string>()
  for (const { file, plugins, rules } of configurations) {
    for (const id of Object.keys(rules).filter(soundsLikeSorter)) {
      if (isOwnRule(plugins, id) || names.has(id)) continue
      if (!converted.has(id)) names.set(id, id)
      // The entry for code has no `files`, but those for data reach only the usual endings.
      else if (DATA_RULE.test(knownIdIn(plugins, id)) && !isSourceFile(file) && !isDataFile(file))
        names.set(id, `${id} (for ${file})`)
    }
  }
  return [...names.values()]
}

export function notConverted(names: string[], where: string): string[] {
  const listed = [...new Set(names)].join(', ')
  return listed ? [`Not converted, and still on in ${where}: ${listed}.`] : []
}
