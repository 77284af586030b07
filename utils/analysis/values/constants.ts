import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { memoize } from '../../base/memoize.ts'
import { numberValueOf } from '../../source/arithmetic.ts'
import { closest } from '../../source/ast.ts'
import { nameOf, staticKeyOf } from '../../source/names.ts'
import { enumMembersOf } from '../../source/parsers/trees.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile, textOf } from '../../source/source.ts'
import { lookUp } from './members.ts'
import { propertyOf } from './places.ts'
import { resolve } from './variables.ts'

type Constant = Ast.Literal['value']

/** The value of a constant that is too deep, too long, or defined by itself. */
const TOO_COSTLY = Symbol('too costly')

type Outcome = Constant | typeof TOO_COSTLY | undefined

const DEEPEST_CONSTANT = 32
const LONGEST_TEXT = 1000

/** By depth, so that no outcome depends on what was asked before it. */
const outcomesOf = perFile((): Map<Node, Outcome>[] => [])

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
): Outcome {
  const value = enumValuesOf(node).get(name)
  return typeof value === 'object' ? outcomeOf(value, source, depth) : value
}

function literalOf(value: Constant | undefined): Ast.Literal {
  return { type: 'Literal', value } as Ast.Literal
}

function memberValueOf(access: Ast.MemberExpression, source: Source, depth: number): Outcome {
  const object = resolve(access.object, source)
  const name = propertyOf(access)
  if (object.type === 'TSEnumDeclaration') return enumValueOf(object, name, source, depth)
  const { isCut, isExact, members } = lookUp(object, name, source)
  const value = isExact && members.at(-1)?.value
  if (value) return outcomeOf(value, source, depth)
  return isCut && members.length === 0 ? TOO_COSTLY : undefined
}

function joined(parts: Outcome[]): Outcome {
  if (parts.includes(undefined)) return undefined
  if (parts.includes(TOO_COSTLY)) return TOO_COSTLY
  const texts = parts.map(String)
  const length = texts.reduce((sum, text) => sum + text.length, 0)
  return length > LONGEST_TEXT ? TOO_COSTLY : texts.join('')
}

function outcomeOf(expression: Node, source: Source, depth = DEEPEST_CONSTANT): Outcome {
  if (depth < 0) return TOO_COSTLY
  const node = resolve(expression, source)
  if (node.type === 'Literal') return 'regex' in node ? undefined : node.value
  const known = (outcomesOf(source)[depth] ??= new Map())
  if (!known.has(node)) known.set(node, evaluate(node, source, depth))
  return known.get(node)
}

/** The primitive value of an expression, where this file shows it. */
export function constantOf(expression: Node, source: Source): Constant | undefined {
  const outcome = outcomeOf(expression, source)
  return outcome === TOO_COSTLY ? undefined : outcome
}

/** Whether an expression may be a constant that was not worked out, and so may equal any other. */
export function isTooCostly(expression: Node, source: Source): boolean {
  return outcomeOf(expression, source) === TOO_COSTLY
}

function evaluate(node: Node, source: Source, depth: number): Outcome {
  const inner = (child: Node): Outcome => outcomeOf(child, source, depth - 1)
  switch (node.type) {
    case 'BinaryExpression': {
      const left: Outcome = inner(node.left)
      const right: Outcome = inner(node.right)
      if (left === undefined || right === undefined) return undefined
      if (left === TOO_COSTLY || right === TOO_COSTLY) return TOO_COSTLY
      return node.operator === '+' && (typeof left === 'string' || typeof right === 'string')
        ? joined([left, right])
        : numberValueOf({ ...node, left: literalOf(left), right: literalOf(right) })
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
    case 'MemberExpression':
      return memberValueOf(node, source, depth - 1)
    case 'TemplateLiteral':
      return joined(
        node.quasis.flatMap(({ value }, index) => {
          const hole = node.expressions[index]
          return hole ? [value.cooked, inner(hole)] : [value.cooked]
        }),
      )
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
