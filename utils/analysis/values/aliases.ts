// One object can be reached through several places.

import type { FunctionNode, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Place } from './places.ts'

import { flatMap } from '../../base/collections.ts'
import { closest, contains, isFunction } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perKey } from '../../source/source.ts'
import { ITEM_METHODS } from './array-methods.ts'
import { choicesOf, valueChildrenOf } from './choices.ts'
import { baseOf, placeAt, placeOf, propertyOf } from './places.ts'
import { returnedBy } from './returns.ts'
import { defaultOf, resolve, valuesOf } from './variables.ts'

const MOST_ALIASES = 64

/** Ends a list of places that was cut short. Code that uses it may touch anything. */
export const TOO_MANY_PLACES = '[too many]'

/** The place of an expression, and the other names that the object may have: `const self = this`. */
export function aliasesOf(expression: Node, source: Source): Place[] {
  const aliases: Place[] = []
  function add(place: Place): void {
    if (aliases.length > MOST_ALIASES || aliases.includes(place)) return
    aliases.push(place)
    if (!place.variable) return
    const { partOf, sameAs } = originsIn(place.variable, source)
    partOf.forEach(add)
    for (const origin of sameAs) add(origin.at(place.property))
  }
  placesBehind(expression, source).forEach(add)
  return limited(aliases, source)
}

/** The places that an expression may name, or that a call hands out: `state().x` or `items.at(-1)`. */
function placesBehind(expression: Node, source: Source): Place[] {
  const { base, property } = baseOf(expression)
  const children = valueChildrenOf(base)
  if (children.length > 0) return placesBehindAny(children, property, source)
  if (base.type !== 'CallExpression') {
    const place = placeOf(expression, source)
    return place ? [place] : []
  }
  if (
    base.callee.type === 'MemberExpression' &&
    ITEM_METHODS.includes(propertyOf(base.callee) ?? '')
  )
    return placesBehind(base.callee.object, source)
  const callee = resolve(base.callee, source)
  return isFunction(callee) ? returnedPlacesIn(callee, source).map(place => place.at(property)) : []
}

function placesBehindAny(
  choices: readonly Node[],
  property: string | undefined,
  source: Source,
): Place[] {
  const places = flatMap(choices, choice => placesBehind(choice, source))
  return limited(places, source).map(place => place.at(property))
}

function limited(places: Place[], source: Source): Place[] {
  const distinct = places.length < 2 ? places : [...new Set(places)]
  return distinct.length > MOST_ALIASES
    ? [...distinct.slice(0, MOST_ALIASES - 1), placeAt(TOO_MANY_PLACES, source)]
    : distinct
}

/** The variables outside a function that it may return. */
const returnedPlacesIn = perKey((callee: FunctionNode, source): Place[] => {
  const places = flatMap(flatMap(returnedBy(callee, source), choicesOf), result => {
    const place = placeOf(result, source)
    const declaration = place?.variable?.identifiers[0]
    return declaration && !contains(callee, declaration) ? [place] : []
  })
  return limited(places, source)
})

/** The places that a variable may be another name for, and those that it is taken from. */
const originsIn = perKey((variable: Variable, source): { partOf: Place[]; sameAs: Place[] } => {
  const fallback = defaultOf(variable)
  const isOfParameter = fallback && isFunction(fallback.parent!.parent)
  const values = isOfParameter ? [fallback, ...valuesOf(variable)] : valuesOf(variable)
  return {
    partOf: holdersOf(variable, source),
    sameAs: placesBehindAny(values, undefined, source),
  }
})

/** The `all` of `for (const item of all)`, or the `all.item` of `const { item } = all`. */
function holdersOf({ defs: [definition] }: Variable, source: Source): Place[] {
  if (definition?.node.type !== 'VariableDeclarator') return []
  const { id, init, parent } = definition.node
  if (!init)
    return parent.parent.type === 'ForOfStatement' ? placesBehind(parent.parent.right, source) : []
  if (id === definition.name) return []
  const holder = closest(definition.name, outer => outer.parent === id)
  const key = holder?.type === 'Property' ? staticKeyOf(holder.key, holder.computed) : undefined
  return placesBehindAny([init], key, source)
}
