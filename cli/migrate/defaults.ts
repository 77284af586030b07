import { isDeepStrictEqual } from 'node:util'

import type { RuleOptions } from './tool.ts'

import { rules } from '../../index.ts'
import { withoutUndefined } from '../../utils/options/option.ts'
import { isRecord } from '../../utils/options/validate.ts'

/** What a rule takes for the options that this entry leaves out. */
export function defaultsFor(name: string, entry: RuleOptions): RuleOptions {
  const [defaults] = rules[name as keyof typeof rules].defaultOptions
  return name === 'sort-imports' && entry['partitionByNewLine']
    ? { ...defaults, newlinesBetween: 'ignore', newlinesInside: 'ignore' }
    : defaults
}

/**
 * The shortest options objects that mean, under `settings.perfectionist`, what these mean without it.
 * So a default is written out where a setting would replace it.
 */
export function withoutDefaults(
  name: string,
  entries: RuleOptions[],
  settings: unknown,
): RuleOptions[] {
  const complete = entries.some(isUnconditional) ? entries : [...entries, {}]
  const stripped = complete.map(entry => {
    const defaults = defaultsFor(name, entry)
    const implied: RuleOptions = {
      ...defaults,
      ...(isRecord(settings) && withoutUndefined(settings)),
    }
    // These two add no report, so what the settings say of them stands.
    const { conventions, safety } = implied
    const options: RuleOptions = {
      ...entry,
      ...defaults,
      conventions,
      safety,
      ...withoutUndefined(entry),
    }
    if (repeatsNewlinesBetween(options) && implied['newlinesInside'] === 'newlinesBetween')
      delete options['newlinesInside']
    return Object.fromEntries(
      Object.entries(options).filter(
        ([key, value]) => value !== undefined && !isDeepStrictEqual(value, implied[key]),
      ),
    )
  })
  // An empty object at the end says what the rule does anyway.
  return stripped.slice(0, stripped.findLastIndex(entry => Object.keys(entry).length > 0) + 1)
}

export function isUnconditional({ useConfigurationIf = {} }: RuleOptions): boolean {
  return isDeepStrictEqual(useConfigurationIf, {})
}

/** Whether `newlinesInside` is what it would be if it followed `newlinesBetween`. */
function repeatsNewlinesBetween({ newlinesBetween, newlinesInside }: RuleOptions): boolean {
  return newlinesInside === (newlinesBetween === 'ignore' ? 'ignore' : 0)
}
