// What an element does when it is evaluated, with all the code of this file that it runs.

import type { Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Callable } from './callees.ts'
import type { Place } from './places.ts'
import type { Call, Scan } from './scan-call.ts'
import type { Scanner } from './scan.ts'

import { contains, isField } from '../source/ast.ts'
import { append } from '../source/collections.ts'
import { bindingsOf } from '../source/names.ts'
import { classSideOf, placeAt, placeDeclaredBy, thisOwnerOf, withProperties } from './places.ts'

export interface Budget {
  steps: number
}

/** An element that reaches more functions than this uses up the budget of its list. */
const MOST_FUNCTIONS = 500

/** Code that runs: that of the element itself, or of something that it calls. */
interface Frame {
  callable?: Callable
  isCertain: boolean
  scan: Scan
}

/** What a parameter, or a `this`, stands for in the caller. */
interface Binding {
  caller: Callable | undefined
  /** A destructured parameter is some unknown part of its argument. */
  isPart: boolean
  place: Place
}

function ownerOf({ node, variable }: Place): Node | undefined {
  return variable ? variable.scope.variableScope.block : node
}

function thisOf(callable: Callable): Node | undefined {
  if (callable.type !== 'ArrowFunctionExpression') return callable
  const owner = thisOwnerOf(callable)
  return owner && isField(owner) ? owner : undefined
}

function codeOf(callable: Callable): Node[] {
  if (isField(callable)) return [callable.value!]
  return [callable.body, ...callable.params.filter(({ type }) => type !== 'Identifier')]
}

/** Follows the calls of one element. It keeps its own queue, as a chain of calls can be long. */
export class Trace {
  /** It writes state that was there before, and not just in a callback that may never run. */
  readonly changesState: boolean
  readonly isOpaque: boolean
  readonly makesCalls: boolean
  readonly suspends: boolean
  readonly writes: Set<Place>

  readonly #bindings = new Map<Place, Binding[]>()
  readonly #budget: Budget
  readonly #defines: Place[]
  /** The functions and fields whose locals and `this` exist only during a call. */
  readonly #entered = new Set<Node | undefined>()
  readonly #entry: Span
  readonly #frames: Frame[]
  #reads: Set<Place> | undefined
  readonly #scanner: Scanner
  readonly #source: Source

  constructor(
    entry: Span,
    scans: Scan[],
    defines: Place[],
    scanner: Scanner,
    budget: Budget,
    source: Source,
  ) {
    this.#budget = budget
    this.#defines = defines
    this.#entry = entry
    this.#frames = scans.map(scan => ({ callable: undefined, isCertain: true, scan }))
    this.#scanner = scanner
    this.#source = source

    this.makesCalls = scans.some(scan => scan.calls.length > 0)
    this.suspends = scans.some(scan => scan.suspends)
    if (this.makesCalls) this.#followCalls()
    this.isOpaque = this.#frames.some(({ scan }) => scan.isOpaque)
    const writing = this.#frames.filter(({ scan }) => scan.writes.size + scan.assigns.size > 0)
    const certain = writing.filter(frame => frame.isCertain)
    this.writes = this.#resolve(writing, ['writes', 'assigns'])
    this.changesState =
      this.writes.size > 0 &&
      (certain.length === writing.length || this.#resolve(certain, ['writes', 'assigns']).size > 0)
  }

  /** Reads matter only beside a write, so they wait to be asked for. */
  get reads(): Set<Place> {
    return (this.#reads ??= this.#resolve(this.#frames, ['reads']))
  }

  #isOwn(place: Place): boolean {
    if (this.#defines.includes(place) || this.#defines.includes(place.whole)) return true
    const declaration = place.node ?? place.variable?.identifiers[0]
    return !!declaration && contains(this.#entry, declaration)
  }

  #followCalls(): void {
    const certainties = new Map<Callable, boolean>()
    for (const { callable: caller, isCertain: isCallerCertain, scan } of this.#frames) {
      for (const call of scan.calls) {
        if (certainties.size > MOST_FUNCTIONS) this.#budget.steps = 0
        if (--this.#budget.steps < 0) return
        const { callable } = call
        const isCertain = isCallerCertain && !call.isUncertain
        this.#bind(call, caller)
        if (certainties.get(callable) === true || certainties.get(callable) === isCertain) continue
        certainties.set(callable, isCertain)
        for (const node of codeOf(callable))
          this.#frames.push({ callable, isCertain, scan: this.#scanner.scan(node) })
      }
    }
  }

  #bind({ args, callable, receiver }: Call, caller: Callable | undefined): void {
    const bind = (local: Place, places: Place[], isPart: boolean): void => {
      for (const place of places) append(this.#bindings, local, { caller, isPart, place })
    }
    const self = thisOf(callable)
    this.#entered.add(callable)
    if (self) {
      this.#entered.add(self)
      bind(placeAt(self, this.#source), receiver, false)
    }
    if (isField(callable)) return
    callable.params
      .filter(parameter => parameter.type !== 'Identifier' || parameter.name !== 'this')
      .forEach((parameter, index) => {
        const places =
          parameter.type === 'RestElement' ? args.slice(index).flat() : (args[index] ?? [])
        for (const id of places.length > 0 ? bindingsOf(parameter) : []) {
          const isWhole =
            id === parameter ||
            (id.parent === parameter &&
              parameter.type !== 'RestElement' &&
              parameter.type !== 'ArrayPattern')
          bind(
            placeDeclaredBy(id, this.#source),
            isWhole ? places : withProperties(places),
            !isWhole,
          )
        }
      })
  }

  /** The places that these frames touch, as the element's neighbours would name them. */
  #resolve(frames: Frame[], modes: ('assigns' | 'reads' | 'writes')[]): Set<Place> {
    const resolved = new Set<Place>()
    if (frames.length === 0) return resolved
    const forwarded = new Set<Place>()
    const note = (place: Place, user: Callable | undefined): void => {
      const owner = ownerOf(place)
      // The list may lie in a function that calls itself, whose locals then exist twice.
      const isLocal = this.#entered.has(owner) && (owner === user || !contains(owner!, this.#entry))
      const side = place.node && classSideOf(place.node)
      const outer = side ? placeAt(side, this.#source).at(place.property) : place
      if (!isLocal && !this.#isOwn(outer)) resolved.add(outer)
    }

    for (const { callable, scan } of frames) {
      for (const mode of modes) {
        if (callable && (this.#budget.steps -= scan[mode].size) < 0) return resolved
        for (const place of scan[mode]) {
          note(place, callable)
          // Assigning to a parameter leaves its argument as it is.
          if (mode !== 'assigns') forwarded.add(place)
        }
      }
    }
    for (const local of forwarded) {
      for (const { caller, isPart, place } of this.#bindings.get(local.whole) ?? []) {
        if (--this.#budget.steps < 0) return resolved
        const argument = isPart ? place : place.at(local.property)
        note(argument, caller)
        forwarded.add(argument)
      }
    }
    return resolved
  }
}
