// Rows for `table` that the tests of the declaration rules share.

import { CLEAN } from './table.ts'

export const BY_SPELLING = { useExperimentalDependencyDetection: false }
export const ONE_GROUP = { groups: ['unknown'] }

/** Options that put what fits the filters before the group `rest`. */
export const onTop = (filters, rest = 'unknown') => ({
  customGroups: [{ groupName: 'top', ...filters }],
  groups: ['top', rest],
})

/**
 * One row for each piece of code that `user` can hold. The user sorts before its provider, and is
 * written before it too, so there is a report only if the reference counts.
 */
export function referenceRows({ counts = [], ignores = [], join, options = {}, provider, user }) {
  const suffix = `${provider} ${JSON.stringify(options)}`
  const written = piece => join(user(piece), provider)
  return [
    ...counts.map(piece => [
      `${user(piece)} needs ${suffix}`,
      written(piece),
      join(provider, user(piece)),
      { options },
    ]),
    ...ignores.map(piece => [
      `${user(piece)} does not need ${suffix}`,
      written(piece),
      CLEAN,
      { options },
    ]),
  ]
}

/**
 * Rows that show `entry` to prefer each group to the next. It only moves above `other` if it
 * joins the better group, although the worse one is listed too.
 */
export function priorityRows({ entry, groups, join, options = {}, other }) {
  return groups.slice(1).map((worse, index) => [
    `${entry} prefers ${groups[index]} to ${worse}`,
    join(other, entry),
    join(entry, other),
    {
      options: {
        ...options,
        customGroups: [{ elementNamePattern: '^other$', groupName: 'other' }],
        groups: [groups[index], 'other', worse],
      },
    },
  ])
}
