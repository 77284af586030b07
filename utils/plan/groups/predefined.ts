// Predefined group names: any modifiers, then one selector, joined by hyphens.

import type { Element } from '../../list/model.ts'
import type { Vocabulary } from '../filters.ts'

import { append, includesAll } from '../../base/collections.ts'
import { nearest } from '../../options/config-error.ts'
import { modifiersOf, selectorsOf } from '../filters.ts'

interface Predefined {
  modifiers: string[]
  name: string
  selector: string
}

/** The search for the nearest name is exponential in its parts. */
const MOST_PARTS = 8
const NONE: Predefined[] = []

function lastWordOf(text: string, known: readonly string[] = []): string | undefined {
  const endings = known.filter(word => text === word || text.endsWith(`-${word}`))
  return endings.sort((left, right) => right.length - left.length)[0]
}

export function parseGroupName(name: string, vocabulary: Vocabulary): Predefined | undefined {
  const selector = lastWordOf(name, vocabulary.selectors)
  if (!selector) return undefined
  const modifiers: string[] = []
  for (let end = name.length - selector.length - 1; end >= 0;) {
    const modifier = lastWordOf(name.slice(0, end), vocabulary.modifiers)
    if (!modifier || modifiers.includes(modifier)) return undefined
    modifiers.push(modifier)
    end -= modifier.length + 1
  }
  return { name, modifiers, selector }
}

/** The valid name that a misspelt one is closest to. */
export function nearestGroupName(
  name: string,
  { modifiers = [], selectors = [] }: Vocabulary,
  others: string[],
): string {
  const parts = name.split('-')
  // In `method-private`, the selector stands on the wrong side.
  const rotated = parts.map((_, index) =>
    [...parts.slice(index), ...parts.slice(0, index)].join('-'),
  )
  const reordered =
    parts.length <= MOST_PARTS &&
    rotated.find(each => parseGroupName(each, { modifiers, selectors }))
  if (reordered) return reordered
  /** Spellings of the parts before `end` that end in one of `words`, which have up to three parts. */
  const spell = (end: number, words: readonly string[], unused: readonly string[]): string[] =>
    [1, 2, 3].flatMap(length => {
      const start = end - length
      const word = start >= 0 && nearest(parts.slice(start, end).join('-'), words)
      if (!word) return []
      const left = unused.filter(modifier => modifier !== word)
      const before = nearest(parts.slice(0, start).join('-'), spell(start, left, left))
      return before ? `${before}-${word}` : word
    })
  const spellings =
    parts.length <= MOST_PARTS ? spell(parts.length, selectors, modifiers) : selectors
  return nearest(name, [...others, ...spellings])!
}

/** Finds the best of these names for an element. */
export function predefinedMatcher(
  names: Predefined[],
  vocabulary: Vocabulary,
): (element: Element) => string | undefined {
  const known = vocabulary.modifiers ?? []
  // Each modifier outweighs all of lower priority together.
  const weightOf = ({ modifiers }: Predefined): number =>
    modifiers.reduce((sum, modifier) => sum + 2 ** -known.indexOf(modifier), 0)
  const bestFirst = names.toSorted(
    (left, right) =>
      right.modifiers.length - left.modifiers.length || weightOf(right) - weightOf(left),
  )
  const bySelector = new Map<string, Predefined[]>()
  for (const predefined of bestFirst) append(bySelector, predefined.selector, predefined)

  return element => {
    if (names.length === 0) return undefined
    let own: readonly string[] | undefined
    for (const selector of selectorsOf(element)) {
      for (const { name, modifiers } of bySelector.get(selector) ?? NONE) {
        if (modifiers.length === 0 || includesAll((own ??= modifiersOf(element)), modifiers))
          return name
      }
    }
    return undefined
  }
}
