import type { CustomGroup } from '../../../utils/options/shared.ts'
import type { Conversion, Converted, Tool } from '../../tool.ts'
import type { Model } from './model.ts'
import type { Options } from './options.ts'
import type { Rank } from './spacing.ts'

import { BARRIER_NOTE, NESTED_REQUIRE, SCOPE_NOTE, UNASSIGNED, UNRANKED } from '../import-ranks.ts'
import { untranslatedIn } from './glob.ts'
import { ALIAS, typeGroups, valueGroups } from './members.ts'
import { modelOf } from './model.ts'
import { comparisonOf, convertNamed } from './named.ts'
import { checkDependencies, schema } from './options.ts'
import { allRanks, typeRanks } from './ranks.ts'
import { readSettings } from './settings.ts'
import { hasIslands, layOut } from './spacing.ts'

function pathComparison(options: Options): Record<string, unknown> {
  const { order = 'ignore', orderImportKind = 'ignore' } = options.alphabetize ?? {}
  if (order === 'ignore') return comparisonOf(options)
  return {
    ...comparisonOf(options),
    // Segment by segment, `../` before `./`. `pathSegments` would also put `../` before `#a` and
    // `.`.
    alphabet: '/',
    nameReplacements: [{ pattern: String.raw`^\./`, replacement: '.../' }],
    ...(orderImportKind !== 'ignore' && {
      fallbackSort: { order: orderImportKind, type: 'type-import-first' },
    }),
  }
}

function dividedTypes(model: Model, options: Options): { groups: CustomGroup[]; ranks: Rank[] } {
  if (!model.splitsTypes) return { groups: [], ranks: [] }
  const ranks = typeRanks(model, options)
  if (options['newlines-between-types'] !== 'never' || !hasIslands(options, true))
    return { groups: typeGroups(model), ranks }
  // Islands exist only inside a group, so the ranks become the inner groups of one.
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

function noteDifferences(model: Model, options: Options, { id, note }: Conversion): void {
  const { alphabetize: { order = 'ignore' } = {}, 'newlines-between': newlines = 'ignore' } =
    options
  const typeNewlines = options['newlines-between-types'] ?? newlines
  if (!options.forceFix) note(SCOPE_NOTE)
  note(BARRIER_NOTE)
  if (options.warnOnUnassignedImports)
    note('"warnOnUnassignedImports" only sets the blank lines around a side-effect import.')
  for (const pathGroup of model.pathGroups) {
    for (const part of untranslatedIn(pathGroup))
      note(
        `The glob ${JSON.stringify(pathGroup.pattern)} has ${part}, which is not carried over: check its pattern.`,
      )
  }
  if (hasIslands(options) && (newlines === 'never' || options.distinctGroup === false))
    note('"consolidateIslands" is not checked between two groups that no blank line has to part.')
  if (model.splitsTypes && model.ranks.some(rank => rank.length > 1 && rank.includes('type')))
    note('Under "sortTypesGroup", types follow the kinds that share their entry of "groups".')
  if (
    model.splitsTypes &&
    typeNewlines !== 'never' &&
    typeNewlines.startsWith('always') !== newlines.startsWith('always')
  ) {
    note(
      'Where "newlines-between-types" and "newlines-between" both apply between two groups, the one that asks for a blank line wins.',
    )
  }
  if (id !== 'import/order') return
  if (order !== 'ignore')
    note('Within a group, ../a and ./a are ordered as in import-x, parents before siblings.')
  if (typeNewlines === 'never' && newlines.startsWith('always')) {
    note(
      'A blank line parts types from values, as in import-x. To forbid it, put { newlinesBetween: 0 } between them in "groups".',
    )
  }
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
