// A quick check of the syntax alone. For most lists it shows that no analysis of effects is needed.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { unwrap } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perFile } from '../../source/source.ts'
import { propertyOf } from '../values/places.ts'
import { isDrained } from './iterators.ts'

export const DOES_NOTHING = 0
const READS = 1
export const MAY_WRITE = 2

/** Deeper code is left to the analysis, which shares its work between nested lists. */
const DEEPEST_CHECK = 8

/** The names of the file's getters and setters. */
const accessorNamesOf = perFile(({ code, text }) => {
  const names = new Set<string | undefined>()
  // oxlint works out the scopes only when it is asked for them.
  if (!/\b[gs]et\b\s*[^\s(),:;=]/.test(text)) return names
  for (const { block } of code.scopeManager?.scopes ?? []) {
    const member = block.parent as Ast.Property | null
    if (member?.kind === 'get' || member?.kind === 'set')
      names.add(staticKeyOf(member.key, member.computed))
  }
  return names
})

export function mayBeAccessor(name: string | undefined, source: Source): boolean {
  return name !== undefined && accessorNamesOf(source).has(name)
}

/**
 * Whether evaluating a node does nothing (`1`), may read state (`a.b`) or may change it (`f()`).
 * Unknown syntax is assumed to change state.
 */
export function activityOf(node: Node | null, source: Source, depth = DEEPEST_CHECK): number {
  if (!node) return DOES_NOTHING
  const inner = unwrap(node)
  if (isDrained(inner, source)) return MAY_WRITE
  if (node.type === 'Identifier') return READS
  if (depth === 0) return MAY_WRITE
  const children = evaluatedChildrenOf(inner)
  if (!children)
    return inner.type === 'Identifier' || inner.type === 'ThisExpression' ? READS : MAY_WRITE

  let most = inner.type === 'JSXElement' ? READS : DOES_NOTHING
  if (mayBeAccessor(propertyReadBy(inner), source)) return MAY_WRITE
  for (const child of children) {
    most = Math.max(most, activityOf(child, source, depth - 1))
    if (most === MAY_WRITE) break
  }
  return most
}

function propertyReadBy(node: Node): string | undefined {
  if (node.type === 'MemberExpression') return propertyOf(node)
  const isDestructured = node.type === 'Property' && node.parent.type === 'ObjectPattern'
  return isDestructured ? staticKeyOf(node.key, node.computed) : undefined
}

const NO_CHILDREN: Node[] = []

/**
 * The children that are evaluated with a node, or `undefined` if the node itself may have effects.
 */
function evaluatedChildrenOf(node: Node): (Node | null)[] | undefined {
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'JSXEmptyExpression':
    case 'JSXText':
    case 'Literal':
      return NO_CHILDREN
    case 'BinaryExpression':
    case 'LogicalExpression':
      return [node.left, node.right]
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate]
    case 'JSXAttribute':
      return [node.value]
    case 'JSXElement':
      return [...node.openingElement.attributes, ...node.children]
    case 'JSXExpressionContainer':
      return [node.expression]
    case 'JSXSpreadAttribute':
    case 'SpreadElement':
      return [node.argument]
    case 'MemberExpression':
      return node.computed ? [node.object, node.property] : [node.object]
    case 'ObjectExpression':
      return node.properties
    case 'Property':
      if (node.parent.type === 'ObjectPattern')
        return node.computed ? undefined : defaultIn(node.value)
      return node.computed ? [node.key, node.value] : [node.value]
    case 'TemplateLiteral':
      return node.expressions
    case 'UnaryExpression':
      return node.operator === 'delete' ? undefined : [node.argument]
    default:
      return undefined
  }
}

function defaultIn(target: Node): Node[] | undefined {
  if (target.type === 'Identifier') return NO_CHILDREN
  return target.type === 'AssignmentPattern' && target.left.type === 'Identifier'
    ? [target.right]
    : undefined
}
