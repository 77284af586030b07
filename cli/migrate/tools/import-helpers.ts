import type { CustomGroup } from '../../../utils/options/group-entries.ts'
import type { Conversion, Converted, Tool } from '../tool.ts'
import type { Direction, Newlines } from './shared/import-ranks.ts'

import { ConfigError, suggest } from '../../../utils/options/config-error.ts'
import { compilePattern } from '../../../utils/options/patterns.ts'
import { arrayOf, BOOLEAN, objectOf, oneOrMany, STRING } from '../../../utils/options/schema.ts'
import { locale, unit } from './shared/comparisons.ts'
import { entryOf } from './shared/groups.ts'
import {
  BARRIER_NOTE,
  blankLinesBetween,
  DIRECTION,
  NESTED_REQUIRE,
  NEWLINES,
  ranksOf,
  restrict,
  SCOPE_NOTE,
  UNASSIGNED,
  UNRANKED,
} from './shared/import-ranks.ts'

interface Options {
  alphabetize?: { ignoreCase?: boolean; order?: Direction }
  groups?: (string | string[])[]
  newlinesBetween?: Newlines
}

const KINDS = ['absolute', 'module', 'parent', 'sibling', 'index']
const INSIDE = { always: 0, 'always-and-inside-groups': { min: 1 }, ignore: 'ignore', never: 0 }

function regexGroup(groupName: string): CustomGroup {
  const elementNamePattern = /^\/(.*)\/$/s.exec(groupName)?.[1]
  if (elementNamePattern === undefined) {
    const cure = `${suggest(groupName, [...KINDS, 'type'])} A pattern stands between slashes.`
    throw new ConfigError('groups', `names "${groupName}", which is no group. ${cure}`)
  }
  compilePattern(elementNamePattern, 'groups')
  return { elementNamePattern, groupName }
}

function customGroupsOf(listed: string[], hasTypes: boolean): CustomGroup[] {
  const byPath = [
    ...listed.filter(name => name !== 'type' && !KINDS.includes(name)).map(regexGroup),
    { elementNamePattern: '^/', groupName: 'absolute' },
  ]
  return [
    {
      groupName: 'unranked',
      matchesAstSelector: `${UNASSIGNED}, TSImportEqualsDeclaration, ${NESTED_REQUIRE}`,
    },
    ...(hasTypes ? [{ groupName: 'type', selector: 'type' }] : []),
    ...byPath.map(group => restrict(group, 'require')),
    ...byPath,
    { elementNamePattern: String.raw`^\.(?!/|\./|$)`, groupName: 'unranked' },
  ]
}

function convert([options = {}]: [Options?], { note }: Conversion): Converted {
  const { alphabetize = {}, groups = KINDS, newlinesBetween = 'ignore' } = options
  const { ignoreCase = false, order = 'ignore' } = alphabetize
  // Inside an inner array, `type` is accepted but has no effect.
  const hasTypes = groups.includes('type')
  const ranks = ranksOf(groups, KINDS).map(rank =>
    rank
      .filter(name => hasTypes || name !== 'type')
      .map(name => (name === 'module' ? 'external' : name)),
  )
  const requireRanks = ranks.map(rank =>
    rank.filter(name => name !== 'type').map(name => `require-${name}`),
  )
  const entries = [...ranks, ...requireRanks].filter(rank => rank.length > 0)
  note(SCOPE_NOTE)
  note(BARRIER_NOTE)
  if (newlinesBetween !== 'ignore')
    note('Blank lines are not checked beside an import that has no group, such as one from "..".')
  if (hasTypes && order !== 'ignore')
    note('A type import stays in the group "type" even where values come from the same path.')
  return {
    'sort-imports': [
      {
        // The tool's `ignoreCase` does not ignore case. It picks the locale's order, `a` before
        // `A`.
        ...(order === 'ignore'
          ? { type: 'unsorted' }
          : { ...(ignoreCase ? locale(false) : unit(false)), order }),
        alsoSort: ['require-chain'],
        customGroups: customGroupsOf(groups.flat(), hasTypes),
        groups: [...entries.map(rank => entryOf(rank)), UNRANKED],
        internalPattern: [],
        newlinesBetween: blankLinesBetween(newlinesBetween),
        newlinesInside: INSIDE[newlinesBetween],
      },
    ],
  }
}

export default {
  convert,
  ids: ['import-helpers/order-imports'],
  schemas: [
    objectOf({
      alphabetize: objectOf({ ignoreCase: BOOLEAN, order: DIRECTION }),
      groups: arrayOf(oneOrMany(STRING)),
      newlinesBetween: NEWLINES,
    }),
  ],
} satisfies Tool
