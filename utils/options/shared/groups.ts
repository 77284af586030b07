import type { CustomGroup, GroupEntry } from '../group-entries.ts'
import type { Declarations } from '../option.ts'
import type { Schema, Schemas } from '../schema.ts'

import { choice, option, schemasOf } from '../option.ts'
import { arrayOf, BOOLEAN, either, objectOf, oneOrMany, STRING } from '../schema.ts'
import { SPACING, spacingOptions } from './spacing.ts'

/** `sorting` has the options of comparison that a group can override. */
export function groupOptions(filters: Declarations, sorting: Declarations) {
  const { newlinesAroundMultiline } = spacingOptions
  const overrides = {
    ...schemasOf({ ...sorting, newlinesAroundMultiline }),
    newlinesAround: {
      ...SPACING,
      description: 'The blank lines between this group and any other, above or below it.',
    },
    newlinesInside: { ...SPACING, description: 'The blank lines inside this group.' },
  }
  return {
    customGroups: option<CustomGroup[]>(
      arrayOf(customGroupSchema(schemasOf(filters), overrides)),
      [],
      'Groups of your own, to list in `groups`.',
    ),
    customGroupsMatch: choice(
      ['first', 'longest'],
      'Which custom group wins: the first that matches, or the one whose `elementNamePattern` matches the most text.',
    ),
    groups: option<GroupEntry[]>(
      arrayOf(entrySchema(overrides)),
      [],
      'The groups, in their order.',
    ),
  }
}

function entrySchema(overrides: Schemas): Schema {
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
  const boundary = objectOf(schemasOf({ newlinesBetween: spacingOptions.newlinesBetween }), {
    required: ['newlinesBetween'],
  })
  return either(names, groupObject, boundary)
}

function customGroupSchema(filters: Schemas, overrides: Schemas): Schema {
  return objectOf(
    {
      anyOf: arrayOf(objectOf(filters), {
        description: 'Sets of filters, any one of which has to hold.',
      }),
      groupName: { ...STRING, description: 'The name to list in `groups`.' },
      groups: arrayOf(STRING, {
        description: 'Other custom groups, by which its members are ordered first.',
      }),
      ...filters,
      ...overrides,
    },
    { minProperties: 2, required: ['groupName'] },
  )
}
