import type { Ast, Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { numberValueOf } from '../source/arithmetic.ts'
import { enumMembersOf, nameOf, staticKeyOf } from '../source/names.ts'
import { textOf } from '../source/source.ts'
import { memoize } from '../source/memoize.ts'
import { lookUp } from './members.ts'
import { propertyOf } from './places.ts'
import { resolve } from './variables.ts'

type Constant = Ast.Literal['value']

/** Bounds the search, which also ends a cycle of constants. */
const DEEPEST_CONSTANT = 6

/** By name: the initializer of each member, or else the number that it counts up to. */
const enumValuesOf = memoize((node: Ast.TSEnumDeclaration) => {
  const values = new Map<string | undefined, Node | number | undefined>()
  let count: number | undefined = -1
  for (const { id, initializer } of enumMembersOf(node)) {
    if (initializer) count = numberValueOf(initializer)
    else if (count !== undefined) count++
    values.set(staticKeyOf(id, false), initializer ?? count)
  }
  return values
})

function memberValueOf(
  access: Ast.MemberExpression,
  source: Source,
  depth: number,
): Constant | undefined {
  const object = resolve(access.object, source)
  if (object.type !== 'TSEnumDeclaration') {
    const { isExact, members } = lookUp(access, source)
    const value = isExact && members.at(-1)?.value
    return value ? constantOf(value, source, depth) : undefined
  }
  const value = enumValuesOf(object).get(propertyOf(access))
  return typeof value === 'object' ? constantOf(value, source, depth) : value
}

/** The primitive value of an expression, where this file shows it. */
export function constantOf(
  expression: Node,
  source: Source,
  depth = DEEPEST_CONSTANT,
): Constant | undefined {
  if (depth < 0) return undefined
  const node = resolve(expression, source)
  const inner = (child: Node): Constant | undefined => constantOf(child, source, depth - 1)
  switch (node.type) {
    case 'BinaryExpression': {
      const parts = node.operator === '+' ? [inner(node.left), inner(node.right)] : []
      return parts.some(part => typeof part === 'string') && !parts.includes(undefined)
        ? parts.join('')
        : numberValueOf(node)
    }
    case 'Literal':
      return 'regex' in node ? undefined : node.value
    case 'MemberExpression':
      return memberValueOf(node, source, depth - 1)
    case 'TemplateLiteral': {
      const holes = node.expressions.map(inner)
      if (holes.includes(undefined)) return undefined
      return node.quasis
        .map(
          ({ value }, index) =>
            `${value.cooked}${index < holes.length ? String(holes[index]) : ''}`,
        )
        .join('')
    }
    default:
      return numberValueOf(node)
  }
}

/** Equal for expressions that have one value, or else that stand for the same code. */
export function identityOf(expression: Node, source: Source, asString = false): string {
  const constant = constantOf(expression, source)
  if (constant !== undefined) return `${asString ? 'string' : typeof constant} ${String(constant)}`
  const node = resolve(expression, source)
  return /^(?:Identifier|MemberExpression)$/.test(node.type) || node === expression
    ? `code ${textOf(node, source)}`
    : `at ${node.range[0]}`
}

/** Equal for the keys of members that are one property. */
export function keyIdentityOf(
  { computed, key }: { computed: boolean; key: Node },
  source: Source,
): string {
  if (computed) return identityOf(key, source, true)
  return `${key.type === 'PrivateIdentifier' ? 'private' : 'string'} ${nameOf(key, source)}`
}
