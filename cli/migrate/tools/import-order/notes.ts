import type { Conversion } from '../../tool.ts'
import type { Model } from './model.ts'
import type { Options } from './options.ts'

import { BARRIER_NOTE, SCOPE_NOTE } from '../shared/import-ranks.ts'
import { isAlphabetized } from './comparison.ts'
import { untranslatedIn } from './glob.ts'
import { hasIslands, newlinesOf } from './spacing.ts'

export function noteDifferences(model: Model, options: Options, { id, note }: Conversion): void {
  const newlines = newlinesOf(options)
  const typeNewlines = newlinesOf(options, true)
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
  if (isAlphabetized(options))
    note('Within a group, ../a and ./a are ordered as in import-x, parents before siblings.')
  if (typeNewlines === 'never' && newlines.startsWith('always')) {
    note(
      'A blank line parts types from values, as in import-x. To forbid it, put { newlinesBetween: 0 } between them in "groups".',
    )
  }
}
