// The options that rules have in common.

import type { Element, List, Spacing } from '../model.ts'
import type { Comment } from '../source/ast.ts'
import type { Filter } from './filters.ts'
import type { Declarations, Option, ValuesOf } from './option.ts'
import type { Patterns } from './patterns.ts'
import type { Schema } from './schema.ts'

import { directiveIn } from '../source/directives.ts'
import { choice, flag, option, schemasOf } from './option.ts'
import { compilePattern, matcherOf, PATTERNS } from './patterns.ts'
import { arrayOf, BOOLEAN, COUNT, either, objectOf, oneOrMany, STRING, words } from './schema.ts'
import { isRecord } from './validate.ts'

export interface SortChoice {
  order?: 'asc' | 'desc'
  sortBy?: string
  type?: string
}

export interface Overrides extends SortChoice {
  fallbackSort?: SortChoice
  newlinesAroundMultiline?: Spacing
  newlinesInside?: Spacing
}

export interface GroupObject extends Overrides {
  commentAbove?: string
  group: string | string[]
  pinned?: boolean
}

export type GroupEntry = GroupObject | string | string[] | { newlinesBetween: Spacing }

export interface CustomGroup extends Overrides {
  [filter: string]: unknown
  anyOf?: Record<string, unknown>[]
  groupName: string
  groups?: string[]
}

/** What the schemas of the shared options depend on. */
export interface Capabilities {
  conditions: Declarations
  filters: Declarations<Filter>
  sortBy: Option<unknown> | undefined
  sortTypes: string[]
}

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

export const SPACING = either(
  words('ignore'),
  COUNT,
  objectOf({ min: { ...COUNT, description: 'At least this many.' } }, { required: ['min'] }),
)

type CommentChoice = boolean | Patterns
type CommentTest = (comment: Comment) => boolean

function commentTest(given: CommentChoice = false, name: string): CommentTest {
  if (typeof given === 'boolean' || given === '') return () => given === true
  const matches = matcherOf(given, name)
  return comment => matches(comment.value.trim())
}

const COMMENT_CHOICE = either(BOOLEAN, PATTERNS)

const partitionByComment: Option<CommentTest | undefined> = {
  description:
    'Sort each run after a comment on its own: any comment, those that match, or by kind.',
  default: false,
  read(given: CommentChoice | { block?: CommentChoice; line?: CommentChoice }, name) {
    if (!given) return undefined
    const byKind = isRecord(given) && !('pattern' in given) ? given : { block: given, line: given }
    const block = commentTest(byKind.block, name)
    const line = commentTest(byKind.line, name)
    return comment => (comment.type === 'Block' ? block : line)(comment) && !directiveIn(comment)
  },
  schema: either(
    COMMENT_CHOICE,
    objectOf({ block: COMMENT_CHOICE, line: COMMENT_CHOICE }, { minProperties: 1 }),
  ),
}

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

const fixedOptions = {
  alphabet: option(
    STRING,
    '',
    "The characters in their order, for `type: 'custom'`. Under `'code-unit'`, those that go first.",
  ),
  customGroupsMatch: choice(
    ['first', 'longest'],
    'Which custom group wins: the first that matches, or the one whose `elementNamePattern` matches the most text.',
  ),
  ignoreCase: flag(true, 'Compare names in lower case.'),
  locales: option<string | string[]>(
    oneOrMany(STRING),
    'en-US',
    'The BCP 47 locales to compare in.',
  ),
  minElements: option<number>(
    { minimum: 0, type: 'integer' },
    2,
    'A list with fewer elements is not checked.',
  ),
  nameReplacements,
  newlinesAroundMultiline: option<Spacing | undefined>(
    SPACING,
    undefined,
    'Replaces `newlinesInside` beside an element that spans lines.',
  ),
  newlinesBetween: option<Spacing>(SPACING, 'ignore', 'The blank lines between two groups.'),
  newlinesInside: option<'newlinesBetween' | Spacing>(
    either(words('newlinesBetween'), SPACING),
    'newlinesBetween',
    "The blank lines inside a group. `'newlinesBetween'` means none, unless that option is `'ignore'`.",
  ),
  numeric: flag(false, "Under `type: 'code-unit'`, compare runs of digits by their value."),
  order: choice(['asc', 'desc'], 'The direction.'),
  partitionByComment,
  partitionByNewLine: flag(false, 'Sort each run between blank lines on its own.'),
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

export function sharedOptions({ conditions, filters, sortBy, sortTypes }: Capabilities) {
  const type = option(
    words(...SORT_TYPES, ...sortTypes),
    'alphabetical',
    'How elements are compared.',
  )
  const sortChoice = schemasOf({ order: fixedOptions.order, type, ...(sortBy && { sortBy }) })
  const fallbackSort = option<SortChoice>(
    objectOf(sortChoice, { required: ['type'] }),
    { type: 'unsorted' },
    'How elements that tie are compared.',
  )
  const overrides: Record<string, Schema> = {
    ...sortChoice,
    ...schemasOf({ fallbackSort, newlinesAroundMultiline: fixedOptions.newlinesAroundMultiline }),
    newlinesInside: { ...SPACING, description: 'The blank lines inside this group.' },
  }
  const names = oneOrMany(STRING, { minItems: 1 })
  const groupObject = objectOf(
    {
      commentAbove: {
        ...STRING,
        description: 'A comment to keep above this group of imports or exports.',
      },
      group: {
        ...names,
        description: 'The name of the group, or several that are sorted together.',
      },
      pinned: {
        ...BOOLEAN,
        description: 'Its members stay where they are, and no blank lines are checked beside them.',
      },
      ...overrides,
    },
    { minProperties: 2, required: ['group'] },
  )
  const boundary = objectOf(schemasOf({ newlinesBetween: fixedOptions.newlinesBetween }), {
    required: ['newlinesBetween'],
  })
  const customGroup = objectOf(
    {
      anyOf: arrayOf(objectOf(schemasOf(filters)), {
        description: 'Sets of filters, any one of which has to hold.',
      }),
      groupName: { ...STRING, description: 'The name to list in `groups`.' },
      groups: arrayOf(STRING, {
        description: 'Other custom groups, by which its members are ordered first.',
      }),
      ...schemasOf(filters),
      ...overrides,
    },
    { minProperties: 2, required: ['groupName'] },
  )
  return {
    ...fixedOptions,
    customGroups: option<CustomGroup[]>(
      arrayOf(customGroup),
      [],
      'Groups of your own, to list in `groups`.',
    ),
    fallbackSort,
    groups: option<GroupEntry[]>(
      arrayOf(either(names, groupObject, boundary)),
      [],
      'The groups, in their order.',
    ),
    type,
    useConfigurationIf: option<Record<string, unknown>>(
      objectOf(schemasOf(conditions)),
      {},
      'The lists that this options object is for. The first object that fits is used.',
    ),
  }
}

export type SharedOptions = Hooks &
  ValuesOf<ReturnType<typeof sharedOptions>> & {
    newlinesBetweenOverloadSignatures?: Spacing
    safety: 'default' | 'strict'
    sortBy?: string
  }

/** What older spellings ask for, and no option of today expresses. */
export interface Hooks {
  skips?(list: List): boolean
  sortsSpreads?: boolean
  tierOf?(element: Element): number
}

export const GROUPING_OPTIONS = [
  'customGroups',
  'customGroupsMatch',
  'newlinesAroundMultiline',
  'groups',
  'newlinesBetween',
  'newlinesInside',
  'partitionByComment',
  'partitionByNewLine',
  'useConfigurationIf',
] as const
