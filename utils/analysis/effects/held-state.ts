// After `context = { errors }`, a change of `context.errors` is one of `errors`. This follows an
// object back through the literals, instances, closures and modules that hold it.

import type { Budget } from '../../base/budget.ts'
import type { Ast, FunctionNode, Node, Span, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Definition } from '../modules/definitions.ts'
import type { Import } from '../modules/imports.ts'
import type { Invocation } from '../values/callees.ts'
import type { Place } from '../values/places.ts'
import type { Key, Store } from '../values/stores.ts'
import type { Call, OwnEffects } from './own-effects.ts'
import type { ProjectCode } from './project-code.ts'

import { append } from '../../base/collections.ts'
import { contains, isClass, isFunction, isThis, unwrap } from '../../source/ast.ts'
import { exportsOf } from '../modules/exports.ts'
import { importAt } from '../modules/imports.ts'
import { COPYING_METHODS, ITEM_METHODS } from '../values/array-methods.ts'
import { calleesOf, superCallIn } from '../values/callees.ts'
import { valueChildrenOf } from '../values/choices.ts'
import { classChainOf, isFreeze } from '../values/members.ts'
import {
  classSideOf,
  ownerOf,
  placeAt,
  placeDeclaredBy,
  placeOf,
  propertyOf,
} from '../values/places.ts'
import { returnedBy } from '../values/returns.ts'
import {
  patternAround,
  storesByClass,
  storesByConstructor,
  storesInArray,
  storesInVariable,
} from '../values/stores.ts'
import { defaultOf, isParameter, resolve, resolvedKeyOf, valuesOf } from '../values/variables.ts'
import { givenParametersOf } from './arguments.ts'

/** The keys that lead from a value to the object that is looked for. */
type Path = readonly Key[]

/** Ends a path that goes on in any way. */
const ANY_DEPTH = '[……]'
/** `node = node.next` has no end, so a longer path ends in `ANY_DEPTH`. */
const LONGEST_PATH = 4
/** A value that is reached by more paths counts with all that is in it. */
const MOST_PATHS = 8
const STEPS_FOR_VALUE = 1 / 4

type Arguments = Pick<Call, 'given' | 'items' | 'object' | 'source'>

function restOf(path: Path): Path {
  return path[0] === ANY_DEPTH ? path : path.slice(1)
}

function nameAt([key]: Path): Key {
  return key === ANY_DEPTH ? undefined : key
}

export class HeldState {
  readonly #budget: Budget
  readonly #callsOf: (callable: Node) => Call[]
  readonly #entry: Span
  readonly #entrySource: Source
  readonly #found = new Set<Place>()
  /** The calls that made a holder, by the function or field that they ran. */
  readonly #makers = new Map<Node | undefined, Arguments[]>()
  /** The parameters that were asked for, as a call of their function may be found later. */
  readonly #parameters = new Map<Node, { id: Node; path: Path }[]>()
  readonly #project: ProjectCode | undefined
  readonly #queue: { isHeld: boolean; path: Path; source: Source; value: Node | Place }[] = []
  readonly #seen = new Map<Node | Place, Set<string>>()
  /** The file of the value that is being looked at. */
  #source: Source

  /** `callsOf` gives the calls of a function that the element at `entry` makes. */
  constructor(
    callsOf: (callable: Node) => Call[],
    entry: Span,
    budget: Budget,
    source: Source,
    project?: ProjectCode,
  ) {
    this.#budget = budget
    this.#callsOf = callsOf
    this.#entry = entry
    this.#entrySource = source
    this.#project = project
    this.#source = source
  }

