import type { Converted, Tool } from '../../tool.ts'
import type { Options } from './options.ts'

import { unit } from '../shared/comparisons.ts'
import { escapeRegExp } from '../shared/escape.ts'
import { layoutOf, LEFT_ALONE, REQUIRES_LEFT_ALONE } from '../shared/layout.ts'
import { withoutNulls } from '../shared/lenient-json.ts'
import { PINNED_REQUIRES, REQUIRES_NOTE } from '../shared/other-code.ts'
import { dotPathGroups } from './dot-paths.ts'
import { convertGroups } from './groups.ts'
import { check, PATH_SELECTORS, SCHEMA } from './options.ts'

/** What stays in place depends on which side-effect imports may move. */
function pinnedBeside(
  listed: string[],
  sortSideEffects = false,
): { customGroups: object[]; groups: object[] } {
  if (sortSideEffects || listed.includes('side-effect')) return REQUIRES_LEFT_ALONE
  // A custom group would take the style sheets too.
  if (listed.includes('side-effect-style'))
    return {
      ...REQUIRES_LEFT_ALONE,
      groups: [{ group: 'side-effect', pinned: true }, PINNED_REQUIRES],
    }
  return LEFT_ALONE
}

export default {
  convert([given = true]: [(boolean | Options)?], { note }): Converted {
    if (!given) return {}
    const options = given === true ? {} : given
    check(options)
    const {
      ignoreCase = true,
      internalPattern,
      order,
      partitionByComment,
      partitionByNewline,
      sortSideEffects,
    } = options
    note('Remove `sortImports` from the oxfmt configuration: `eslint --fix` does its work now.')
    const { customGroups, tiers } = convertGroups(options, note)
    const { groups, newlinesBetween } = layoutOf(tiers)
    const listed = tiers.flatMap(({ names }) => names)
    const pinned = pinnedBeside(listed, sortSideEffects)
    // Only then can two imports of one path be in different groups of an entry.
    const breaksTies = tiers.some(
      ({ names }) =>
        names.length > 1 && !names.every(name => [...PATH_SELECTORS, 'unknown'].includes(name)),
    )

    if (!sortSideEffects && !listed.includes('side-effect'))
      note(
        'No import crosses a side-effect import that stays in place, and blank lines beside one are not checked.',
      )
    if (listed.some(name => /(?:^|-)(?:builtin|external)$/.test(name)))
      note('A `bun:` path counts as external, not as built-in, and an absolute path as neither.')
    const selectors = [
      ...listed.filter(name => /(?:default|named|wildcard)-/.test(name)),
      ...customGroups.map(group => String(group['selector'])),
    ]
    if (selectors.some(name => /(?:external|sibling)$/.test(name)))
      note(
        'In a custom group, or after `default`, `named` or `wildcard`, `external` also takes built-ins, and `sibling` takes `./index`. In a custom group, a path such as `.prisma/client` is `external`.',
      )
    note(REQUIRES_NOTE)
    note('An `oxfmt-ignore` comment on an import has to become an `eslint-disable` comment.')
    return {
      'sort-imports': [
        {
          ...unit(ignoreCase),
          customGroups: [...pinned.customGroups, ...customGroups, ...dotPathGroups(listed)],
          fallbackSort: breaksTies ? { order: 'asc', type: 'subgroup-order' } : undefined,
          groups: [...groups, ...pinned.groups],
          internalPattern: internalPattern?.map(prefix => `^${escapeRegExp(prefix)}`),
          newlinesBetween: partitionByNewline ? 'ignore' : newlinesBetween,
          numeric: true,
          order,
          partitionByComment,
          partitionByNewLine: partitionByNewline,
          sortSideEffects,
        },
      ],
    }
  },
  ids: ['oxfmt/sortImports'],
  isExternal: true,
  normalize: withoutNulls,
  schemas: [SCHEMA],
} satisfies Tool
