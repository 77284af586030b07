// Follows a collection forward through the file, to see whether anything looks at its order.

import type { Ast, Field, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Keyed, Search, Value } from './trail.ts'

import { closest, isFunction, isSpread } from '../../source/ast.ts'
import { nameOf } from '../../source/names.ts'
import { textOf } from '../../source/source.ts'
import { valueChildrenOf } from '../values/choices.ts'
import { resolvedKeyOf } from '../values/variables.ts'
import { assign, followDeclared, followMember, followThis } from './assignments.ts'
import { passAsArgument } from './calls.ts'
import { onlyTests } from './harmless.ts'
import { COMPONENT_OPTIONS } from './known-calls.ts'
import { listItems, useItems } from './listing.ts'
import { callMethod } from './methods.ts'
import { passageFor, valuesAfter } from './passages.ts'
import { consume, passAsProps } from './props.ts'
import { callOf, itemInTemplateLoop } from './syntax.ts'
import { useText } from './text.ts'
import {
  ANY_KEY,
  inner,
  isListed,
  itself,
  liesInItem,
  liesUnder,
  RESULT,
  Trail,
  under,
} from './trail.ts'

/** `start` is an object literal, an enum, a `new Set` or a `new Map`. */
export function trailOf(start: Node, form: Keyed, source: Source, search: Search): Trail {
  const trail = new Trail(source, search)
  if (start.type === 'TSEnumDeclaration') assign(start.id, itself(form), trail)
  else trail.follow(start, itself(form))
  followToEnd(trail)
  return trail
}

export function followToEnd(trail: Trail): void {
  for (let next; (next = trail.next());) visit(next.node, next.value, trail)
}

function visit(node: Node, value: Value, trail: Trail): void {
  const { form, path } = value
  const parent = node.parent!
  if (node.type === 'ObjectExpression') followThis(node, value, trail)
  if (valueChildrenOf(parent).includes(node)) {
    const isStored = parent.type === 'AssignmentExpression' && parent.right === node
    // Nothing uses the value of an assignment that is a statement.
    if (!isStored || parent.parent.type !== 'ExpressionStatement') trail.follow(parent, value)
    if (!isStored) return
  }
  if (path.length === 0 && form !== 'holder') {
    if (isListed(form)) return useItems(node, form, trail)
    if (form === 'text' ? useText(node, trail) : listItems(node, form, trail)) return
  }
  const item = itemInTemplateLoop(node)
  if (!item) carry(node, parent, value, trail)
  else if (liesUnder(undefined, value)) assign(item, inner(value), trail)
}

/** Follows a value into what takes it. A use that is not named here is out of sight. */
function carry(node: Node, parent: Node, value: Value, trail: Trail): void {
  switch (parent.type) {
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.value === node ? define(parent, value, trail) : trail.lose('use')
    case 'ArrayExpression':
      return trail.follow(parent, trail.inside(indexIn(parent, node), value))
    case 'ArrowFunctionExpression':
      return giveBack(parent, value, trail)
    case 'AssignmentExpression':
    case 'AssignmentPattern':
      if (parent.right !== node) return
      if (parent.type === 'AssignmentExpression' && parent.operator === '+=') trail.lose('use')
      return assign(
        parent.parent.type === 'TSParameterProperty' ? parent.parent : parent.left,
        value,
        trail,
      )
    case 'CallExpression':
    case 'NewExpression':
      if (parent.callee !== node) return passAsArgument(parent, node, value, trail)
      return value.path[0] === RESULT ? trail.follow(parent, inner(value)) : undefined
    case 'ExportDefaultDeclaration':
      return trail.export('default', value)
    case 'ExportSpecifier':
      if (parent.exportKind === 'type' || parent.parent.exportKind === 'type') return
      return trail.export(nameOf(parent.exported, trail.source), value)
    case 'ForOfStatement':
      return liesInItem(value) ? assign(parent.left, inner(value), trail) : trail.lose('use')
    case 'JSXAttribute':
      return passAsProps(
        parent.parent,
        trail.inside(textOf(parent.name, trail.source), value),
        trail,
      )
    case 'JSXMemberExpression':
      return consume(parent, value, trail)
    case 'JSXSpreadAttribute':
      return passAsProps(parent.parent, value, trail)
    case 'MemberExpression':
      return parent.object === node ? read(parent, value, trail) : trail.lose('use')
    case 'ReturnStatement':
      return giveBack(closest(parent, isFunction), value, trail)
    case 'SpreadElement':
      if (parent.parent.type === 'ObjectExpression') return trail.follow(parent.parent, value)
      if (!liesInItem(value)) return trail.lose('use')
      return parent.parent.type === 'ArrayExpression'
        ? trail.follow(parent.parent, trail.inside(ANY_KEY, inner(value)))
        : carry(parent, parent.parent, inner(value), trail)
    case 'TSExportAssignment':
      return trail.export(undefined, value, true)
    case 'VariableDeclarator':
      return parent.init === node ? assign(parent.id, value, trail) : undefined
    case 'YieldExpression':
      return giveBack(
        closest(parent, isFunction),
        parent.delegate ? value : trail.inside(ANY_KEY, value),
        trail,
      )
    default:
      if (trail.isStrict && !onlyTests(parent, value)) trail.lose('use')
  }
}

/** In longer arrays, finding the index would cost more than it tells. */
const LONGEST_TUPLE = 8

function indexIn({ elements }: Ast.ArrayExpression, item: Node): string {
  const isTuple = elements.length <= LONGEST_TUPLE && !elements.some(each => each && isSpread(each))
  return isTuple ? String(elements.indexOf(item as Ast.Expression)) : ANY_KEY
}

/** Follows the value of a property, a field or a method to where that is read. */
function define(
  member: Ast.MethodDefinition | Ast.Property | Field,
  value: Value,
  trail: Trail,
): void {
  const key = resolvedKeyOf(member.key, member.computed, trail.source) ?? ANY_KEY
  const isGetter = 'kind' in member && member.kind === 'get'
  const holder = trail.inside(key, isGetter ? inner(value) : value)
  if (member.type === 'Property') trail.follow(member.parent, holder)
  else followMember(holder, trail)
  if (member.type !== 'Property' && member.static)
    followDeclared(member.parent.parent, holder, trail)
  if (key === '__proto__') trail.lose('use')
  // Other files may read a field, and call a method.
  if (member.type === 'Property' ? member.method : member.key.type !== 'PrivateIdentifier')
    trail.lose(value.path[0] === RESULT ? 'result' : 'store', member.key)
  const option = passageFor(COMPONENT_OPTIONS, key, value)
  if (option) for (const each of valuesAfter(option, value)) followMember(each, trail)
}

/** Follows the result of a function to where that is called. */
function giveBack(owner: FunctionNode | undefined, value: Value, trail: Trail): void {
  if (!owner) return trail.lose('use')
  if (owner.generator) trail.lose('result')
  trail.exits.push({ owner, type: 'return', value })
  followDeclared(owner, under([RESULT], value), trail)
}

function read(member: Ast.MemberExpression, value: Value, trail: Trail): void {
  const key = resolvedKeyOf(member.property, member.computed, trail.source)
  if (liesUnder(key, value)) trail.follow(member, inner(value))
  const call = callOf(member)
  if (call && key !== undefined) callMethod(call, key, value, trail)
  else if (call && liesInItem(value)) trail.lose('use')
}
