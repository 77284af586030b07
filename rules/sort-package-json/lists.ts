// Equal keys tie, so duplicates keep their order and the last one still wins.

import type { DataEntry } from '../../utils/source/data/model.ts'

import { defineList } from '../../utils/rule/index.ts'
import { keepCommentKeys, keepLibraryOrderInData, nameOfEntry } from '../shared/data.ts'
import { rankOfField } from './field-order.ts'

export const fields = defineList<DataEntry>({
  constrain: keepCommentKeys,
  nameOf: nameOfEntry,
  placementOf: field => ({ tier: rankOfField(nameOfEntry(field)) }),
})

export const dependencies = defineList<DataEntry>({
  constrain: keepCommentKeys,
  nameOf: nameOfEntry,
})

/** The same, as pnpm, Yarn and Bun write them. npm goes by locale. */
export const dependenciesByCodeUnit = defineList<DataEntry>({ ...dependencies })

const overrides = defineList<DataEntry>({
  constrain(list, constraints) {
    keepCommentKeys(list, constraints)
    keepLibraryOrderInData(list, constraints)
  },
  nameOf: nameOfEntry,
})

/** By field, the objects that are sorted. */
export const MAPS = new Map([
  ['dependencies', dependencies],
  ['devDependencies', dependencies],
  ['optionalDependencies', dependencies],
  ['overrides', overrides],
  ['peerDependencies', dependencies],
  ['resolutions', overrides],
])

export const strings = defineList<DataEntry>({
  constrain({ elements }, constraints) {
    if (elements.some(({ name }) => name.startsWith('!')))
      constraints.freeze({ code: 'negated-pattern' })
  },
  nameOf: nameOfEntry,
})
