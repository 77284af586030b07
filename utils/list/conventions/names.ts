// Looks names up in the table, which is compiled when a list first needs it.

import type { Reason } from '../reasons.ts'
import type { Table } from './table.ts'

import { memoize } from '../../base/memoize.ts'

/** The words of a name, in lower case. */
export type Words = string[]

export interface Scale {
  /** For each of the names that were asked about, its place. */
  places: number[]
  row: string
}

/** Anything else is code, such as an object type in a union. */
const PLAIN_NAME = /^["'`]?[\p{L}\d #$.:_-]{1,80}["'`]?$/u
const WORD = /\p{Lu}?[\p{Ll}\p{Lo}\d]+|\p{Lu}[\p{Lu}\d]*(?!\p{Ll})/gu

export function wordsOf(name: string): Words {
  const words = PLAIN_NAME.test(name) ? name.match(WORD) : undefined
  return words?.map(word => word.toLowerCase()) ?? []
}

/** The names whole, and then without the words that all of them start or end with. */
function spellingsOf(names: Words[]): string[][] {
  const first = names[0]!
  const isShared = (at: number, room: number): boolean =>
    names.every(words => words.length > room && words.at(at) === first.at(at))
  let start = 0
  let end = 0
  while (isShared(start, start + 1)) start++
  while (isShared(-1 - end, start + end + 1)) end++
  return [
    names.map(words => words.join('')),
    names.map(words => words.slice(start, words.length - end).join('')),
  ]
}

function placesOf(row: string): { place: number; words: Words }[] {
  return row
    .split(' ')
    .flatMap((names, place) => names.split('/').map(name => ({ place, words: wordsOf(name) })))
}

const compiled = memoize(({ colours, scales, sequences }: Table) => {
  // Each maps two names in their order to a row that has them.
  const startsRun = new Map<string, string>()
  const continuesRun = new Map<string, string>()
  for (const row of [...sequences, ...scales, ...colours]) {
    const places = placesOf(row)
    for (const left of places) {
      const pairs = left.place > 0 && colours.includes(row) ? continuesRun : startsRun
      for (const right of places.filter(({ place }) => place > left.place))
        for (const pair of spellingsOf([left.words, right.words])) pairs.set(pair.join(' '), row)
    }
  }
  const placesByScale = scales.map(
    row =>
      [row, new Map(placesOf(row).map(({ place, words }) => [words.join(''), place]))] as const,
  )
  return { continuesRun, placesByScale, startsRun }
})

/** Why two neighbours are a run, if they are. `isInRun` says that the left one continues one. */
export function runOf(
  left: Words,
  right: Words,
  isInRun: boolean,
  table: Table,
): Reason | undefined {
  const { continuesRun, startsRun } = compiled(table)
  for (const names of spellingsOf([left, right])) {
    const pair = names.join(' ')
    const row = startsRun.get(pair) ?? (isInRun ? continuesRun.get(pair) : undefined)
    if (row) return { code: 'convention-run', detail: row }
  }
  return isHandlerOf(left, right.join(''), table) ? { code: 'convention-handler' } : undefined
}

function isHandlerOf(value: Words, name: string, { handlers }: Table): boolean {
  const spellings = value[0] === 'is' ? [value, value.slice(1)] : [value]
  return spellings.some(words =>
    handlers.some(handler => handler.toLowerCase().replace('%', words.join('')) === name),
  )
}

/** The scales that have all of these names. */
export function scalesOf(names: Words[], table: Table): Scale[] {
  return spellingsOf(names).flatMap(spelled =>
    compiled(table)
      .placesByScale.filter(([, places]) => spelled.every(name => places.has(name)))
      .map(([row, places]) => ({ places: spelled.map(name => places.get(name)!), row })),
  )
}