  /** The places that the changed objects have besides their own, or that a read gets to. */
  find(changing: { effects: OwnEffects; source: Source }[], read: Place[], calls: Call[]): Place[] {
    const makers = new Map<Invocation, Source>()
    for (const call of calls) for (const maker of call.makers ?? []) makers.set(maker, call.source)
    for (const [maker, source] of makers) this.#enter(maker, source)
    for (const { effects, source } of changing)
      for (const object of effects.changed) this.#follow(object, [], false, source)
    for (const { isWhole, property, whole } of read) {
      const isNamed = !isWhole && !property!.startsWith('[')
      this.#follow(whole, isNamed ? [property, ANY_DEPTH] : [ANY_DEPTH], false, whole.source)
    }
    for (const { isHeld, path, source, value } of this.#queue) {
      if (this.#budget.isSpent) break
      this.#source = source
      if ('whole' in value) this.#visitPlace(value, path, isHeld)
      else this.#visit(value, path, isHeld)
    }
    // Each call of a maker has its own locals, which only a list inside it can see.
    return [...this.#found].filter(place => {
      const owner = ownerOf(place)
      return (
        !this.#makers.has(owner) ||
        (place.source === this.#entrySource && contains(owner!, this.#entry))
      )
    })
  }

  #follow(value: Node | Place, keys: Path, isHeld: boolean, source = this.#source): void {
    if (!this.#budget.spend(STEPS_FOR_VALUE)) return
    let path = keys.length > LONGEST_PATH ? [...keys.slice(0, LONGEST_PATH - 1), ANY_DEPTH] : keys
    if (path.length > 0 && (this.#seen.get(value)?.size ?? 0) >= MOST_PATHS) path = [ANY_DEPTH]
    if (this.#isNew(value, `${isHeld} ${path.length} ${path.join()}`))
      this.#queue.push({ isHeld, path, source, value })
  }

  #isNew(value: Node | Place, way: string): boolean {
    const ways = this.#seen.get(value) ?? new Set()
    this.#seen.set(value, ways)
    return ways.size < ways.add(way).size
  }

  #followStores(stores: Store[], path: Path, source = this.#source): void {
    if (path.length === 0 || !this.#budget.spend(stores.length * STEPS_FOR_VALUE)) return
    const name = nameAt(path)
    for (const { key, value } of stores)
      if (name === undefined || key === undefined || key === name)
        this.#follow(value, restOf(path), true, source)
  }

  #visit(node: Node, path: Path, isHeld: boolean): void {
    const source = this.#source
    const imported = this.#project && importAt(node, source)
    if (imported) this.#followImport(imported, path)
    else if (node.type === 'Program') this.#visitModule(node, path)
    else if (node.type === 'MemberExpression')
      this.#follow(node.object, [propertyOf(node), ...path], isHeld)
    else if (node.type === 'SpreadElement')
      this.#follow(node.argument, [undefined, ...path], isHeld)
    else if (node.type === 'ArrayExpression') this.#followStores(storesInArray(node), path)
    else if (node.type === 'ObjectExpression') this.#visitObject(node, path)
    else if (node.type === 'CallExpression') this.#visitCall(node, path, isHeld)
    else if (node.type === 'NewExpression') this.#visitInstance(node, path)
    else if (node.type === 'Identifier') this.#follow(placeDeclaredBy(node, source), path, isHeld)
    else if (node.type === 'Super' || isThis(node))
      this.#follow(placeOf(node, source)!, path, isHeld)
    else for (const child of valueChildrenOf(node)) this.#follow(child, path, isHeld)
  }

  #followImport({ name, specifier }: Import, path: Path): void {
    const keys = name === undefined ? path : [name, ...path]
    for (const module of this.#project!.modulesAt(specifier, this.#source))
      this.#follow(module.code.ast, keys, true, module)
  }

  /** An export is a property of `exports` too, which gives a place to one that has no variable. */
  #visitModule(program: Node, path: Path): void {
    const source = this.#source
    const name = nameAt(path)
    const { named, whole } = exportsOf(source)
    const own = name === undefined ? [...named.values()].flat() : named.get(name)
    // The default export of CommonJS is the module itself.
    if (!own && name === 'default') return this.#follow(program, restOf(path), true)
    this.#found.add(placeAt('exports', source).at(name))
    for (const node of whole) this.#follow(node, path, true)
    for (const node of own ?? [])
      this.#follow((isClass(node) || isFunction(node) ? node.id : null) ?? node, restOf(path), true)
    if (own || name === undefined) return
    for (const module of this.#project!.modulesPassedOn(name, source))
      this.#follow(module.code.ast, path, true, module)
  }

  #visitObject({ properties }: Ast.ObjectExpression, path: Path): void {
    if (path.length === 0) return
    const stores: Store[] = []
    for (const item of properties) {
      if (item.type === 'SpreadElement') this.#followCopy(item.argument, path)
      else
        stores.push({
          key: resolvedKeyOf(item.key, item.computed, this.#source),
          value: item.value,
        })
    }
    this.#followStores(stores, path)
  }

  /** A copy shares only what lies inside it with the original. */
  #followCopy(original: Node, path: Path): void {
    if (path.length > 0) this.#follow(original, path, true)
  }

  #visitCall(call: Ast.CallExpression, path: Path, isHeld: boolean): void {
    const callee = unwrap(call.callee)
    if (callee.type === 'MemberExpression') {
      const method = propertyOf(callee)!
      if (ITEM_METHODS.includes(method)) this.#follow(callee.object, [undefined, ...path], isHeld)
      if (COPYING_METHODS.includes(method) && path.length > 0)
        this.#followCopy(callee.object, [undefined, ...restOf(path)])
    }
    for (const object of isFreeze(call) ? call.arguments : []) this.#follow(object, path, isHeld)
    for (const { node, source } of this.#enter(call, this.#source))
      for (const result of returnedBy(node, source))
        this.#follow(result, path, isHeld || source !== this.#source, source)
  }

  #visitInstance(node: Ast.NewExpression, path: Path): void {
    if (path.length === 0) return
    const made = resolve(node.callee, this.#source)
    this.#enter(node, this.#source)
    this.#followMembers(made, path, this.#source)
    for (const each of this.#project?.codeBehind(node.callee, this.#source) ?? [])
      this.#followMembers(each.node, path, each.source)
    const [items] = node.arguments
    if (items && made.type === 'Identifier' && /^(?:Map|Set)$/.test(made.name))
      this.#followCopy(items, [undefined, ...(made.name === 'Map' ? ['1'] : []), ...restOf(path)])
  }

  #followMembers(made: Node, path: Path, source: Source): void {
    if (isFunction(made)) this.#followStores(storesByConstructor(made, source), path, source)
    for (const each of classChainOf(made, source))
      this.#followStores(storesByClass(each, source), path, source)
  }

  /** Gives the functions that a call runs, whose parameters then stand for its arguments. */
  #enter(call: Invocation, source: Source): (Definition & { node: FunctionNode })[] {
    const { callables, isCut, isExact } = calleesOf(call.callee, source)
    const callee = unwrap(call.callee)
    const makers = isExact ? [] : (this.#project?.callablesBehind(callee, source) ?? [])
    // Of an unknown object, a method of this file only shares the name.
    if (isExact || callee.type !== 'MemberExpression')
      for (const node of callables) makers.push({ node, source })
    else if (makers.length === 0) return []
    if (!this.#budget.spend(isCut ? Infinity : makers.length * STEPS_FOR_VALUE)) return []
    const functions = makers.filter((each): each is Definition & { node: FunctionNode } =>
      isFunction(each.node),
    )
    if (!this.#isNew(call, 'entered')) return functions
    const object = callee.type === 'MemberExpression' ? callee.object : undefined
    const passed = { given: call.arguments, object, source }
    for (const { node } of makers) append(this.#makers, node, passed)
    for (const { node: maker, source: home } of functions) {
      for (const { id, path } of this.#parameters.get(maker) ?? [])
        this.#followArgument(maker, id, path, passed, true)
      const superCall = superCallIn(maker)
      if (superCall) this.#enter(superCall, home)
    }
    return functions
  }

  #visitPlace(place: Place, path: Path, isHeld: boolean): void {
    if (isHeld) this.#found.add(place.at(nameAt(path)))
    if (place.variable) this.#visitVariable(place.variable, path, isHeld)
    else if (place.node && !isClass(place.node)) this.#visitThis(place.node, path, isHeld)
    else if (this.#project && (place.root === 'exports' || place.root === 'module'))
      this.#follow(place.source.code.ast, place.root === 'module' ? restOf(path) : path, true)
  }

  #visitThis(owner: Node, path: Path, isHeld: boolean): void {
    const calls = [...this.#callsOf(owner), ...(this.#makers.get(owner) ?? [])]
    for (const { object, source } of calls) if (object) this.#follow(object, path, isHeld, source)
    if (calls.length > 0 && calls.every(({ object }) => object)) return
    const side = classSideOf(owner)
    this.#followMembers(side?.type === 'ClassBody' ? side.parent : owner, path, this.#source)
  }

  #visitVariable(variable: Variable, path: Path, isHeld: boolean): void {
    this.#followStores(storesInVariable(variable), path)
    for (const value of [...valuesOf(variable), defaultOf(variable)])
      if (value) this.#follow(value, path, isHeld)
    const [definition] = variable.defs
    if (!definition) return
    const { name: id, node } = definition
    const imported = this.#project && importAt(node, this.#source)
    if (imported) this.#followImport(imported, path)
    else if (isParameter(variable) && isFunction(node)) {
      append(this.#parameters, node, { id, path })
      for (const call of this.#callsOf(node)) this.#followArgument(node, id, path, call, isHeld)
      for (const call of this.#makers.get(node) ?? [])
        this.#followArgument(node, id, path, call, true)
    } else if (node.type === 'VariableDeclarator') {
      const { keys } = patternAround(id, path)
      const loop = node.parent.parent
      if (node.init) this.#follow(node.init, keys, isHeld)
      else if (loop.type === 'ForOfStatement')
        this.#follow(loop.right, [undefined, ...keys], isHeld)
    }
  }

  #followArgument(
    callee: FunctionNode,
    id: Node,
    path: Path,
    { given, items, source }: Arguments,
    isHeld: boolean,
  ): void {
    const { keys, pattern } = patternAround(id, path)
    const index = givenParametersOf(callee).findIndex(
      parameter => parameter === pattern || parameter === pattern.parent,
    )
    given.forEach((value, at) => {
      if (pattern.type === 'RestElement') {
        if (at >= index && keys.length > 0) this.#follow(value, restOf(keys), isHeld, source)
      } else if (at === index || (at < index && value.type === 'SpreadElement'))
        this.#follow(value, value === items ? [undefined, ...keys] : keys, isHeld, source)
    })
  }
}
