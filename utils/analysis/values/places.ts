// A place is where code keeps state: a variable or `this`, with its first property where known.

import type { Ast, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { closest, isClass, isField, isFunction, isThis, unwrap } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { valuesOf } from './variables.ts'

/**
 * A variable, the name of a global, a class (its name and static `this`), a class body (instance
 * `this`), or the function or field that a `this` belongs to.
 */
type Root = Node | string | Variable

/** There is one object for each place of a file, so places can be compared and put in sets. */
export class Place {
  readonly property: string | undefined
  readonly root: Root
  readonly source: Source
  readonly whole: Place
  #properties: Map<string, Place> | undefined

  constructor(root: Root, source: Source, whole?: Place, property?: string) {
    this.property = property
    this.root = root
    this.source = source
    this.whole = whole ?? this
  }

  get isWhole(): boolean {
    return this.whole === this
  }

  get variable(): undefined | Variable {
    return typeof this.root === 'object' && 'defs' in this.root ? this.root : undefined
  }

  get node(): Node | undefined {
    return typeof this.root === 'object' && !('defs' in this.root) ? this.root : undefined
  }

  /**
   * The place of a property. Only one level is told apart: `a.b.c` is `a.b`, and `a[key]` is `a`.
   */
  at(property: string | undefined): Place {
    if (property === undefined || !this.isWhole) return this
    this.#properties ??= new Map()
    let place = this.#properties.get(property)
    if (!place)
      this.#properties.set(property, (place = new Place(this.root, this.source, this, property)))
    return place
  }
}

/** Stands for a property whose name is unknown. `withProperties` adds it to the whole place. */
const SOME_PROPERTY = '[…]'

const rootsOf = perFile(() => new Map<Root, Place>())

export function placeAt(root: Root, source: Source): Place {
  const places = rootsOf(source)
  let place = places.get(root)
  if (!place) places.set(root, (place = new Place(root, source)))
  return place
}

const rootOf = memoize((variable: Variable): Root => valuesOf(variable).find(isClass) ?? variable)

function placeOfVariable(variable: undefined | Variable, name: string, source: Source): Place {
  if (!variable) return placeAt(name, source)
  const declaration = variable.defs[0]?.node
  if (declaration?.type === 'TSEnumMember') {
    const { id } = closest(declaration, node => node.type === 'TSEnumDeclaration')!
    return placeAt(variableNamedBy(id, source) ?? id.name, source).at(name)
  }
  return placeAt(rootOf(variable), source)
}

/** The function or field that a place is local to. */
export function ownerOf({ node, variable }: Place): Node | undefined {
  return variable ? variable.scope.variableScope.block : node
}

export function placeDeclaredBy(id: Ast.Identifier, source: Source): Place {
  return placeOfVariable(variableNamedBy(id, source), id.name, source)
}

/** The function, field or static block whose `this` a node sees. */
export function thisOwnerOf(node: Node): Node | undefined {
  return closest(
    node,
    outer =>
      (isFunction(outer) && outer.type !== 'ArrowFunctionExpression') ||
      isField(outer) ||
      outer.type === 'StaticBlock',
  )
}

/**
 * What `this` stands for in a class member: the class if the member is static, or else the class
 * body, which represents the instances.
 */
export function classSideOf(owner: Node): Node | undefined {
  const member = owner.parent?.type === 'MethodDefinition' ? owner.parent : owner
  if (member.parent?.type !== 'ClassBody') return undefined
  return member.type === 'StaticBlock' || (member as Ast.MethodDefinition).static
    ? member.parent.parent
    : member.parent
}

export function propertyOf({ computed, property }: Ast.MemberExpression): string | undefined {
  return staticKeyOf(property, computed)
}

/** What stands at the start of `a.b.c`, and the first property. */
export function baseOf(expression: Node): { base: Node; property: string | undefined } {
  let base = unwrap(expression)
  let property: string | undefined
  while (base.type === 'MemberExpression') {
    property = propertyOf(base)
    base = unwrap(base.object)
  }
  return { base, property }
}

/** The place that an expression names. */
export function placeOf(expression: Node, source: Source): Place | undefined {
  const { base, property } = baseOf(expression)
  if (isThis(base) || base.type === 'Super') {
    const owner = thisOwnerOf(base)
    const side = property === 'constructor' && owner ? classSideOf(owner) : undefined
    return side?.type === 'ClassBody'
      ? placeAt(side.parent, source)
      : placeAt(owner ?? 'this', source).at(property)
  }
  // The decorator of a member gets the class body as its argument, in place of the prototype.
  if (base.type === 'ClassBody') return placeAt(base, source)
  if (base.type !== 'Identifier' && base.type !== 'JSXIdentifier') return undefined
  return placeOfVariable(variableUsedBy(base, source), base.name, source).at(property)
}

/** Adds the unknown properties of each place, for code such as `{ ...a }` that may read any. */
export function withProperties(places: Place[]): Place[] {
  return flatMap(places, place => [place, place.at(SOME_PROPERTY)])
}
