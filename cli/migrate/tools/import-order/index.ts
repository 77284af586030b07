import type { CustomGroup } from '../../../../utils/options/group-entries.ts'
import type { Conversion, Converted, Tool } from '../../tool.ts'
import type { Model } from './model.ts'
import type { Options } from './options.ts'
import type { Rank } from './spacing.ts'

import { NESTED_REQUIRE, UNASSIGNED, UNRANKED } from '../shared/import-ranks.ts'
import { pathComparison } from './comparison.ts'
import { ALIAS, typeGroups, valueGroups } from './members.ts'
import { modelOf } from './model.ts'
import { convertNamed } from './named.ts'
import { noteDifferences } from './notes.ts'
import { checkDependencies, schema } from './options.ts'
import { allRanks, typeRanks } from './ranks.ts'
import { readSettings } from './settings.ts'
import { hasIslands, layOut } from './spacing.ts'

function dividedTypes(model: Model, options: Options): { groups: CustomGroup[]; ranks: Rank[] } {
  if (!model.splitsTypes) return { groups: [], ranks: [] }
  const ranks = typeRanks(model, options)
  if (options['newlines-between-types'] !== 'never' || !hasIslands(options, true))
    return { groups: typeGroups(model), ranks }
  // `consolidateIslands` works only inside a group, so the ranks become subgroups of one group.
  const inner = typeGroups(model, true).map(group => ({
    ...group,
    groupName: ranks.find(({ names }) => names.includes(group.groupName))!.names[0]!,
  }))
  return {
    groups: [
      { groupName: 'type', groups: ranks.map(({ names }) => names[0]!), selector: 'type' },
      ...inner,
    ],
    ranks: [{ block: 'type', isType: true, names: ['type'] }],
  }
}

function unrankedGroups({ warnOnUnassignedImports: warns }: Options): CustomGroup[] {
  const matchesAstSelector = warns ? NESTED_REQUIRE : `${UNASSIGNED}, ${NESTED_REQUIRE}`
  return [
    { groupName: 'unranked', matchesAstSelector },
    ...(warns === 'top' ? [{ groupName: 'unassigned', matchesAstSelector: UNASSIGNED }] : []),
  ]
}

function convert([options = {}]: [Options?], conversion: Conversion): Converted {
  checkDependencies(options)
  const model = modelOf(options, readSettings(conversion))
  const types = dividedTypes(model, options)
  const { groups, ...spacing } = layOut(allRanks(model, options, types.ranks), options)
  noteDifferences(model, options, conversion)
  return {
    'sort-imports': [
      {
        ...pathComparison(options),
        alsoSort: ['require-chain'],
        internalPattern: [model.internalRegex, !model.hasAliasGroup && ALIAS].filter(Boolean),
        partitionByStatement: !options.forceFix,
        ...spacing,
        customGroups: [...unrankedGroups(options), ...types.groups, ...valueGroups(model)],
        groups: [...groups, UNRANKED],
      },
    ],
    ...convertNamed(options, conversion),
  }
}

export default {
  convert,
  ids: ['import/order', 'import-x/order'],
  schemas: [schema],
} satisfies Tool
