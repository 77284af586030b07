import type { Declarations, Given } from './option.ts'
import type { Schema } from './schema.ts'

import { ConfigError, quote, suggest } from './config-error.ts'
import { withoutUndefined } from './option.ts'
import { errorIn, isRecord } from './validate.ts'

const PATH = 'settings.perfectionist'

/** The options that `settings.perfectionist` can set for all rules at once. */
export const SETTABLE_OPTIONS = [
  'alphabet',
  'conventions',
  'fallbackSort',
  'ignoreCase',
  'locales',
  'markedOnly',
  'minElements',
  'newlinesBetween',
  'newlinesInside',
  'order',
  'partitionByComment',
  'partitionByNewLine',
  'safety',
  'sequences',
  'specialCharacters',
  'tsconfig',
  'type',
]

/** Whoever tries to turn safety off needs more than the list of its values. */
export function refuseSafetyOff(level: unknown, path: string): void {
  if (level !== false && level !== 'none' && level !== 'off') return
  throw new ConfigError(
    path,
    `is ${quote(level)}, but safety cannot be turned off: a fix must never break the program. Use "default" or "strict", and sort by hand what you know to be safe.`,
  )
}

/** Checks what holds for every rule. `alsoKnown` names the settings of 4.x. */
export function readSettings(
  given: unknown = {},
  alsoKnown: readonly string[],
  ruleOptions: Declarations,
): Given {
  if (!isRecord(given))
    throw new ConfigError(PATH, `is ${quote(given)}. It must be an object of options.`)
  const settings = withoutUndefined(given)
  for (const [key, value] of Object.entries(settings)) {
    if (SETTABLE_OPTIONS.includes(key) || alsoKnown.includes(key)) continue
    const cure = Object.hasOwn(ruleOptions, key)
      ? 'Move it into the options of each rule that it is for.'
      : suggest(key, SETTABLE_OPTIONS)
    throw new ConfigError(`${PATH}.${key}`, `is ${quote(value)}, but is not a setting. ${cure}`)
  }
  refuseSafetyOff(settings['safety'], `${PATH}.safety`)
  return settings
}

/** The settings that a rule takes and an options object leaves open. */
export function settingsFor(entry: Given, settings: Given, schemas: Record<string, Schema>): Given {
  const taken: Given = {}
  for (const [key, value] of Object.entries(settings)) {
    const schema = schemas[key]
    if (!schema || entry[key] !== undefined) continue
    const error = errorIn(value, schema, `${PATH}.${key}`)
    if (error) throw error
    taken[key] = value
  }
  return taken
}
