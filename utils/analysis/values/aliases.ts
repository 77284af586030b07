// One object can be reached through several places.

import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Place } from './places.ts'

import { closest, contains, isFunction } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { baseOf, placeOf, propertyOf } from './places.ts'
import { LONGEST_ALIAS_CHAIN, resolve, resultsOf, valuesOf } from './variables.ts'

const GIVES_ITEM = /^(?:at|find|findLast|get)$/

/** The place that an expression names, or that a call hands out: `state().x` or `items.at(-1)`. */
function placeBehind(expression: Node, source: Source): Place | undefined {
  const { base, property } = baseOf(expression)
  if (base.type === 'LogicalExpression')
    return placeBehind(base.operator === '&&' ? base.right : base.left, source)?.at(property)
  if (base.type === 'ConditionalExpression')
    return (placeBehind(base.consequent, source) ?? placeOf(base.alternate, source))?.at(property)
  if (base.type !== 'CallExpression') return placeOf(expression, source)
  if (base.callee.type === 'MemberExpression' && GIVES_ITEM.test(propertyOf(base.callee) ?? ''))
    return placeBehind(base.callee.object, source)
  const callee = resolve(base.callee, source)
  const [result] = isFunction(callee) ? resultsOf(callee) : []
  const place = result && placeOf(result, source)
  const declaration = place?.variable?.identifiers[0]
  return declaration && !contains(callee, declaration) ? place.at(property) : undefined
}

/** The place of an expression, and the other names of that object: `const self = this`. */
export function aliasesOf(expression: Node, source: Source): Place[] {
  const places: Place[] = []
  for (let place = placeBehind(expression, source); place && places.length < LONGEST_ALIAS_CHAIN;) {
    places.push(place)
    place = originOf(place, source)
  }
  return places
}

/** The place that a variable is another name for. After `const b = a`, `b.x` gives `a.x`. */
function originOf({ property, variable }: Place, source: Source): Place | undefined {
  const definition = variable?.defs[0]
  const declared = definition?.name.parent
  if (declared?.type === 'AssignmentPattern' && isFunction(declared.parent))
    return placeOf(declared.right, source)?.at(property)
  if (definition?.node.type !== 'VariableDeclarator') return undefined
  const { id, init, parent } = definition.node
  if (!init) {
    if (parent.parent.type === 'ForOfStatement') return placeOf(parent.parent.right, source)
    const [assigned] = valuesOf(variable!)
    return assigned && placeBehind(assigned, source)?.at(property)
  }
  if (id === definition.name) return placeBehind(init, source)?.at(property)
  const holder = closest(definition.name, outer => outer.parent === id)
  return placeBehind(init, source)?.at(
    holder?.type === 'Property' ? staticKeyOf(holder.key, holder.computed) : undefined,
  )
}
