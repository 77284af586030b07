// Takes a trail up again in other files, at each of its exits.

import type { ProjectReader } from '../../project/reader.ts'
import type { FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Definition } from '../modules/definitions.ts'
import type { Call, Exit, Keyed, Value } from './trail.ts'

import { append } from '../../base/collections.ts'
import { isComponentFile } from '../../project/component-files.ts'
import { readerFor } from '../../project/reader.ts'
import { isClass, isFunction } from '../../source/ast.ts'
import { siteOf } from '../effects/call-effects.ts'
import { definitionsOf } from '../modules/definitions.ts'
import { calleesOf } from '../values/callees.ts'
import { followDeclared, storeInto } from './assignments.ts'
import { callCode, callWith } from './calls.ts'
import { followToEnd, trailOf } from './flow.ts'
import { followIntoImporter } from './importers.ts'
import { passToComponent } from './props.ts'
import { ANY_KEY, inner, literalsAround, RESULT, Trail, under } from './trail.ts'

/** The trails of one collection. The first is that of the linted file. */
export interface Trails {
  all: Trail[]
  /** It is there if other files were looked for. */
  reader?: ProjectReader
}

export function trailsOf(start: Node, form: Keyed, source: Source): Trails {
  const own = trailOf(start, form, source)
  const isComponent = isComponentFile(source.filename)
  const reader = !own.isOver && (isComponent || own.exits.some(mayLeadOut)) && readerFor(source)
  if (!reader) return { all: [own] }
  // Each linter shows a template in its own way, or not at all, so the file is read again.
  const whole = isComponent ? reader.withTemplate(start, source) : undefined
  const first = whole ? trailOf(whole.node, form, whole.source) : own
  const others = new Crossing(first, reader, literalsAround(start) + 1).run()
  return { all: first === own ? others : [own, ...others], reader }
}

/** What an exported function returns has too many callers to follow. */
function mayLeadOut({ type, value }: Exit): boolean {
  return type === 'export'
    ? !value.path.includes(RESULT)
    : type === 'call' || type === 'store-in-import'
}

type ExitOf<Type> = Exit & { type: Type }
type ExitToCaller = Extract<Exit, { owner: FunctionNode }>

interface Caller {
  call: Call
  callee: Node
  trail: Trail
}

class Crossing {
  /** For a function, the calls in other files that gave it the collection, and what it hands back. */
  readonly #callers = new Map<Node, Caller[]>()
  readonly #handedBack = new Map<Node, ExitToCaller[]>()

  readonly #literals: number
  /** The trails that may have more to look at. */
  readonly #open = new Set<Trail>()
  readonly #reader: ProjectReader
  readonly #trails = new Map<Source, Trail>()

  constructor(first: Trail, reader: ProjectReader, literals: number) {
    this.#literals = literals
    this.#open.add(first)
    this.#reader = reader
    this.#trails.set(first.source, first)
  }

  run(): Trail[] {
    for (const trail of this.#open) {
      this.#open.delete(trail)
      followToEnd(trail)
      if (trail.isOver) break
      for (let exit; !this.#reader.doubt && (exit = trail.nextExit());) this.#take(exit, trail)
      if (this.#reader.doubt) break
    }
    return [...this.#trails.values()]
  }

  #trailIn(source: Source): Trail {
    let trail = this.#trails.get(source)
    if (!trail) this.#trails.set(source, (trail = new Trail(source, this.#literals)))
    this.#open.add(trail)
    return trail
  }

  #take(exit: Exit, trail: Trail): void {
    switch (exit.type) {
      case 'call':
        return this.#call(exit, trail)
      case 'export':
        return mayLeadOut(exit) ? this.#export(exit, trail) : undefined
      case 'store-in-import':
        for (const each of definitionsOf(exit.object, trail.source, this.#reader).found)
          this.#store(each, exit.value)
        return
      default:
        append(this.#handedBack, exit.owner, exit)
        for (const caller of this.#callers.get(exit.owner) ?? []) this.#handBack(exit, caller)
    }
  }

  #export({ isCommonJs, value }: ExitOf<'export'>, { source }: Trail): void {
    const reader = this.#reader
    const file = reader.fileOf(source)
    // The default export of CommonJS is the module itself.
    for (const module of isCommonJs ? [value, under(['default'], value)] : [value]) {
      const [key] = module.path
      const importers = reader.project.importersOf(file, key === ANY_KEY ? undefined : key)
      if (!importers) reader.doubt ??= { cause: 'too-many-files' }
      for (const each of importers ?? []) {
        const importer = reader.open(each)
        if (!importer) return
        const trail = this.#trailIn(importer)
        followIntoImporter(
          module,
          specifier => reader.resolve(specifier, importer).includes(file),
          trail,
        )
      }
    }
  }

  #call({ call, callee, value }: ExitOf<'call'>, from: Trail): void {
    for (const { node, source } of definitionsOf(callee, from.source, this.#reader).found) {
      const trail = this.#trailIn(source)
      if (call.type === 'JSXOpeningElement') {
        passToComponent(node, inner(value), trail)
        continue
      }
      const callees = calleesOf(node, source)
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
    else callCode(call, argument, calleesOf(argument, trail.source), exit.value, trail)
  }

  #store({ node, source }: Definition, value: Value): void {
    const trail = this.#trailIn(source)
    if (isClass(node) || isFunction(node)) followDeclared(node, value, trail)
    else if (node.type !== 'Program') trail.follow(node, value)
  }
}
