// Finds the row of `known-calls.ts` that fits a value, and what the value becomes.

import type { Passage } from './known-calls.ts'
import type { Value } from './trail.ts'

import { append } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { ITEM, KEY } from './known-calls.ts'
import { isItemKey, RESULT, under } from './trail.ts'

const byNameOf = memoize((rows: Passage[]) => {
  const byName = new Map<string, Passage[]>()
  for (const row of rows) for (const name of row.names) append(byName, name, row)
  return byName
})

function fitsKey(wanted: string, key: string | undefined): boolean {
  if (key === undefined || key === RESULT) return key === wanted
  return wanted === KEY || (wanted === ITEM ? isItemKey(key) : key === wanted)
}

export function passagesNamed(rows: Passage[], name: string): Passage[] {
  return byNameOf(rows).get(name) ?? []
}

export function passageFor(
  rows: Passage[],
  name: string,
  { form, path }: Value,
  index = 0,
  qualifiedName = '',
): Passage | undefined {
  return passagesNamed(rows, name).find(
    ({ argument = name.startsWith('.') ? 'any' : 0, becomes, from = [], only }) =>
      (!becomes || (form === 'object' && path.length === 0)) &&
      (!only || only.test(qualifiedName)) &&
      (argument === 'any' || argument === index) &&
      from.every((wanted, depth) => fitsKey(wanted, path[depth])),
  )
}

export function valuesAfter(
  { becomes, from = [], to = [[]] }: Passage,
  { form, path }: Value,
): Value[] {
  const key = path[from.indexOf(KEY)]!
  const rest = { form: becomes ?? form, path: path.slice(from.length) }
  return to.map(start =>
    under(
      start.map(each => (each === KEY ? key : each)),
      rest,
    ),
  )
}
