import type { DeclaredOptions } from './declare-options.ts'
import type { RuleDefinition } from './rule-definition.ts'

import { ConfigError, quote } from '../options/config-error.ts'
import { objectOf } from '../options/schema.ts'
import { refuseSafetyOff } from '../options/settings.ts'
import { errorIn, isRecord, repeats, unknownOption } from '../options/validate.ts'

/** Throws on options objects that miss the rule's schema. */
export function checkOptions(
  rule: RuleDefinition,
  { schemas }: DeclaredOptions,
  given: readonly unknown[],
): void {
  if (rule.takesOneOptionsObject && given.length > 1)
    throw new ConfigError(
      'options[1]',
      `is ${quote(given[1])}, but this rule takes one options object. Merge them into one.`,
    )
  given.forEach((entry, index) => {
    const place = `options[${index}]`
    if (!isRecord(entry))
      throw new ConfigError(
        place,
        `is ${quote(entry)}. It must be an object, such as { type: "natural" }.`,
      )
    if (repeats(given, index))
      throw new ConfigError(place, `is ${quote(entry)}, like one before it. Keep one of them.`)
    const path = given.length > 1 ? place : ''
    const pathTo = (key: string): string => (path ? `${path}.${key}` : key)
    refuseSafetyOff(entry['safety'], pathTo('safety'))
    // A key that is set to `undefined` has to exist too.
    const unknown = Object.keys(entry).find(key => !Object.hasOwn(schemas, key))
    const error =
      unknown === undefined
        ? errorIn(entry, objectOf(schemas), path)
        : unknownOption(pathTo(unknown), unknown, entry[unknown], schemas)
    if (error) throw error
  })
}
