// Takes a trail up again in other files, at each of its exits.

import type { ProjectReader } from '../../project/reader.ts'
import type { FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Definition } from '../modules/definitions.ts'
import type { Call, Exit, ExitOf, Keyed, Search, Value } from './trail.ts'

import { append } from '../../base/collections.ts'
import { isComponentFile } from '../../project/component-files.ts'
import { readerFor } from '../../project/reader.ts'
import { isClass, isFunction } from '../../source/ast.ts'
import { siteOf } from '../effects/call-effects.ts'
import { definitionsOf } from '../modules/definitions.ts'
import { exportsOf } from '../modules/exports.ts'
import { calleesOf } from '../values/callees.ts'
import { followDeclared } from './assignments.ts'
import { callCode, callWith } from './calls.ts'
import { followToEnd, trailOf } from './flow.ts'
import { isKnownState, mayBeReplaced } from './harmless.ts'
import { followIntoImporter } from './importers.ts'
import { passToComponent } from './props.ts'
import { storeInto } from './storing.ts'
import { ANY_KEY, inner, literalsAround, RESULT, Trail, under } from './trail.ts'

/** The trails of one collection. The first is that of the linted file. */
export interface Trails {
  all: Trail[]
  /** It is there if other files were looked for. */
  reader?: ProjectReader
}

export function trailsOf(start: Node, form: Keyed, source: Source, isStrict: boolean): Trails {
  const search = { isStrict, literals: literalsAround(start) }
  // Each linter shows a template in its own way, or not at all, so a component is read again.
  const component = isComponentFile(source.filename) ? readerFor(source) : undefined
  const own = trailOf(start, form, source, component ? { ...search, isStrict: false } : search)
  if (own.isOver) return { all: [own] }
  const reader = component ?? (own.exits.some(mayLeadOut) ? readerFor(source) : undefined)
  if (!reader) {
    for (const exit of own.exits) loseAt(exit, own)
    return { all: [own] }
  }
  const whole = component?.withTemplate(start, source)
  const first = whole ? trailOf(whole.node, form, whole.source, search) : own
  const others = new Crossing(first, reader, { isStrict, literals: search.literals + 1 }).run()
  return { all: first === own ? others : [own, ...others], reader }
}

/** For an exit that is not followed to all that lies behind it. */
function loseAt(exit: Exit, trail: Trail): void {
  if (exit.type === 'call' && !exit.isHarmless) trail.lose('call', exit.callee)
  if (exit.type === 'export') trail.lose(mayLeadOut(exit) ? 'unused-export' : 'result', exit.node)
}

/** What an exported function returns has too many callers to follow. */
function mayLeadOut({ type, value }: Exit): boolean {
  return type === 'export'
    ? !value.path.includes(RESULT)
    : type === 'call' || type === 'store-in-import'
}

type ExitToCaller = Extract<Exit, { owner: FunctionNode }>

interface Caller {
  call: Call
  callee: Node
  trail: Trail
}

class Crossing {
  /** For a function, the calls in other files that gave it the collection, and what it hands back. */
  readonly #callers = new Map<Node, Caller[]>()
  readonly #first: Source
  readonly #handedBack = new Map<Node, ExitToCaller[]>()

  /** The trails that may have more to look at. */
  readonly #open = new Set<Trail>()
  readonly #reader: ProjectReader
  /** The exports of functions that return the collection. */
  readonly #results: [ExitOf<'export'>, Trail][] = []
  readonly #search: Search
  readonly #trails = new Map<Source, Trail>()

  constructor(first: Trail, reader: ProjectReader, search: Search) {
    this.#search = search
    this.#first = first.source
    this.#open.add(first)
    this.#reader = reader
    this.#trails.set(first.source, first)
  }

