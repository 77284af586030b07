// A long value that stands twice in an entry becomes a constant.

import type { ConvertResult } from '../../index.ts'
import type { RuleOptions } from '../../tool.ts'

import { isRecord } from '../../../../utils/options/validate.ts'
import { unusedName } from '../../tools/shared/names.ts'

type Rules = ConvertResult['rules']

export interface SharedValue {
  /** The option that it is the value of. */
  key: string
  name: string
  value: unknown
}

/** The key under which an options object holds those that are printed as `...comparison`. */
export const SPREAD = '...'

const SHORTEST = 40
const COMPARISON = ['alphabet', 'ignoreCase', 'locales', 'numeric', 'type']

/** Sets the options of comparison apart, where several objects have the same. */
export function withSharedComparisons(rules: Rules): Rules {
  const comparisonOf = (options: object) =>
    Object.fromEntries(Object.entries(options).filter(([key]) => COMPARISON.includes(key)))
  const all = optionsIn(rules).map(options => JSON.stringify(comparisonOf(options)))
  const apart = (options: RuleOptions): RuleOptions => {
    const json = JSON.stringify(comparisonOf(options))
    if (json.length < SHORTEST || all.indexOf(json) === all.lastIndexOf(json)) return options
    const rest = Object.entries(options).filter(([key]) => !COMPARISON.includes(key))
    if (rest.length === 0) return options
    return { [SPREAD]: comparisonOf(options), ...Object.fromEntries(rest) }
  }
  return Object.fromEntries(
    Object.entries(rules).map(([id, rule]): [string, Rules[string]] => {
      if (rule === 'off') return [id, rule]
      const [severity, ...options] = rule
      return [id, [severity, ...options.map(apart)]]
    }),
  )
}

function optionsIn(rules: Rules): RuleOptions[] {
  return Object.values(rules).flat().filter(isRecord)
}

/** By their JSON. A value comes after those inside it. */
export function sharedValuesIn(rules: Rules): Map<string, SharedValue> {
  const seen = new Map<string, { isRepeated: boolean; key: string; value: unknown }>()
  const visit = (value: unknown, key: string): void => {
    const json = JSON.stringify(value) ?? ''
    const earlier = seen.get(json)
    if (earlier) {
      earlier.isRepeated = true
      return
    }
    if (isRecord(value)) for (const [name, item] of Object.entries(value)) visit(item, name)
    if (Array.isArray(value))
      for (const item of value) visit(item, key === 'customGroups' ? 'group' : '')
    if (key && json.length >= SHORTEST) seen.set(json, { isRepeated: false, key, value })
  }
  for (const options of optionsIn(rules)) visit(options, 'options')

  const shared = new Map<string, SharedValue>()
  for (const [json, { isRepeated, key, value }] of seen) {
    if (!isRepeated) continue
    const taken = [...shared.values()].map(({ name }) => name)
    const name = unusedName(stemOf(key, value), taken, '')
    shared.set(json, { name, key, value })
  }
  return shared
}

/** A group is named as in `aliasGroup`, and a list of them for its first, as in `staticFirst`. */
function stemOf(key: string, value: unknown): string {
  if (key === SPREAD) return 'comparison'
  const [word]: unknown[] = isRecord(value) ? [value['groupName']] : [value].flat()
  if (typeof word !== 'string' || !/^[a-z]+$/.test(word)) return key
  return { group: `${word}Group`, groups: `${word}First` }[key] ?? key
}
