import type { SortChoice } from '../group-entries.ts'
import type { Option } from '../option.ts'

import { choice, flag, option, schemasOf } from '../option.ts'
import { compilePattern } from '../patterns.ts'
import { arrayOf, objectOf, oneOrMany, STRING, words } from '../schema.ts'

const SORT_TYPES = [
  'alphabetical',
  'natural',
  'line-length',
  'custom',
  'unsorted',
  'subgroup-order',
  'code-unit',
  'widest-line',
]

const sequences: Option<Map<string, number>[]> = {
  description: 'Lists of names in their order. Elements whose names all belong to one follow it.',
  default: [],
  read: (given: string[][]) =>
    given.map(names => new Map(names.map(name => [name, names.indexOf(name)]))),
  schema: arrayOf(arrayOf(STRING)),
}

const nameReplacements: Option<((name: string) => string)[]> = {
  description: 'Rewrites each name before it is compared, as `String.prototype.replace` would.',
  default: [],
  read: (given: { flags?: string; pattern: string; replacement: string }[], name) =>
    given.map(each => {
      const expression = compilePattern(each, name)
      return text => text.replace(expression, each.replacement)
    }),
  schema: arrayOf(
    objectOf(
      { flags: STRING, pattern: STRING, replacement: STRING },
      { required: ['pattern', 'replacement'] },
    ),
  ),
}

export const comparisonOptions = {
  alphabet: option(
    STRING,
    '',
    "The characters in their order, for `type: 'custom'`. Under `'code-unit'`, those that go first.",
  ),
  ignoreCase: flag(true, 'Compare names in lower case.'),
  locales: option<string | string[]>(
    oneOrMany(STRING),
    'en-US',
    'The BCP 47 locales to compare in.',
  ),
  nameReplacements,
  numeric: flag(false, "Under `type: 'code-unit'`, compare runs of digits by their value."),
  order: choice(['asc', 'desc'], 'The direction.'),
  pathSegments: flag(
    false,
    'Compare names as paths, one segment at a time: `pkg`, `pkg/sub`, `pkg-other`.',
  ),
  sequences,
  specialCharacters: choice(
    ['keep', 'trim', 'remove'],
    'What to do with characters other than Latin letters: `trim` drops those at the start.',
  ),
}

/** The options that depend on a rule's own `sortBy` and values of `type`. */
export function sortOptions(sortBy: Option<unknown> | undefined, sortTypes: string[]) {
  const type = option(
    words(...SORT_TYPES, ...sortTypes),
    'alphabetical',
    'How elements are compared.',
  )
  const sortChoice = schemasOf({ order: comparisonOptions.order, type, ...(sortBy && { sortBy }) })
  const fallbackSort = option<SortChoice>(
    objectOf(sortChoice, { required: ['type'] }),
    { type: 'unsorted' },
    'How elements that tie are compared.',
  )
  return { fallbackSort, type }
}