  run(): Trail[] {
    for (const trail of this.#open) {
      this.#open.delete(trail)
      followToEnd(trail)
      if (trail.isOver) break
      for (let exit; !this.#reader.doubt && !trail.isOver && (exit = trail.nextExit());)
        this.#take(exit, trail)
      if (this.#reader.doubt || trail.lost) break
    }
    for (const [exit, trail] of this.#results)
      if (!this.#returnsToCallersOnly(exit, trail)) loseAt(exit, trail)
    return [...this.#trails.values()]
  }

  /** Whether an exported function has the collection only as an argument, from calls that were followed. */
  #returnsToCallersOnly({ value: { path } }: Exit, { isShared, source }: Trail): boolean {
    const [node] = (path[1] === RESULT && exportsOf(source).named.get(path[0]!)) || []
    const callees = node && calleesOf(node, source)
    return (
      !isShared &&
      source !== this.#first &&
      !!callees?.isExact &&
      callees.callables.every(each => this.#callers.has(each))
    )
  }

  #trailIn(source: Source): Trail {
    let trail = this.#trails.get(source)
    if (!trail) this.#trails.set(source, (trail = new Trail(source, this.#search)))
    this.#open.add(trail)
    return trail
  }

  #take(exit: Exit, trail: Trail): void {
    switch (exit.type) {
      case 'call':
        return this.#call(exit, trail)
      case 'export':
        return mayLeadOut(exit) ? this.#export(exit, trail) : void this.#results.push([exit, trail])
      case 'store-in-import':
        for (const each of definitionsOf(exit.object, trail.source, this.#reader).found)
          this.#store(each, exit.value)
        return
      default:
        append(this.#handedBack, exit.owner, exit)
        for (const caller of this.#callers.get(exit.owner) ?? []) this.#handBack(exit, caller)
    }
  }

  #export(exit: ExitOf<'export'>, from: Trail): void {
    const { isCommonJs, node, value } = exit
    const reader = this.#reader
    const file = reader.fileOf(from.source)
    if (from.isStrict && reader.project.isPublished(file)) return from.lose('published', node)
    let isTaken = false
    // The default export of CommonJS is the module itself.
    for (const module of isCommonJs ? [value, under(['default'], value)] : [value]) {
      const [key] = module.path
      const importers = reader.project.importersOf(file, key === ANY_KEY ? undefined : key)
      if (!importers) reader.doubt ??= { cause: 'too-many-files' }
      for (const each of importers ?? []) {
        const importer = reader.open(each)
        if (!importer) return
        const leadsHere = (specifier: string): boolean =>
          reader.resolve(specifier, importer).includes(file)
        isTaken = followIntoImporter(module, leadsHere, this.#trailIn(importer)) || isTaken
      }
    }
    if (!isTaken && !reader.doubt) loseAt(exit, from)
  }

  #call(exit: ExitOf<'call'>, from: Trail): void {
    const { call, callee, value } = exit
    const { found, isExact } = definitionsOf(callee, from.source, this.#reader)
    if (!isExact && !this.#reader.doubt) loseAt(exit, from)
    for (const { node, source } of found) {
      const trail = this.#trailIn(source)
      const callees = calleesOf(node, source)
      const isComponent = call.type === 'JSXOpeningElement'
      const isInSight =
        (callees.isExact && !mayBeReplaced(callee, callees, from.source)) ||
        isClass(node) ||
        (isComponent && (node.type === 'Program' || isKnownState(node, source)))
      if (!isInSight) loseAt(exit, from)
      if (isComponent) {
        passToComponent(node, inner(value), trail)
        continue
      }
      callWith(callees, value, trail)
      for (const callable of callees.callables)
        this.#addCaller(callable, { call, callee, trail: from })
    }
  }

  #addCaller(callable: Node, caller: Caller): void {
    const callers = this.#callers.get(callable)
    if (callers?.some(({ call, callee }) => call === caller.call && callee === caller.callee))
      return
    append(this.#callers, callable, caller)
    for (const exit of this.#handedBack.get(callable) ?? []) this.#handBack(exit, caller)
  }

  #handBack(exit: ExitToCaller, { call, callee, trail }: Caller): void {
    if (call.type === 'JSXOpeningElement' || !trail.spend(1)) return
    this.#open.add(trail)
    // In `items.map(f)`, the function is an argument, and is followed like one that is written there.
    const isCallback = (call.arguments as Node[]).includes(callee)
    if (exit.type === 'return')
      return isCallback
        ? trail.follow(callee, under([RESULT], exit.value))
        : trail.follow(call, exit.value)
    const argument = isCallback ? undefined : siteOf(call.callee, call.arguments).given[exit.index]
    if (!argument) return
    if (exit.type === 'store-in-parameter') storeInto(argument, exit.value, trail)
    else
      callCode(
        { call, callee: argument, type: 'call', value: exit.value },
        calleesOf(argument, trail.source),
        trail,
      )
  }

  #store({ node, source }: Definition, value: Value): void {
    const trail = this.#trailIn(source)
    if (isClass(node) || isFunction(node)) followDeclared(node, value, trail)
    else if (node.type !== 'Program') trail.follow(node, value)
  }
}
