// Finds the code behind `object.name` in this file.

import type { Ast, ClassNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Member } from './member-index.ts'

import { addAll, append, flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { isClass, isFunction, isIdentifier } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile, perKey } from '../../source/source.ts'
import { valueChildrenOf } from './choices.ts'
import { functionMembersOf, membersOf } from './member-index.ts'
import { baseOf, classSideOf, propertyOf, thisOwnerOf } from './places.ts'
import { returnedBy } from './returns.ts'
import { isImported, resolve } from './variables.ts'

interface Lookup {
  /** Some members may be missing, as there were too many members or classes. */
  isCut?: boolean
  /** Whether the members are known to belong to the object. If not, they only share the name. */
  isExact: boolean
  members: Member[]
}

/** How many members, or other expressions, one search for a function follows. */
export const MOST_CANDIDATES = 200

/** A chain of this many classes may go on, so what it leads to is not known. */
export const LONGEST_CLASS_CHAIN = 32

/** The classes that a class extends. `extends mixin(Base)` gives the mixin's classes and `Base`. */
const basesOf = perKey(({ superClass }: ClassNode, source): ClassNode[] => {
  const bases = new Set(superClass ? [resolve(superClass, source)] : [])
  for (const base of bases) {
    const next = [...valueChildrenOf(base)]
    if (base.type === 'CallExpression') {
      const mixin = resolve(base.callee, source)
      next.push(
        ...(isFunction(mixin) ? returnedBy(mixin, source) : []),
        ...base.arguments.slice(0, 1),
      )
    }
    for (const node of next) bases.add(resolve(node, source))
  }
  return [...bases].filter(isClass)
})

/** A class, and those of this file that it extends. */
export function classChainOf(node: Node, source: Source): ClassNode[] {
  const chain = new Set(isClass(node) ? [node] : [])
  for (const each of chain) {
    if (chain.size < LONGEST_CLASS_CHAIN) addAll(chain, basesOf(each, source))
  }
  return [...chain]
}

/** For each class, and each class body, those of this file that extend it. */
const subclassesOf = perFile(source => {
  const subclasses = new Map<Node | undefined, Node[]>()
  for (const { block } of source.code.scopeManager?.scopes ?? []) {
    if (!isClass(block)) continue
    for (const base of classChainOf(block, source).slice(1)) {
      append(subclasses, base, block)
      append(subclasses, base.body, block.body)
    }
  }
  return subclasses
})

/** For a class or a class body: the members of all that extend it, by name. */
const overridesOf = perKey((owner: Node, source) => {
  const overrides = new Map<string | undefined, Member[]>()
  for (const subclass of subclassesOf(source).get(owner) ?? []) {
    for (const [name, members] of membersOf(subclass))
      for (const member of members) append(overrides, name, member)
  }
  return overrides
})

export function isFreeze(node: Node): node is Ast.CallExpression {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return false
  return isIdentifier(node.callee.object, 'Object') && propertyOf(node.callee) === 'freeze'
}

/**
 * The object literal, classes or class bodies that define the members of a value, nearest first.
 */
function ownersOf(value: Node, source: Source): Node[] {
  let owner: Node | undefined = value
  if (isFreeze(value)) owner = value.arguments[0] && resolve(value.arguments[0], source)
  if (value.type === 'NewExpression')
    owner = classChainOf(resolve(value.callee, source), source)[0]?.body
  if (value.type === 'ThisExpression' || value.type === 'Super') {
    const holder = thisOwnerOf(value)
    owner =
      holder?.parent?.type === 'Property' ? holder.parent.parent : holder && classSideOf(holder)
  }
  if (!owner) return []
  if (owner.type === 'ObjectExpression') return [owner]
  const chain =
    owner.type === 'ClassBody'
      ? classChainOf(owner.parent, source).map(({ body }) => body)
      : classChainOf(owner, source)
  return value.type === 'Super' ? chain.slice(1) : chain
}

const NOTHING: Lookup = { isExact: false, members: [] }

/** Whether a value is an import, a built-in literal, or an instance of another file's class. */
function comesFromElsewhere(value: Node, source: Source): boolean {
  if (value.type === 'NewExpression') return !isFunction(resolve(value.callee, source))
  const variable = variableUsedBy(baseOf(value).base, source)
  return (!!variable && isImported(variable)) || /Literal$|^ArrayExpression$/.test(value.type)
}

/** The last ones, which win. One more than the limit shows that there are too many. */
function limited<Item>(items: Item[] = []): Item[] {
  return items.slice(-MOST_CANDIDATES - 1)
}

/** What `object[unknown]` may be, as in a table of handlers. */
function anyMemberOf(object: Node, owners: Node[]): Lookup {
  const members =
    object.type === 'ArrayExpression'
      ? limited(object.elements).map((value): Member => ({ kind: 'value', value }))
      : flatMap(owners, allMembersOf)
  return { isExact: false, members }
}

const allMembersOf = memoize((owner: Node) => limited([...membersOf(owner).values()].flat()))

/** A member that gets its value elsewhere, as in `this.run = () => {}`. */
function isUnset({ value }: Member): boolean {
  return !value || value.type === 'Literal' || isIdentifier(value, 'undefined')
}

export function lookUp(expression: Node, name: string | undefined, source: Source): Lookup {
  const object = resolve(expression, source)
  const owners = ownersOf(object, source)
  const found = membersIn(object, owners, name, source)
  const isCut =
    found.members.length > MOST_CANDIDATES ||
    // The chain of `super` lacks its own class.
    owners.length >= LONGEST_CLASS_CHAIN - 1 ||
    (object.type === 'ThisExpression' && !!owners[0] && hasDistantSubclass(owners[0], source))
  return isCut ? { ...found, isCut } : found
}

/** Whether a class may have subclasses whose chains end before they get to it. */
const hasDistantSubclass = perKey((owner: Node, source) =>
  (subclassesOf(source).get(owner) ?? []).some(
    node => classChainOf(isClass(node) ? node : node.parent!, source).length >= LONGEST_CLASS_CHAIN,
  ),
)

function membersIn(object: Node, owners: Node[], name: string | undefined, source: Source): Lookup {
  if (name === undefined || (object.type === 'ArrayExpression' && /^\d/.test(name)))
    return anyMemberOf(object, owners)
  const overrides =
    object.type === 'ThisExpression' && owners[0]
      ? limited(overridesOf(owners[0], source).get(name))
      : []
  const nearest = owners.find(owner => membersOf(owner).has(name))
  if (nearest || overrides.length > 0) {
    const declared = limited(nearest && membersOf(nearest).get(name))
    const later = declared.some(isUnset)
      ? limited(functionMembersOf(source).assigned.get(name))
      : []
    return { isExact: true, members: [...overrides, ...declared, ...later] }
  }

  const isOwn =
    owners.length > 0 ||
    object.type === 'ThisExpression' ||
    isFunction(object.type === 'NewExpression' ? resolve(object.callee, source) : object)
  if (!isOwn && comesFromElsewhere(object, source)) return NOTHING
  const { assigned, defined } = functionMembersOf(source)
  if (isOwn && assigned.has(name)) return { isExact: true, members: limited(assigned.get(name)) }
  if (owners.length > 0 || !(assigned.has(name) || defined.has(name))) return NOTHING
  // The object is unknown, so any member of that name in the file may be the one.
  return {
    isExact: false,
    members: [...limited(assigned.get(name)), ...limited(defined.get(name))],
  }
}
