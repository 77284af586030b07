// Follows a value from the variable, pattern or member that gets it to where that is read.

import type { Ast, ClassNode, FunctionNode, Node, Variable } from '../../source/ast.ts'
import type { Reads } from './reads.ts'
import type { Trail, Value } from './trail.ts'

import { closest, isClass, unwrap } from '../../source/ast.ts'
import { bindingsOf } from '../../source/names.ts'
import { callsEval, variableNamedBy } from '../../source/scope.ts'
import { PASSING_OVER } from '../budget.ts'
import { exportedNameOf } from '../modules/exports.ts'
import { isNamespaceMember } from '../values/member-index.ts'
import { resolvedKeyOf } from '../values/variables.ts'
import { KEEP_KEY } from './known-packages.ts'
import { TRANSPARENT_METHODS } from './methods.ts'
import { readsInTemplate, readsOfMember, readsOfThis, readsOfVariable } from './reads.ts'
import { passToUpdaters } from './state.ts'
import { checkSlot, storeInto } from './storing.ts'
import { isSetByVueTemplate } from './template-names.ts'
import { ANY_KEY, inner, isListed, liesInItem, liesUnder, RESULT, under } from './trail.ts'

/** The methods of a Set or a Map that do not show its order. */
export const LOOKUPS = ['get', 'has', 'size']

function followReads({ all, byKey }: Reads, value: Value, trail: Trail): void {
  const [key] = value.path
  let groups = [all]
  // A table may be looked into thousands of times. Those that cannot matter cost no step.
  if (key === undefined ? value.form === 'object' : key !== RESULT && !liesInItem(value))
    groups = [
      undefined,
      ...TRANSPARENT_METHODS,
      ...(key === undefined ? [] : [key, ...(KEEP_KEY.get(key) ?? [])]),
    ].map(name => byKey.get(name) ?? [])
  else if (key === undefined && (value.form === 'map' || value.form === 'set')) {
    if (!trail.spend(byKey.size * PASSING_OVER)) return
    groups = [...byKey].map(([name = '', nodes]) => (LOOKUPS.includes(name) ? [] : nodes))
  }
  for (const reads of groups) {
    // Each takes a step, so it is known beforehand if there are too many.
    if (reads.length > trail.budget.steps) trail.spend(Infinity)
    if (trail.isOver) return
    for (const node of reads) trail.follow(node, value)
  }
}

export function followThis(object: Ast.ObjectExpression, value: Value, trail: Trail): void {
  followReads(readsOfThis(object, trail.source), value, trail)
}

/** For an object that is hard to track, such as `this`: any member of the name may be the one. */
export function followMember(given: Value, trail: Trail): void {
  const [name] = given.path
  if (name === undefined) return
  const { reads, targets } = readsOfMember(name, trail.source)
  const holder = trail.stepTo(reads, given)
  if (!holder) return
  followReads(reads, inner(holder), trail)
  for (const target of targets) {
    if (trail.isOver) return
    assign(target, inner(holder), trail)
  }
}

export function followName(id: Ast.Identifier, value: Value, trail: Trail): void {
  const variable = variableNamedBy(id, trail.source)
  if (variable) followVariable(variable, id, value, trail)
  else followReads(readsInTemplate(id.name, trail.source), value, trail)
  // Other scripts can read a global.
  if (!variable || (variable.scope.type as string) === 'global') trail.lose('store', id)
}

function followVariable(variable: Variable, id: Ast.Identifier, given: Value, trail: Trail): void {
  const value = trail.stepTo(variable, given)
  if (!value) return
  if (trail.isStrict && callsEval(trail.source)) trail.lose('store', id)
  trail.isShared ||= variable.scope.block.type === 'Program' && value.path[0] !== RESULT
  followReads(readsOfVariable(variable, trail.source), value, trail)
  // A Vue template unwraps a ref.
  if (value.path[0] === 'value')
    followReads(readsInTemplate(id.name, trail.source), inner(value), trail)
  if (isNamespaceMember(id)) {
    const namespace = closest(id, ({ type }) => type === 'TSModuleBlock')!
      .parent as Ast.TSModuleDeclaration
    trail.lose('store', namespace.id)
    followMember(under([id.name], value), trail)
    assign(namespace.id, under([id.name], value), trail)
  }
  const exported = exportedNameOf(variable)
  if (exported) trail.export(exported, value)
}

/** Follows the value of a function or a class, which may be an expression, have a name, or both. */
export function followDeclared(node: ClassNode | FunctionNode, value: Value, trail: Trail): void {
  const { id } = node
  if (!id || node.type.endsWith('Expression')) trail.follow(node, value)
  if (!id) return
  followName(id, value, trail)
  // A class has one variable for the code inside it, and another for the code around it.
  for (const variable of isClass(node)
    ? trail.source.code.scopeManager!.getDeclaredVariables(node)
    : [])
    followVariable(variable, id, value, trail)
}

/** Follows a value that is given to a variable, a member or a pattern. */
export function assign(pattern: Node, value: Value, trail: Trail): void {
  const target = unwrap(pattern)
  if (!trail.budget.spend(1)) return
  switch (target.type) {
    case 'ArrayPattern':
      if (!liesInItem(value)) trail.lose('use')
      if (value.path[0] === '0') passToUpdaters(target, inner(value), trail)
      return assignItems(target.elements, value, trail)
    case 'AssignmentPattern':
      return assign(target.left, value, trail)
    case 'Identifier':
      // What a Vue template assigns to may be a ref, or a member of the component.
      if (isSetByVueTemplate(target, trail.source)) {
        followName(target, under(['value'], value), trail)
        followMember(under([target.name], value), trail)
      }
      return followName(target, value, trail)
    case 'MemberExpression':
      if (trail.isStrict) checkSlot(target, trail)
      return storeInto(target, value, trail)
    case 'ObjectPattern':
      if (!trail.spend(target.properties.length * PASSING_OVER)) return
      for (const part of target.properties) {
        if (part.type === 'RestElement') assign(part.argument, value, trail)
        else if (liesUnder(resolvedKeyOf(part.key, part.computed, trail.source), value))
          assign(part.value, inner(value), trail)
      }
      return
    case 'TSParameterProperty':
      trail.lose('store', target)
      for (const { name } of bindingsOf(target)) followMember(trail.inside(name, value), trail)
      return assign(target.parameter, value, trail)
    case 'VariableDeclaration':
      return assign(target.declarations[0].id, value, trail)
    default:
      trail.lose('use')
  }
}

/** Hands the items of an array to the elements of a pattern, or arguments to parameters. */
export function assignItems(targets: readonly (Node | null)[], value: Value, trail: Trail): void {
  if (
    value.path.length === 0 &&
    (value.form === 'map' || value.form === 'set' || isListed(value.form))
  )
    return trail.observe()
  if (!liesInItem(value) || !trail.spend(targets.length * PASSING_OVER)) return
  targets.forEach((target, index) => {
    if (target?.type === 'RestElement') {
      if (!(Number(value.path[0]) < index))
        assign(target.argument, trail.inside(ANY_KEY, inner(value)), trail)
    } else if (target && liesUnder(String(index), value)) {
      assign(target, inner(value), trail)
    }
  })
}
