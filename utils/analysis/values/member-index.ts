// The members that this file defines, by name.

import type { Ast, FunctionNode, Node, Variable } from '../../source/ast.ts'

import { append } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { isClass, isField, isFunction, withExport, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { isAbstract } from '../../source/parsers/trees.ts'
import { variableNamedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { propertyOf } from './places.ts'

type Definition =
  Ast.AccessorProperty | Ast.MethodDefinition | Ast.Property | Ast.PropertyDefinition

export interface Member {
  kind: 'get' | 'set' | 'value'
  value: Node | null
}

function memberOf(definition: Definition): Member {
  const kind =
    'kind' in definition && (definition.kind === 'get' || definition.kind === 'set')
      ? definition.kind
      : 'value'
  return { kind, value: definition.value }
}

function isDefinition(node: Node): node is Definition {
  if (isAbstract(node)) return false
  return node.type === 'MethodDefinition' || node.type === 'Property' || isField(node)
}

/** The members of an object literal, a class (its static ones) or a class body, by name. */
export const membersOf = memoize((owner: Node) => {
  const members = new Map<string | undefined, Member[]>()
  const all: Node[] =
    owner.type === 'ObjectExpression'
      ? owner.properties
      : (isClass(owner) ? owner.body : (owner as Ast.ClassBody)).body
  for (const definition of all.filter(isDefinition)) {
    if (definition.type !== 'Property' && definition.static !== isClass(owner)) continue
    append(members, staticKeyOf(definition.key, definition.computed), memberOf(definition))
  }
  return members
})

/** The name that a function is declared under. */
function idOf(node: FunctionNode, value: Node): Ast.Identifier | undefined {
  if (node.type === 'FunctionDeclaration') return node.id ?? undefined
  const { parent } = value
  return parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier'
    ? parent.id
    : undefined
}

export function isNamespaceMember({ parent }: Ast.Identifier): boolean {
  const declaration = parent.type === 'VariableDeclarator' ? parent.parent : parent
  return (
    withExport(declaration) !== declaration && declaration.parent?.parent?.type === 'TSModuleBlock'
  )
}

/**
 * The functions of the file that are members, by name: `assigned` as in `a.f = () => {}`, or
 * `defined` as in `{ f() {} }`. They are read from the scopes, which saves a walk of the tree.
 */
export const functionMembersOf = perFile(source => {
  const assigned = new Map<string | undefined, Member[]>()
  const defined = new Map<string | undefined, Member[]>()
  const listed = new Set<Variable>()
  for (const { block, type } of source.code.scopeManager?.scopes ?? []) {
    if ((type as string) !== 'function' || !isFunction(block)) continue
    const outer = withWrappers(block)
    const wrapped = outer.parent?.type === 'CallExpression' ? outer.parent : outer
    const id = idOf(block, wrapped)
    if (id && isNamespaceMember(id)) append(defined, id.name, { kind: 'value', value: wrapped })
    const variable = id && variableNamedBy(id, source)
    if (variable && listed.has(variable)) continue
    if (variable) listed.add(variable)
    for (const value of variable?.references.map(({ identifier }) => identifier) ?? [wrapped]) {
      const holder = value.parent!
      if (isDefinition(holder) && holder.value === value)
        append(defined, staticKeyOf(holder.key, holder.computed), memberOf(holder))
      if (holder.type === 'AssignmentExpression' && holder.left.type === 'MemberExpression')
        append(assigned, propertyOf(holder.left), { kind: 'value', value })
    }
  }
  return { assigned, defined }
})
