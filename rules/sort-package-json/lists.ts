// Equal keys tie, so duplicates keep their order and the last one still wins.

import type { JsonString, Member } from './json.ts'

import { defineList } from '../../utils/rule/index.ts'
import { rankOfField } from './field-order.ts'
import { keyOf } from './json.ts'

export const fields = defineList<Member>({
  nameOf: keyOf,
  placementOf: field => ({ tier: rankOfField(keyOf(field)) }),
})

export const dependencies = defineList<Member>({ nameOf: keyOf })

/** Of several entries that fit one package, the first wins. */
const overrides = defineList<Member>({
  constrain({ elements }, constraints) {
    for (const element of elements) {
      // In `a@workspace:b/c`, a slash may belong to the range, or lead to a child of `a`.
      for (const key of new Set([element.name, element.name.replace(/(?!^)@[\w+]+:.*/s, '')]))
        constraints.conflict(overriddenBy(key), element, { code: 'first-match' })
    }
  },
  nameOf: keyOf,
})

/** The package at the end of a key such as `a@1` or `parent/@scope/a@npm:1`. */
function overriddenBy(key: string): string {
  const path = key.split('/').map(part => part.replace(/(?!^)@.*/s, ''))
  return path.slice(path.at(-2)?.startsWith('@') ? -2 : -1).join('/')
}

/** By field, the objects that are sorted. */
export const MAPS = new Map([
  ['dependencies', dependencies],
  ['devDependencies', dependencies],
  ['optionalDependencies', dependencies],
  ['overrides', overrides],
  ['peerDependencies', dependencies],
  ['resolutions', overrides],
])

export const strings = defineList<JsonString>({
  constrain({ elements }, constraints) {
    if (elements.some(({ name }) => name.startsWith('!')))
      constraints.freeze({ code: 'negated-pattern' })
  },
  nameOf: ({ value }) => value,
})

/** The fields whose arrays are sets. Any other may list steps, preferences or people by rank. */
export const SETS = new Set([
  'activationEvents',
  'bundledDependencies',
  'bundleDependencies',
  'categories',
  'cpu',
  'eslintIgnore',
  'extensionDependencies',
  'extensionPack',
  'files',
  'keywords',
  'libc',
  'os',
  'sideEffects',
  'trustedDependencies',
])
