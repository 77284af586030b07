import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { memoize } from '../../base/memoize.ts'
import { numberValueOf } from '../../source/arithmetic.ts'
import { closest } from '../../source/ast.ts'
import { enumMembersOf, nameOf, staticKeyOf } from '../../source/names.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { textOf } from '../../source/source.ts'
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

function enumValueOf(
  node: Ast.TSEnumDeclaration,
  name: string | undefined,
  source: Source,
  depth: number,
): Constant | undefined {
  const value = enumValuesOf(node).get(name)
  return typeof value === 'object' ? constantOf(value, source, depth) : value
}

function literalOf(value: Constant | undefined): Ast.Literal {
  return { type: 'Literal', value } as Ast.Literal
}

function memberValueOf(
  access: Ast.MemberExpression,
  source: Source,
  depth: number,
): Constant | undefined {
  const object = resolve(access.object, source)
  const name = propertyOf(access)
  if (object.type === 'TSEnumDeclaration') return enumValueOf(object, name, source, depth)
  const { isExact, members } = lookUp(object, name, source)
  const value = isExact && members.at(-1)?.value
  return value ? constantOf(value, source, depth) : undefined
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
      const parts = [inner(node.left), inner(node.right)]
      if (parts.includes(undefined)) return numberValueOf(node)
      return node.operator === '+' && parts.some(part => typeof part === 'string')
        ? parts.map(String).join('')
        : numberValueOf({ ...node, left: literalOf(parts[0]), right: literalOf(parts[1]) })
    }
    case 'Identifier': {
      const member = variableUsedBy(node, source)?.defs[0]?.node
      if (member?.type !== 'TSEnumMember') return undefined
      return enumValueOf(
        closest(member, outer => outer.type === 'TSEnumDeclaration')!,
        node.name,
        source,
        depth - 1,
      )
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

/** A text that two expressions share if they have the same value, or refer to the same code. */
export function identityOf(expression: Node, source: Source, asString = false): string {
  const constant = constantOf(expression, source)
  if (constant !== undefined)
    return asString ? String(constant) : `${typeof constant} ${String(constant)}`
  const node = resolve(expression, source)
  return /^(?:Identifier|MemberExpression)$/.test(node.type) || node === expression
    ? `code ${textOf(node, source)}`
    : `at ${node.range[0]}`
}

/** A text that two keys share if they name the same property, as `a` and `['a']` do. */
export function keyIdentityOf(
  { computed, key }: { computed: boolean; key: Node },
  source: Source,
): string {
  return computed ? identityOf(key, source, true) : nameOf(key, source)
}
