// Looks names up in the table, which is compiled when a list first needs it.

import type { Reason } from '../reasons.ts'

import { memoize } from '../../base/memoize.ts'
import { TABLE } from './table.ts'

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

/** For each two names in the order of a row, that row, and whether the two can start it. */
const pairsIn = memoize((rows: string[]) => {
  const pairs = new Map<string, { isAtStart: boolean; row: string }>()
  for (const row of rows) {
    const places = placesOf(row)
    for (const left of places) {
      for (const right of places.filter(({ place }) => place > left.place)) {
        for (const pair of spellingsOf([left.words, right.words]))
          pairs.set(pair.join(' '), { isAtStart: left.place === 0, row })
      }
    }
  }
  return pairs
})

const placesByName = memoize((rows: string[]) =>
  rows.map(row => ({
    places: new Map(placesOf(row).map(({ place, words }) => [words.join(''), place])),
    row,
  })),
)

/** Why two neighbours are a run, if they are. `isInRun` says that the left one continues one. */
export function runOf(left: Words, right: Words, isInRun: boolean): Reason | undefined {
  for (const names of spellingsOf([left, right])) {
    const pair = names.join(' ')
    const colour = pairsIn(TABLE.colours).get(pair)
    const found =
      pairsIn(TABLE.sequences).get(pair) ??
      pairsIn(TABLE.scales).get(pair) ??
      (isInRun || colour?.isAtStart ? colour : undefined)
    if (found) return { code: 'convention-run', detail: found.row }
  }
  return isHandlerOf(left, right.join('')) ? { code: 'convention-handler' } : undefined
}

function isHandlerOf(value: Words, name: string): boolean {
  const spellings = value[0] === 'is' ? [value, value.slice(1)] : [value]
  return spellings.some(
    words =>
      words.length > 0 &&
      TABLE.handlers.some(handler => handler.toLowerCase().replace('%', words.join('')) === name),
  )
}

export function isLeadingName(words: Words): boolean {
  return TABLE.leadingNames.includes(words.join(''))
}

/** The scales that have all of these names. */
export function scalesOf(names: Words[]): Scale[] {
  return spellingsOf(names).flatMap(spelled =>
    placesByName(TABLE.scales)
      .filter(({ places }) => spelled.every(name => places.has(name)))
      .map(({ places, row }) => ({ places: spelled.map(name => places.get(name)!), row })),
  )
}
