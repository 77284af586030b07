// `sequences`: names that have an order of their own, such as `'sm' | 'md' | 'lg'`.

import type { Element, Group, List } from '../model.ts'

import { partitionsOf } from './sort.ts'

/** So low that the elements which a sequence does not name, such as `null`, come after it. */
const FIRST_TIER = -(2 ** 30)

export function isInSequence({ tier }: Element): boolean {
  return tier < FIRST_TIER / 2
}

function unquoted({ name }: Element): string {
  return /^(["'`]).*\1$/s.test(name) ? name.slice(1, -1) : name
}

/**
 * Puts each partition whose names all belong to one sequence in that order, ahead of all groups.
 */
export function applySequences({ elements, options }: List, ungrouped: Group): void {
  const group = { ...ungrouped, compare: () => 0, isListed: true, rank: 0, sortBy: undefined }
  for (const partition of partitionsOf(elements)) {
    const named = partition.filter(
      element => element.placement?.tier !== 'last' && !element.group.isPinned,
    )
    const sequence = options.sequences.find(positions =>
      named.every(
        element =>
          positions.has(unquoted(element)) ||
          element.name === 'null' ||
          element.name === 'undefined',
      ),
    )
    for (const element of sequence ? named : []) {
      const position = sequence!.get(unquoted(element))
      if (position !== undefined) Object.assign(element, { group, tier: FIRST_TIER + position })
    }
  }
}
