// How a message names the criterion of an order.

import type { Comparator } from '../../list/model.ts'
import type { SharedOptions } from '../../options/shared/index.ts'

type Words = NonNullable<Comparator['criterionOf']>

const BY_TYPE: Record<string, string> = {
  'line-length': 'by length',
  'subgroup-order': 'by subgroup',
  'type-import-first': 'by kind of import',
  usage: 'by usage',
  'widest-line': 'by widest line',
}

export function criterionWords({ sortBy = 'name', type }: SharedOptions): Words {
  const words =
    BY_TYPE[type] ?? (sortBy === 'name' || sortBy === 'path' ? undefined : `by ${sortBy}`)
  return ({ list }) => words ?? (list.kind.comparesValues?.(list) ? 'by value' : undefined)
}

export function withCriterion(compare: Comparator, criterionOf: Words): Comparator {
  return Object.assign(compare, { criterionOf })
}
