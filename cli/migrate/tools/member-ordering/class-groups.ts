// The tool and `sort-classes` settle differently which of several fitting groups a member joins.
// So every possible member is tried, the plainest first, and gets a group of its own if those
// found so far would misplace it.

import type { RankedGroup } from '../shared/groups.ts'
import type { Ranking } from './ranking.ts'

import { includesAll } from '../../../../utils/base/collections.ts'
import { ACCESS } from './member-types.ts'

/**
 * A kind of member that neither tool divides further. Public and instance members have no modifier.
 */
interface Shape {
  modifiers: string[]
  rank: number | undefined
  /** Its own selector, then the one that it falls back to. */
  selectors: string[]
}

type ShapeGroup = RankedGroup & Shape

const HASH = '#private'
const NOT_PUBLIC = ACCESS.slice(1)
const COMMON = [NOT_PUBLIC, ['static', 'abstract'], ['decorated']]

/** The tool's kind, our selectors, and the modifiers: at most one of each array. */
const KINDS: [string, string[], string[][]][] = [
  ['signature', ['index-signature'], [['readonly']]],
  ['static-initialization', ['static-block'], []],
  ['field', ['property'], [...COMMON, ['readonly'], ['optional']]],
  ['accessor', ['accessor-property'], COMMON],
  ['method', ['method'], [...COMMON, ['optional']]],
  ['method', ['function-property', 'property'], [...COMMON, ['readonly'], ['optional']]],
  ['get', ['get-method', 'method'], COMMON],
  ['set', ['set-method', 'method'], COMMON],
  ['constructor', ['constructor', 'method'], [['protected', 'private']]],
]

/** The tool ignores methods without a body. Here, they move with their implementation, if any. */
export const BODILESS_METHODS: RankedGroup = {
  name: 'bodiless',
  filters: {
    matchesAstSelector:
      'MethodDefinition[value.body=null][kind!="constructor"], [declare=true] MethodDefinition',
  },
  rank: undefined,
}

function combinations([choices, ...rest]: string[][]): string[][] {
  if (!choices) return [[]]
  return combinations(rest).flatMap(tail => [tail, ...choices.map(choice => [choice, ...tail])])
}

function isPossible(modifiers: string[], [selector]: string[]): boolean {
  const needsCode = ['private', HASH, 'decorated'].some(word => modifiers.includes(word))
  return !modifiers.includes('abstract') || !(needsCode || selector === 'function-property')
}

function shapesOf(ranking: Ranking): Shape[] {
  return KINDS.flatMap(([kind, selectors, choices]) =>
    combinations(choices)
      .filter(modifiers => isPossible(modifiers, selectors))
      .sort((left, right) => left.length - right.length)
      .map(modifiers => {
        const oneOf = (words: string[]) => words.find(word => modifiers.includes(word))
        const member = {
          access: oneOf(NOT_PUBLIC) ?? 'public',
          isDecorated: modifiers.includes('decorated'),
          isReadonly: modifiers.includes('readonly'),
          kind,
          scope: oneOf(['static', 'abstract']) ?? 'instance',
        }
        return {
          modifiers,
          rank: ranking.rankOf(member, modifiers.includes('optional')),
          selectors,
        }
      }),
  )
}

/** To `sort-classes`, a `#private` member is a private one whose name starts with `#`. */
function groupFor(shape: Shape): ShapeGroup {
  const [selector] = shape.selectors
  const name = [...shape.modifiers, selector].join('-')
  const modifiers = shape.modifiers.filter(modifier => modifier !== HASH)
  const filters = { elementNamePattern: '^#', selector, ...(modifiers.length > 0 && { modifiers }) }
  return { ...shape, name, filters: shape.modifiers.includes(HASH) ? filters : undefined }
}

/** The groups that a member may join: a custom one, or else those with the most modifiers. */
function bestGroups({ modifiers, selectors }: Shape, groups: ShapeGroup[]): ShapeGroup[] {
  const own = modifiers.includes(HASH) ? [...modifiers, 'private'] : modifiers
  const fitting = groups.filter(
    group => selectors.includes(group.selectors[0]!) && includesAll(own, group.modifiers),
  )
  const custom = fitting.findLast(({ filters }) => filters)
  if (custom) return [custom]
  const direct = fitting.filter(group => group.selectors[0] === selectors[0])
  const candidates = direct.length > 0 ? direct : fitting
  const most = Math.max(...candidates.map(group => group.modifiers.length))
  return candidates.filter(group => group.modifiers.length === most)
}

export function classGroups(ranking: Ranking): RankedGroup[] {
  const groups: ShapeGroup[] = []
  const shapes = shapesOf(ranking)
  const isHashPrivate = ({ modifiers }: Shape): boolean => modifiers.includes(HASH)
  // `#private` members come last: they need custom groups, which correct the built-in ones.
  for (const shape of [
    ...shapes.filter(each => !isHashPrivate(each)),
    ...shapes.filter(isHashPrivate),
  ]) {
    const ranks = bestGroups(shape, groups).map(({ rank }) => rank)
    const isPlaced =
      ranks.length > 0 ? ranks.every(rank => rank === shape.rank) : shape.rank === undefined
    if (!isPlaced) groups.push(groupFor(shape))
  }
  return [
    ...groups.filter(({ filters }) => !filters),
    BODILESS_METHODS,
    ...groups.filter(({ filters }) => filters).reverse(),
  ]
}
