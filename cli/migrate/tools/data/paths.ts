// An options object of eslint-plugin-jsonc and eslint-plugin-yml, which picks lists by their path.

import type { Schema, Schemas } from '../../../../utils/options/schema.ts'
import type { Converted, RuleOptions } from '../../tool.ts'

import { compilePattern } from '../../../../utils/options/patterns.ts'
import { arrayOf, either, objectOf, STRING } from '../../../../utils/options/schema.ts'

/** `patternName` is the key under which an item of an `order` list has its pattern. */
export function pathSchema(patternName: string, comparison: Schemas, more: Schemas): Schema {
  const order = objectOf(comparison)
  const item = either(STRING, objectOf({ order, [patternName]: STRING }))
  return objectOf(
    { ...more, order: either(order, arrayOf(item, { uniqueItems: true })), pathPattern: STRING },
    { required: ['pathPattern', 'order'] },
  )
}

/** Lists at no path of these are left alone. */
export function byPath<Given extends { pathPattern: string }>(
  given: Given[],
  optionsFor: (each: Given) => RuleOptions,
): Converted {
  const entries = given.map(each => {
    compilePattern(each.pathPattern, 'pathPattern')
    // To us an empty pattern is no condition, and would not reach into package.json.
    const pathMatchesPattern = each.pathPattern || '^'
    return { ...optionsFor(each), useConfigurationIf: { pathMatchesPattern } }
  })
  return entries.length > 0 ? { 'sort-data': [...entries, { type: 'unsorted' }] } : {}
}
