import fs from 'node:fs'

import type { Entry } from '../../migrate/command/print/entries.ts'
import type { RuleOptions } from '../../migrate/tool.ts'

import { isFile } from '../../../utils/base/files.ts'
import { ruleNameOf } from '../../rule-ids.ts'

/** What it takes to turn the rules on in one linter. */
export interface Setup {
  /** What the user has to add, where the configuration cannot be edited. */
  byHand?: string
  notes: string[]
  /** The new text of each file that changes. */
  texts: Map<string, string>
}

export function readIfThere(file: string): string | undefined {
  return isFile(file) ? fs.readFileSync(file, 'utf8') : undefined
}

/** A converted rule goes before a learned one. */
export function rulesUnder(
  prefix: string,
  converted: Entry['rules'],
  learned: Record<string, object[]>,
): Entry['rules'] {
  const rules: Entry['rules'] = {}
  for (const [name, options] of Object.entries(learned))
    rules[`${prefix}/${name}`] = ['error', ...(options as RuleOptions[])]
  for (const [id, rule] of Object.entries(converted))
    if (rule === 'off') rules[id] = rule
    else rules[`${prefix}/${ruleNameOf(id)}`] = rule
  // After a bare severity, a linter would keep the options of `recommended`.
  for (const [id, rule] of Object.entries(rules))
    if (rule !== 'off' && rule.length === 1) rules[id] = [rule[0], {}]
  return Object.fromEntries(
    Object.entries(rules).sort(([left], [right]) => (left < right ? -1 : 1)),
  )
}

/** The file of rules is there already if an earlier run left the loading to the user. */
export function withRulesFile(file: string, text: string): Map<string, string> {
  const before = readIfThere(file)
  if (before === undefined) return new Map([[file, text]])
  if (before.includes('eslint-plugin-perfectionist') && before.includes('recommended'))
    return new Map()
  throw new Error(`${file} is in the way of the file that "init" writes. Rename it.`)
}
