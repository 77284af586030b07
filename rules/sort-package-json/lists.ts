// Equal keys tie, so duplicates keep their order and the last one still wins.

import type { DataEntry } from '../../utils/source/data/model.ts'

import { defineList } from '../../utils/rule/index.ts'
import { keepLibraryOrderInData, nameOfEntry } from '../shared/data.ts'
import { rankOfField } from './field-order.ts'

export const fields = defineList<DataEntry>({
  nameOf: nameOfEntry,
  placementOf: field => ({ tier: rankOfField(nameOfEntry(field)) }),
})

export const dependencies = defineList<DataEntry>({ nameOf: nameOfEntry })

const overrides = defineList<DataEntry>({ constrain: keepLibraryOrderInData, nameOf: nameOfEntry })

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
