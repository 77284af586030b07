// Two alternatives cannot match at one place if each prefix of one parts ways with each of the
// other. Prefixes go into a trie, so that a long list of words is not compared pair by pair.

import type { AST } from '@eslint-community/regexpp'

import type { Characters } from './characters.ts'
import type { Prefix } from './prefixes.ts'
import type { Syntax } from './syntax.ts'

import { Budget } from '../../utils/base/budget.ts'
import { characterReader } from './characters.ts'
import { prefixReader } from './prefixes.ts'

/** Sorting around a pair that overlaps costs more than finding it. */
const OVERLAP_COST = 5

/** For each alternative, the indexes of the earlier ones that may match where it does. */
export type Overlaps = Map<AST.Alternative, Set<number>>

/** Holds alternatives by their indexes. */
class Trie {
  readonly classes: Characters[] = []
  readonly ending: number[] = []
  readonly next = new Map<Characters, Trie>()
  readonly passing: number[] = []
}

/** The steps that the analysis of one literal may take. A keyword takes about three a letter. */
const MOST_STEPS = 1_000_000

/** Gives `undefined` when the budget runs out. */
export function findOverlaps({ disjunctions, literal }: Syntax): Overlaps | undefined {
  const budget = new Budget(MOST_STEPS)
  const prefixesOf = prefixReader(characterReader(literal, budget), budget)
  const overlaps: Overlaps = new Map()
  for (const { alternatives } of disjunctions) {
    const earlier = new Trie()
    for (const [index, alternative] of alternatives.entries()) {
      const prefixes = prefixesOf(alternative)
      const found = new Set<number>()
      for (const prefix of prefixes) search(earlier, prefix, found, budget)
      if (budget.isSpent) return undefined
      for (const prefix of prefixes) insert(earlier, prefix, index)
      overlaps.set(alternative, found)
    }
  }
  return overlaps
}

function insert(root: Trie, { places }: Prefix, index: number): void {
  let trie = root
  for (const place of places) {
    if (trie.passing.at(-1) !== index) trie.passing.push(index)
    if (!trie.next.has(place)) {
      trie.next.set(place, new Trie())
      if (!place.isLiteral) trie.classes.push(place)
    }
    trie = trie.next.get(place)!
  }
  if (trie.ending.at(-1) !== index) trie.ending.push(index)
}

function search(root: Trie, { places }: Prefix, found: Set<number>, budget: Budget): void {
  const note = (indexes: number[]): void => {
    if (budget.spend(indexes.length * OVERLAP_COST)) for (const index of indexes) found.add(index)
  }
  if (!budget.spend(places.length)) return
  const open: [Trie, number][] = [[root, 0]]
  for (const [{ classes, ending, next, passing }, depth] of open) {
    note(ending)
    const place = places[depth]
    if (!place) {
      note(passing)
      continue
    }
    const candidates = place.isLiteral ? [place, ...classes] : [...next.keys()]
    if (!budget.spend(candidates.length)) return
    for (const candidate of candidates) {
      const trie = next.get(candidate)
      if (trie && !candidate.set.isDisjointWith(place.set)) open.push([trie, depth + 1])
    }
  }
}
