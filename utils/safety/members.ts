// Finds the code behind `object.name` in this file.

import type { Ast, ClassNode, Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { isClass, isField, isFunction, unwrap, withWrappers } from '../source/ast.ts'
import { append } from '../source/collections.ts'
import { memoize } from '../source/memoize.ts'
import { staticKeyOf } from '../source/names.ts'
import { classSideOf, propertyOf, thisOwnerOf } from './places.ts'
import { LONGEST_ALIAS_CHAIN, resolve } from './variables.ts'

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

/** Each function of the file that is a member of something. Scopes list them without a walk. */
const functionMembersOf = memoize(({ code }: Source) => {
  const assigned = new Map<string | undefined, Member[]>()
  const defined = new Map<string | undefined, Member[]>()
  for (const { block, type } of code.scopeManager?.scopes ?? []) {
    if ((type as string) !== 'function' || !isFunction(block)) continue
    const inner = withWrappers(block)
    const value = inner.parent?.type === 'CallExpression' ? inner.parent : inner
    const holder = value.parent!
    if (isDefinition(holder))
      append(defined, staticKeyOf(holder.key, holder.computed), memberOf(holder))
    if (holder.type === 'AssignmentExpression' && holder.left.type === 'MemberExpression') {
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

/** What defines the members of a value, nearest first. */
function ownersOf(value: Node, source: Source): Node[] {
  let owner: Node | undefined = value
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

export function lookUp(access: Ast.MemberExpression, source: Source): Lookup {
  const name = propertyOf(access)
  if (name === undefined) return NOTHING
  const object = resolve(access.object, source)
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
  if (isOwn) return assigned.has(name) ? { isExact: true, members: assigned.get(name)! } : NOTHING
  // Any member of that name may be meant, unless the object plainly comes from elsewhere.
  const isUnknown =
    /^(?:Identifier|MemberExpression|CallExpression)$/.test(object.type) &&
    unwrap(access.object).type !== 'CallExpression'
  if (!isUnknown || !(assigned.has(name) || defined.has(name))) return NOTHING
  return { isExact: false, members: [...(assigned.get(name) ?? []), ...(defined.get(name) ?? [])] }
}
