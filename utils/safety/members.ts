// Finds the code behind `object.name` in this file.

import type { Ast, ClassNode, FunctionNode, Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { isClass, isField, isFunction, isIdentifier, withWrappers } from '../source/ast.ts'
import { append } from '../source/collections.ts'
import { memoize } from '../source/memoize.ts'
import { staticKeyOf } from '../source/names.ts'
import { variableNamedBy, variableUsedBy } from '../source/scope.ts'
import { perFile } from '../source/source.ts'
import { baseOf, classSideOf, propertyOf, thisOwnerOf } from './places.ts'
import { isImported, LONGEST_ALIAS_CHAIN, resolve } from './variables.ts'

type Definition =
  Ast.AccessorProperty | Ast.MethodDefinition | Ast.Property | Ast.PropertyDefinition

export interface Member {
  kind: 'get' | 'set' | 'value'
  value: Node | null
}

export interface Lookup {
  /** Whether these are known to be the object's, and not just of the same name. */
  isExact: boolean
  members: Member[]
}

/** How many members, or other expressions, one search for a function follows. */
export const MOST_CANDIDATES = 200

function memberOf(definition: Definition): Member {
  const kind =
    'kind' in definition && (definition.kind === 'get' || definition.kind === 'set')
      ? definition.kind
      : 'value'
  return { kind, value: definition.value }
}

function isDefinition(node: Node): node is Definition {
  return node.type === 'MethodDefinition' || node.type === 'Property' || isField(node)
}

/** The members of an object literal, a class (its static ones) or a class body, by name. */
const membersOf = memoize((owner: Node) => {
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

/** Where a function is used as a value: where it stands or, if it is declared, by its name. */
function usesOf(node: FunctionNode, source: Source): Node[] {
  if (node.type === 'FunctionDeclaration' && node.id)
    return variableNamedBy(node.id, source)?.references.map(({ identifier }) => identifier) ?? []
  const outer = withWrappers(node)
  return [outer.parent?.type === 'CallExpression' ? outer.parent : outer]
}

/** Each function of the file that is a member of something. Scopes list them without a walk. */
const functionMembersOf = perFile(source => {
  const assigned = new Map<string | undefined, Member[]>()
  const defined = new Map<string | undefined, Member[]>()
  for (const { block, type } of source.code.scopeManager?.scopes ?? []) {
    if ((type as string) !== 'function' || !isFunction(block)) continue
    for (const value of usesOf(block, source)) {
      const holder = value.parent!
      if (isDefinition(holder) && holder.value === value)
        append(defined, staticKeyOf(holder.key, holder.computed), memberOf(holder))
      if (holder.type === 'AssignmentExpression' && holder.left.type === 'MemberExpression')
        append(assigned, propertyOf(holder.left), { kind: 'value', value })
    }
  }
  return { assigned, defined }
})

/** A class, and those of this file that it extends. */
export function lineageOf(node: Node, source: Source): ClassNode[] {
  const lineage: ClassNode[] = []
  for (let each: Node | null = node; isClass(each) && lineage.length < LONGEST_ALIAS_CHAIN;) {
    lineage.push(each)
    each = each.superClass && resolve(each.superClass, source)
  }
  return lineage
}

function isFreeze(node: Node): node is Ast.CallExpression {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  return isIdentifier(node.callee.object, 'Object') && propertyOf(node.callee) === 'freeze'
}

/** What defines the members of a value, nearest first. */
function ownersOf(value: Node, source: Source): Node[] {
  let owner: Node | undefined = value
  if (isFreeze(value)) owner = value.arguments[0] && resolve(value.arguments[0], source)
  if (value.type === 'NewExpression')
    owner = lineageOf(resolve(value.callee, source), source)[0]?.body
  if (value.type === 'ThisExpression' || value.type === 'Super') {
    const holder = thisOwnerOf(value)
    owner =
      holder?.parent?.type === 'Property' ? holder.parent.parent : holder && classSideOf(holder)
  }
  if (!owner) return []
  if (owner.type === 'ObjectExpression') return [owner]
  const lineage =
    owner.type === 'ClassBody'
      ? lineageOf(owner.parent, source).map(({ body }) => body)
      : lineageOf(owner, source)
  return value.type === 'Super' ? lineage.slice(1) : lineage
}

const NOTHING: Lookup = { isExact: false, members: [] }

/** Whether a value is an import, a built-in literal, or an instance of another file's class. */
function comesFromElsewhere(value: Node, source: Source): boolean {
  if (value.type === 'NewExpression') return !isFunction(resolve(value.callee, source))
  const variable = variableUsedBy(baseOf(value).base, source)
  return (!!variable && isImported(variable)) || /Literal$|^ArrayExpression$/.test(value.type)
}

function candidatesIn(members: Map<string | undefined, Member[]>, name: string): Member[] {
  return members.get(name)?.slice(0, MOST_CANDIDATES) ?? []
}

export function lookUp(expression: Node, name: string | undefined, source: Source): Lookup {
  if (name === undefined) return NOTHING
  const object = resolve(expression, source)
  const owners = ownersOf(object, source)
  for (const owner of owners) {
    const members = membersOf(owner).get(name)
    if (members) return { isExact: true, members }
  }

  const { assigned, defined } = functionMembersOf(source)
  const isOwn =
    owners.length > 0 ||
    object.type === 'ThisExpression' ||
    isFunction(object.type === 'NewExpression' ? resolve(object.callee, source) : object)
  if (isOwn && assigned.has(name)) return { isExact: true, members: candidatesIn(assigned, name) }
  if (owners.length > 0 || !(assigned.has(name) || defined.has(name))) return NOTHING
  if (comesFromElsewhere(object, source)) return NOTHING
  // Any member of that name may be meant.
  return {
    isExact: false,
    members: [...candidatesIn(assigned, name), ...candidatesIn(defined, name)],
  }
}
