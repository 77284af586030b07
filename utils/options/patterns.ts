import type { Matcher } from '../base/matcher.ts'
import type { Option } from './option.ts'
import type { Schema } from './schema.ts'

import { toArray } from '../base/collections.ts'
import { ConfigError, reasonOf } from './config-error.ts'
import { either, objectOf, oneOrMany, STRING } from './schema.ts'

export type Pattern = string | { flags?: string; pattern: string }
export type Patterns = Pattern | readonly Pattern[]

export function patternsSchema(more?: Record<string, Schema>): Schema {
  const withFlags = objectOf({ flags: STRING, pattern: STRING, ...more }, { required: ['pattern'] })
  return oneOrMany(either(STRING, withFlags))
}

export const PATTERNS = patternsSchema()

export function matcherOf(patterns: Patterns, name: string): Matcher {
  const expressions = toArray(patterns).map(pattern => compilePattern(pattern, name))
  return text => {
    for (const expression of expressions) {
      // With the `g` or `y` flag, a search starts where the last one ended.
      expression.lastIndex = 0
      if (expression.test(text)) return true
    }
    return false
  }
}

export function compilePattern(given: Pattern, name: string): RegExp {
  const { flags, pattern } = typeof given === 'string' ? { flags: '', pattern: given } : given
  try {
    return new RegExp(pattern, flags)
  } catch (error) {
    throw new ConfigError(
      name,
      `holds an invalid pattern (${reasonOf(error)}). Write a regular expression, not a glob, and escape special characters with a backslash.`,
    )
  }
}

export function patternOption(byDefault: Patterns, description: string): Option<Matcher> {
  return { description, default: byDefault, read: matcherOf, schema: PATTERNS }
}

/** An option that tests a subject by its texts. An empty string tests nothing. */
export function patternTest<Subject>(
  description: string,
  test: (subject: Subject, matches: Matcher) => boolean,
): Option<(subject: Subject) => boolean> {
  return {
    description,
    read(patterns: Patterns, name) {
      const matches = matcherOf(patterns, name)
      return subject => patterns === '' || test(subject, matches)
    },
    schema: PATTERNS,
  }
}
