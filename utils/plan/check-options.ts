import type { DeclaredOptions } from './declare-options.ts'
import type { RuleDefinition } from './rule-definition.ts'

import { ConfigError, quote } from '../options/config-error.ts'
import { objectOf } from '../options/schema.ts'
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
    if ('safety' in entry)
      throw new ConfigError(
        'safety',
        `is ${quote(entry['safety'])}, but is not an option of a rule. Move it to settings.perfectionist.`,
      )
    // A key that is set to `undefined` has to exist too.
    const path = given.length > 1 ? place : ''
    const unknown = Object.keys(entry).find(key => !Object.hasOwn(schemas, key))
    const error =
      unknown === undefined
        ? errorIn(entry, objectOf(schemas), path)
        : unknownOption(`${path && `${path}.`}${unknown}`, unknown, entry[unknown], schemas)
    if (error) throw error
  })
}
