// Predefined group names: any modifiers, then one selector, joined by hyphens.

import type { Element } from '../model.ts'
import type { Vocabulary } from '../options/filters.ts'

import { editDistance, nearest } from '../options/config-error.ts'
import { modifiersOf, selectorsOf } from '../options/filters.ts'
import { append, includesAll } from '../source/collections.ts'

export interface Predefined {
  modifiers: string[]
  name: string
  selector: string
}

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
  const spell = (end: number, known: readonly string[]): string[] =>
    [1, 2, 3].flatMap(length => {
      const word = length <= end && nearest(parts.slice(end - length, end).join('-'), known)
      if (!word) return []
      if (length === end) return word
      const prefix = parts.slice(0, end - length).join('-')
      const before = spell(
        end - length,
        modifiers.filter(other => other !== word && (known === selectors || known.includes(other))),
      )
      return before.length > 0 ? `${nearest(prefix, before)}-${word}` : word
    })
  const candidates = [
    ...others,
    ...(parts.length <= 8 ? spell(parts.length, selectors) : selectors),
  ]
  return candidates.sort((left, right) => editDistance(name, left) - editDistance(name, right))[0]!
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

const NONE: Predefined[] = []
