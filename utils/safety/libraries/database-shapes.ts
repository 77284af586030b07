// Tests for the lists that are given to databases.

import type { Site } from '../../analysis/uses/trail.ts'
import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { choicesOf } from '../../analysis/values/choices.ts'
import { constantOf } from '../../analysis/values/constants.ts'
import { propertyOf } from '../../analysis/values/places.ts'
import { resolve } from '../../analysis/values/variables.ts'
import { isFunction } from '../../source/ast.ts'
import { perKey } from '../../source/source.ts'
import { areDirections } from './shapes.ts'

const NESTED_WRITE =
  /^(?:connect(?:OrCreate)?|disconnect|set|upsert|(?:create|delete|update)(?:Many)?)$/

/** Labels and handlers have such keys too. */
export function areNestedWrites(items: Item[], source: Source): boolean {
  const isWrite = ({ key, value }: Item): boolean =>
    NESTED_WRITE.test(key) &&
    !!value &&
    !isFunction(value) &&
    typeof constantOf(value, source) !== 'string'
  return items.filter(isWrite).length > 1
}

/** The `command` of yargs and its like is told by its keys. */
export function isDatabaseCommand(items: Item[]): boolean {
  return !items.some(({ key }) => /^(?:builder|command|describe|description|handler)$/.test(key))
}

const SURE_DIRECTION = /^(?:-1|(?:asc|desc)(?:ending)?(?:[ _]nulls[ _](?:first|last))?)$/i

function isSureDirection(expression: Node, source: Source): boolean {
  return choicesOf(resolve(expression, source)).some(node =>
    SURE_DIRECTION.test(
      String(constantOf(node, source) ?? (node.type === 'MemberExpression' && propertyOf(node))),
    ),
  )
}

const hasSureDirection = perKey(({ properties }: Ast.ObjectExpression, source) =>
  properties.some(each => each.type === 'Property' && isSureDirection(each.value, source)),
)

/** As in `{ field: 'name', direction: 'asc' }`, whose keys are no columns. */
function describesOneColumn(items: Item[]): boolean {
  return [
    /^(?:sort)?(?:by|column|field|key|property)$/i,
    /^(?:sort)?(?:dir|direction|order)$/i,
  ].every(name => items.some(({ key }) => name.test(key)))
}

export function isSortOrder(items: Item[], source: Source, { path }: Site): boolean {
  const showsOrder = ({ value }: Item): boolean => {
    if (!value) return false
    const node = resolve(value, source)
    if (node.type === 'ObjectExpression') return hasSureDirection(node, source)
    // Elsewhere a 1 tells little: `order: { id: 1 }` may be a purchase.
    return isSureDirection(node, source) || (path[0] === 'sort' && constantOf(node, source) === 1)
  }
  return areDirections(items, source) || (items.some(showsOrder) && !describesOneColumn(items))
}
