import type { Matcher } from '../../utils/base/matcher.ts'
import type { GroupEntry } from '../../utils/options/group-entries.ts'
import type { Option, ValuesOf } from '../../utils/options/option.ts'
import type { Patterns } from '../../utils/options/patterns.ts'
import type { SharedOptions } from '../../utils/options/shared/index.ts'

import { ConfigError } from '../../utils/options/config-error.ts'
import { groupObjectOf, namesIn } from '../../utils/options/group-entries.ts'
import { choice, flag, option, someOf } from '../../utils/options/option.ts'
import { matcherOf, patternOption, PATTERNS } from '../../utils/options/patterns.ts'
import { arrayOf } from '../../utils/options/schema.ts'
import { tsconfig } from '../../utils/options/tsconfig.ts'
import { dependencyMode } from '../shared/options.ts'

const partitionOrder: Option<Matcher[] | undefined> = {
  description:
    'Patterns for the comments of `partitionByComment`, in the order of their sections. Other sections go last, and imports above the first comment are not sorted.',
  read: (titles: Patterns[], name) => titles.map(title => matcherOf(title, name)),
  schema: arrayOf(PATTERNS),
}

export const options = {
  ...dependencyMode,
  alsoSort: someOf(
    ['require-chain'],
    "Sort declarations of `require('a').b` and `require('a')()` too.",
  ),
  environment: choice(['node', 'bun'], 'Whose built-in modules count as `builtin`.'),
  internalPattern: patternOption(['^~/.+', '^@/.+', '^#.+'], 'The paths that count as `internal`.'),
  maxLineLength: option<number | undefined>(
    { minimum: 1, type: 'integer' },
    undefined,
    'Under `line-length`, a longer import of several names is measured by its path.',
  ),
  mergeDuplicates: flag(false, 'Join the statements that import from one path.'),
  partitionByStatement: flag(true, 'Split the list at other statements.'),
  partitionOrder,
  sortBy: choice(['path', 'specifier'], 'Compare the path, or the first imported name.'),
  sortSideEffects: flag(false, "Sort `import 'path'` like any other import."),
  tsconfig,
  typeImportStyle: choice(
    ['preserve', 'separate', 'inline'],
    'Write types as `import type { A }` (`separate`) or as `import { type A }` (`inline`).',
  ),
}

export type Options = ValuesOf<typeof options> & {
  /** The side-effect selectors whose imports may move to their group. */
  released?: string[]
}

export const defaults: Partial<SharedOptions> = {
  groups: [
    'type-import',
    ['value-builtin', 'value-external'],
    'type-internal',
    'value-internal',
    ['type-parent', 'type-sibling', 'type-index'],
    ['value-parent', 'value-sibling', 'value-index'],
    'ts-equals-import',
    'unknown',
  ],
  newlinesBetween: 1,
  newlinesInside: 0,
}

function isSideEffectName(name: string): boolean {
  return name === 'side-effect' || name === 'side-effect-style'
}

function keepSideEffectOrder(entry: GroupEntry): GroupEntry {
  const names = namesIn(entry)
  if (!names.some(isSideEffectName)) return entry
  if (!names.every(isSideEffectName)) {
    throw new ConfigError(
      'groups',
      `sorts side effects among other imports in ${JSON.stringify(names)}. Give them an entry of their own, or set "sortSideEffects".`,
    )
  }
  return { ...groupObjectOf(entry), type: 'unsorted' }
}

export function refine(
  merged: Options & SharedOptions,
  given: Partial<SharedOptions>,
): Partial<Options & SharedOptions> {
  if (merged.partitionOrder && !merged.partitionByComment) {
    throw new ConfigError(
      'partitionOrder',
      'has no sections to order. Set "partitionByComment" to the comments that open them.',
    )
  }
  // Unlike other rules, this one lets a custom group's overrides apply inside an array of one.
  const groups = merged.groups.map(entry =>
    Array.isArray(entry) && entry.length === 1 ? entry[0]! : entry,
  )
  return {
    groups: merged.sortSideEffects ? groups : groups.map(keepSideEffectOrder),
    released: groups
      .flat()
      .filter(entry => typeof entry === 'string')
      .filter(isSideEffectName),
    ...(merged.partitionByNewLine && {
      newlinesBetween: given.newlinesBetween ?? 'ignore',
      newlinesInside: given.newlinesInside ?? 'ignore',
    }),
  }
}
