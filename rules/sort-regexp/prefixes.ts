// What the matches of an alternative start with. The answer never depends on the order inside it.

import type { AST } from '@eslint-community/regexpp'

import type { Budget } from '../../utils/base/budget.ts'
import type { CharacterReader, Characters } from './characters.ts'

import { flatMap } from '../../utils/base/collections.ts'
import { memoize } from '../../utils/base/memoize.ts'

const LONGEST_PREFIX = 100
const MOST_PREFIXES = 64

/** Every match of a node starts with one of its prefixes, in the direction of matching. */
export interface Prefix {
  /** Whether the match ends here, so that what follows the node continues the prefix. */
  isWhole: boolean
  places: Characters[]
}

const EMPTY: Prefix[] = [{ isWhole: true, places: [] }]
const UNKNOWN: Prefix[] = [{ isWhole: false, places: [] }]

export function prefixReader(
  charactersOf: CharacterReader,
  budget: Budget,
): (alternative: AST.Alternative) => Prefix[] {
  const ofAlternative = memoize((alternative: AST.Alternative): Prefix[] => {
    const { elements } = alternative
    let prefixes = EMPTY
    for (const element of isBackwards(alternative) ? elements.toReversed() : elements) {
      if (!prefixes.some(({ isWhole }) => isWhole)) break
      prefixes = join(prefixes, ofElement(element))
    }
    return prefixes
  })

  function ofElement(element: AST.Element): Prefix[] {
    switch (element.type) {
      case 'Assertion':
        return EMPTY
      case 'Backreference':
        return UNKNOWN
      case 'CapturingGroup':
      case 'Group':
        return flatMap(element.alternatives, ofAlternative)
      case 'Quantifier':
        return ofQuantifier(element)
      default: {
        const characters = charactersOf(element)
        return characters ? [{ isWhole: true, places: [characters] }] : UNKNOWN
      }
    }
  }

  function ofQuantifier({ element, max, min }: AST.Quantifier): Prefix[] {
    const once = ofElement(element)
    let fewest = EMPTY
    for (let count = 0; count < min; count++) {
      if (count === LONGEST_PREFIX) return cut(fewest)
      fewest = join(fewest, once)
    }
    if (max === min) return fewest
    const more = join(fewest, once)
    return [...fewest, ...(max === min + 1 ? more : cut(more))]
  }

  function join(heads: Prefix[], tails: Prefix[]): Prefix[] {
    const count = heads.length * tails.length
    if (!budget.spend(Math.min(count, MOST_PREFIXES + tails.length))) return UNKNOWN
    if (heads === EMPTY) return tails
    if (count > MOST_PREFIXES) return cut(heads)
    return flatMap(heads, head =>
      head.isWhole
        ? tails.map(tail => {
            const places = head.places.concat(tail.places)
            return { isWhole: tail.isWhole && places.length < LONGEST_PREFIX, places }
          })
        : [head],
    )
  }

  return ofAlternative
}

function cut(prefixes: Prefix[]): Prefix[] {
  return prefixes.map(({ places }) => ({ isWhole: false, places }))
}

/** The nearest lookaround decides. */
function isBackwards({ parent }: AST.Alternative): boolean {
  let node: AST.Node | null = parent
  while (node && node.type !== 'Assertion') node = node.parent
  return node?.kind === 'lookbehind'
}
