// Follows a value that is stored into an object to the other names of that object.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Trail, Value } from './trail.ts'

import { flatMap } from '../../base/collections.ts'
import { contains, isClass, isFunction, isThis, unwrap } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { PASSING_OVER } from '../budget.ts'
import { siteOf } from '../effects/call-effects.ts'
import { globalNameOf } from '../effects/foreign-calls.ts'
import { mayBeAccessor } from '../effects/quick-check.ts'
import { isExportsObject } from '../modules/exports.ts'
import { importBehind } from '../modules/imports.ts'
import { memberBehind } from '../values/callees.ts'
import { baseOf, propertyOf } from '../values/places.ts'
import { resolve, resolvedKeyOf } from '../values/variables.ts'
import { followMember, followName } from './assignments.ts'
import { isMadeInSight } from './harmless.ts'
import { IN_MAP } from './known-calls.ts'
import { readsOfMember, readsOfVariable } from './reads.ts'
import { callOf, methodOf } from './syntax.ts'
import { ANY_KEY, under } from './trail.ts'

/** Loses sight of a value that is stored in a member, unless all who can read that are known. */
export function checkSlot(slot: Ast.MemberExpression, trail: Trail): void {
  const { source } = trail
  if (slot.property.type === 'PrivateIdentifier' || isExportsObject(slot, source)) return
  if (mayBeAccessor(propertyOf(slot), source)) trail.lose('store', slot.object)
  else checkHolder(slot.object, trail)
}

/** The same for an object that a value is stored in. */
export function checkHolder(object: Node, trail: Trail): void {
  const origin = resolve(object, trail.source)
  if (!isExportsObject(origin, trail.source) && !isMadeInSight(origin, trail.source))
    trail.lose('store', object)
}

/** `this`, a prototype, a class, `module.exports` or a global: its members have many spellings. */
function isHardToTrack(node: Node, source: Source): boolean {
  if (node.type === 'MemberExpression')
    return propertyOf(node) === 'prototype' || isExportsObject(node, source)
  return isThis(node) || isClass(node) || globalNameOf(node, source) !== undefined
}

/** What this file passes for a parameter. Callers in other files learn of the `use` from an exit. */
export function argumentsFor(
  parameter: Node,
  use: 'call-parameter' | 'store-in-parameter',
  value: Value,
  trail: Trail,
): Node[] {
  const { source } = trail
  const definition = variableUsedBy(parameter, source)?.defs[0]
  if (!isFunction(definition?.node) || definition.node.id === definition.name) return []
  const { id, params, parent } = definition.node
  if (!trail.spend(params.length * PASSING_OVER)) return []
  const index = params.findIndex(each => contains(each, definition.name))
  const name = parent.type === 'VariableDeclarator' ? parent.id : id
  const variable = name?.type === 'Identifier' && variableNamedBy(name, source)
  const key = 'computed' in parent && 'key' in parent && staticKeyOf(parent.key, parent.computed)
  const uses = variable
    ? readsOfVariable(variable, source).all
    : key
      ? readsOfMember(key, source).reads.all
      : []
  if (index < 0 || !trail.spend(uses.length * PASSING_OVER)) return []
  trail.lose(use === 'call-parameter' ? 'call' : 'store', parameter)
  trail.exits.push({ index, owner: definition.node, type: use, value })
  return flatMap(uses, each => callOf(each)?.arguments.slice(index, index + 1) ?? [])
}

/** The object behind an expression has changed, so all its other names have the value too. */
export function storeInto(object: Node, value: Value, trail: Trail): void {
  // A queue, as an object can be handed down a long chain of functions.
  const objects = [object]
  for (const each of objects) {
    if (trail.isOver) return
    for (const argument of storeIntoOne(each, value, trail)) objects.push(argument)
  }
}

/** Gives the arguments that the object stands for, if it is a parameter. */
function storeIntoOne(object: Node, given: Value, trail: Trail): Node[] {
  const { source } = trail
  const name = unwrap(object)
  const origin = resolve(name, source)
  const value = trail.stepTo(name.range, given)
  if (!value) return []
  if (name.type === 'Identifier') followName(name, value, trail)
  if (isExportsObject(origin, source)) trail.export(undefined, value, true)
  if (isTakenFromImport(origin, source)) {
    trail.exits.push({ object: origin, type: 'store-in-import', value })
    // A library finds `languages.x` under that name, also if it is imported by itself.
    const name = importBehind(origin, source)?.name
    if (name) trail.inside(name, value)
  }
  if (isHardToTrack(origin, source)) followMember(value, trail)
  else if (origin.type === 'MemberExpression')
    storeInto(
      origin.object,
      trail.inside(resolvedKeyOf(origin.property, origin.computed, source) ?? ANY_KEY, value),
      trail,
    )
  else if (origin !== name) trail.follow(origin, value)
  // Both `(groups[key] ??= []).push(item)` and `groups.get(key).push(item)` change `groups`.
  if (origin.type === 'AssignmentExpression') return [origin.left]
  if (origin.type === 'CallExpression' && methodOf(origin) === 'get')
    for (const start of IN_MAP)
      storeInto(siteOf(origin.callee, []).object!, under(start, value), trail)
  return argumentsFor(origin, 'store-in-parameter', value, trail)
}

function isTakenFromImport(node: Node, source: Source): boolean {
  const { base } = baseOf(memberBehind(node, source)?.object ?? node)
  return !!importBehind(resolve(base, source), source)
}
