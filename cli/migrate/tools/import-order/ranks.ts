// The order of the groups.

import type { Model } from './model.ts'
import type { Options } from './options.ts'
import type { Rank } from './spacing.ts'

import { isAlphabetized } from './comparison.ts'
import { groupNameOf, isInUse } from './model.ts'

const OBJECT = groupNameOf('object')

/** Each rank of `groups`, with the path groups that stand before, in and after it. */
function valueRanks(model: Model, { distinctGroup = true }: Options): Rank[] {
  return model.ranks.flatMap((kinds, index) => {
    const pathsAt = (position?: string): string[] =>
      model.pathGroups
        .filter(each => kinds.includes(each.group) && each.position === position)
        .map(({ name }) => name)
    const own = [...kinds.filter(kind => isInUse(kind, model)).map(groupNameOf), ...pathsAt()]
    const ranks = [...pathsAt('before'), own, ...pathsAt('after')]
    return ranks.map((names, place) => ({
      block: distinctGroup ? `${index}.${place}` : `${index}`,
      names: [names].flat(),
    }))
  })
}

function withModifier(ranks: Rank[], modifier: string): Rank[] {
  return ranks
    .map(({ block, names }) => ({
      block: `${modifier}-${block}`,
      names: names
        .filter(name => name !== 'type' && name !== OBJECT)
        .map(name => `${modifier}-${name}`),
    }))
    .filter(({ names }) => names.length > 0)
}

/** The ranks that `sortTypesGroup` divides the type imports into. */
export function typeRanks(model: Model, options: Options): Rank[] {
  const pathGroups = model.excluded.includes('type') ? [] : model.pathGroups
  return withModifier(valueRanks({ ...model, pathGroups }, options), 'type').map(rank => ({
    ...rank,
    ...(options.distinctGroup === false && { block: 'type' }),
    isType: true,
  }))
}

/** `import a = b.c` has no path to compare: such imports lead their rank, as they are written. */
function setObjectsApart(rank: Rank): Rank[] {
  if (!rank.names.includes(OBJECT)) return [rank]
  return [{ ...rank, isUnsorted: true, names: [OBJECT] }, without(rank, OBJECT)]
}

function without(rank: Rank, name: string): Rank {
  return { ...rank, names: rank.names.filter(each => each !== name) }
}

/** `types` takes the place of the group `type`, if that is divided. */
export function allRanks(model: Model, options: Options, types: Rank[]): Rank[] {
  const values = valueRanks(model, options)
  const imports = values
    .flatMap(rank =>
      model.splitsTypes && rank.names.includes('type') ? [without(rank, 'type'), ...types] : rank,
    )
    .flatMap(rank => (isAlphabetized(options) ? setObjectsApart(rank) : rank))
  const top = options.warnOnUnassignedImports === 'top' ? ['unassigned'] : []
  return [
    { block: 'top', isUnsorted: true, names: top },
    ...imports,
    ...withModifier(values, 'require'),
  ].filter(({ names }) => names.length > 0)
}
