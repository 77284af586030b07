// What an element does when it is evaluated, with all the code that it runs.

import type { Budget } from '../../base/budget.ts'
import type { Node, Span } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callable } from '../values/callees.ts'
import type { Place } from '../values/places.ts'
import type { Passed } from './arguments.ts'
import type { Call, OwnEffects } from './own-effects.ts'
import type { ProjectCode } from './project-code.ts'

import { append, flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { closest, contains, isField } from '../../source/ast.ts'
import { perFile } from '../../source/source.ts'
import { PASSING_OVER } from '../budget.ts'
import { TOO_MANY_PLACES } from '../values/aliases.ts'
import { MOST_FUNCTIONS } from '../values/callees.ts'
import { classSideOf, ownerOf, placeAt, thisOwnerOf } from '../values/places.ts'
import { isParameter } from '../values/variables.ts'
import { passedFor } from './arguments.ts'
import { EffectReader } from './effect-reader.ts'
import { HeldState } from './held-state.ts'

const NOWHERE: ReadonlySet<Place> = new Set()

/** Code that runs: that of the element itself, or of something that it calls. */
export interface Frame {
  callable?: Callable
  effects: OwnEffects
  isCertain: boolean
  source: Source
}

/** Each module has its own. All other globals are the same in every file. */
const MODULE_GLOBALS = new Set(['exports', 'module', 'this'])

interface Binding extends Passed {
  caller: Callable | undefined
}

/**
 * In `add = () => this.n++`, the arrow function uses the `this` of its field. An arrow function in
 * an object literal is left out, because it is called on that literal.
 */
const fieldOfArrow = memoize((callable: Callable) => {
  const owner = callable.type === 'ArrowFunctionExpression' ? thisOwnerOf(callable) : undefined
  const holder = owner && closest(callable, outer => outer === owner || outer.type === 'Property')
  return owner && isField(owner) && holder === owner ? owner : null
})

/** For the other files. It keeps nothing that depends on a third one. */
const effectReaderOf = perFile(source => new EffectReader(source, undefined))

const bodyAndPatternsOf = memoize((callable: Callable): Node[] =>
  isField(callable)
    ? [callable.value!]
    : [callable.body, ...callable.params.filter(({ type }) => type !== 'Identifier')],
)

/**
 * Follows the calls of one element, into other files too if it is given the `project`. It keeps its
 * own queue, as a chain of calls can be long.
 */
export class AllEffects {
  /** Whether it changes outside state. A write in a callback that may never run does not count. */
  readonly changesState: boolean
  readonly isOpaque: boolean
  readonly makesCalls: boolean
  readonly suspends: boolean
  readonly writes: ReadonlySet<Place>

  #bindings: Map<Place, Binding[]> | undefined
  readonly #budget: Budget
  readonly #defines: ReadonlySet<Place>
  /**
   * The calls of each function or field that was reached. Its locals and `this` last for one call.
   */
  #entered: Map<Node | undefined, { call: Call; caller: Callable | undefined }[]> | undefined
  readonly #entry: Span
  readonly #frames: Frame[]
  readonly #project: ProjectCode | undefined
  readonly #reader: EffectReader
  #reads: ReadonlySet<Place> | undefined
  readonly #source: Source
  /** For a place, the first code of another file that writes it. */
  #writersElsewhere: Map<Place, Frame> | undefined

  constructor(
    entry: Span,
    ownEffects: OwnEffects[],
    defines: Place[],
    reader: EffectReader,
    budget: Budget,
    source: Source,
    project?: ProjectCode,
  ) {
    this.#budget = budget
    this.#defines = defines.length > 0 ? new Set(defines) : NOWHERE
    this.#entry = entry
    this.#frames = ownEffects.map(effects => ({
      callable: undefined,
      effects,
      isCertain: true,
      source,
    }))
    this.#project = project
    this.#reader = reader
    this.#source = source

    this.makesCalls = ownEffects.some(effects => effects.isCut || effects.calls.length > 0)
    this.suspends = ownEffects.some(effects => effects.suspends)
    if (this.makesCalls || project) this.#followCalls()
    this.isOpaque = this.#frames.some(({ effects }) => effects.isOpaque)
    const writing = this.#frames.filter(
      ({ effects }) => effects.changed.length + effects.writes.length + effects.assigns.length > 0,
    )
    const certain = writing.filter(frame => frame.isCertain)
    const writes = this.#writesOf(writing)
    this.changesState =
      writes.size > 0 && (certain.length === writing.length || this.#writesOf(certain).size > 0)
    const advancing = this.#frames.filter(({ effects }) => effects.advances.length > 0)
    // Where the argument is known, so is what calling it does.
    const advanced = [...this.#resolve(advancing, ['advances'])].filter(
      ({ variable }) => variable && isParameter(variable),
    )
    this.writes = advanced.length > 0 ? new Set([...writes, ...advanced]) : writes
  }

  /** The places that it reads through the objects that hold them. */
  findHeldReads(): Place[] {
    return this.#heldPlaces(
      [],
      flatMap(this.#frames, ({ effects }) => [...effects.reads]),
    )
  }

  /** The code of another file through which it changes a place, if there is any. */
  writerElsewhereOf(place: Place): Frame | undefined {
    return (
      this.#writersElsewhere?.get(place) ??
      this.#frames.find(
        ({ effects, source }) => source !== this.#source && effects.changed.length > 0,
      )
    )
  }

  #writesOf(frames: Frame[]): ReadonlySet<Place> {
    const writes = this.#resolve(frames, ['writes', 'assigns'])
    const held = this.#heldPlaces(
      frames.filter(({ effects }) => effects.changed.length > 0),
      [],
    )
    return held.length > 0 ? new Set([...writes, ...held]) : writes
  }

  #heldPlaces(changing: Frame[], read: Place[]): Place[] {
    if (changing.length + read.length === 0 || this.#budget.isSpent) return []
    const callsOf = (callable: Node): Call[] =>
      this.#entered?.get(callable)?.map(({ call }) => call) ?? []
    const calls = flatMap(this.#frames, ({ effects }) => effects.calls)
    const state = new HeldState(callsOf, this.#entry, this.#budget, this.#source, this.#project)
    return state.find(changing, read, calls).flatMap(place => this.#seenFromList(place) ?? [])
  }

  /** A place as the other elements know it, unless it is local to this one. */
  #seenFromList(place: Place, user?: Callable): Place | undefined {
    if (place.root === TOO_MANY_PLACES) this.#budget.spend(Infinity)
    const { property, root, source } = place
    const isHere = source === this.#source
    if (!isHere && typeof root === 'string' && !MODULE_GLOBALS.has(root))
      return placeAt(root, this.#source).at(property)
    const owner = ownerOf(place)
    // The list may lie in a function that calls itself, whose locals then exist twice.
    const isLocal =
      !!this.#entered?.has(owner) && (owner === user || !isHere || !contains(owner!, this.#entry))
    const side = place.node && classSideOf(place.node)
    const outer = side ? placeAt(side, source).at(property) : place
    return isLocal || (isHere && this.#isOwn(outer)) ? undefined : outer
  }

  get addsRoute(): boolean {
    return this.#frames.some(({ effects }) => effects.addsRoute)
  }

  /** What each piece of the code that it runs does by itself. */
  get ownEffects(): OwnEffects[] {
    return this.#frames.map(({ effects }) => effects)
  }

  /** Reads matter only if another element writes, so they are found on demand. */
  get reads(): ReadonlySet<Place> {
    return (this.#reads ??= this.#resolve(this.#frames, ['reads']))
  }

  #isOwn(place: Place): boolean {
    if (this.#defines.has(place) || this.#defines.has(place.whole)) return true
    const declaration = place.node ?? place.variable?.identifiers[0]
    return !!declaration && contains(this.#entry, declaration)
  }

  #followCalls(): void {
    const certainties = new Map<Callable, boolean>()
    this.#entered = new Map()
    for (const frame of this.#frames) {
      const { callable: caller, effects, isCertain: isCallerCertain } = frame
      if (this.#project && effects.openCalls.length > 0) {
        if (!this.#budget.spend(effects.openCalls.length * PASSING_OVER)) return
        this.#frames.push({ ...frame, effects: this.#project.effectsBehind(effects, frame.source) })
      }
      if (!this.#budget.spend(effects.isCut ? Infinity : effects.calls.length)) return
      for (const call of effects.calls) {
        const { callable, definedIn: source = frame.source } = call
        const isCertain = isCallerCertain && !call.isUncertain
        append(this.#entered, callable, { call, caller })
        const field = fieldOfArrow(callable)
        if (field) append(this.#entered, field, { call, caller })
        if (certainties.get(callable) === true || certainties.get(callable) === isCertain) continue
        certainties.set(callable, isCertain)
        const code = bodyAndPatternsOf(callable)
        if (
          !this.#budget.spend(
            certainties.size > MOST_FUNCTIONS ? Infinity : code.length * PASSING_OVER,
          )
        )
          return
        const reader = source === this.#source ? this.#reader : effectReaderOf(source)
        for (const node of code)
          this.#frames.push({ callable, effects: reader.effectsOf(node), isCertain, source })
      }
    }
  }

  #bindingsOf(local: Place): Binding[] {
    this.#bindings ??= new Map()
    let bindings = this.#bindings.get(local)
    if (!bindings) {
      this.#bindings.set(local, (bindings = []))
      for (const { call, caller } of this.#entered?.get(ownerOf(local)) ?? []) {
        if (!this.#budget.spend(PASSING_OVER)) break
        const passed = passedFor(local, call)
        if (passed?.places.length)
          bindings.push({ caller, isPart: passed.isPart, places: passed.places })
      }
    }
    return bindings
  }

  /**
   * The places that these frames touch, as seen from the list. For `f(queue)`, a write to the
   * parameter of `f` becomes a write to `queue`.
   */
  #resolve(
    frames: Frame[],
    modes: ('advances' | 'assigns' | 'reads' | 'writes')[],
  ): ReadonlySet<Place> {
    if (frames.length === 0) return NOWHERE
    const resolved = new Set<Place>()
    const forwarded = new Map<Place, Frame>()
    const note = (place: Place, user: Callable | undefined, origin: Frame): void => {
      const outer = this.#seenFromList(place, user)
      if (!outer || resolved.has(outer)) return
      resolved.add(outer)
      if (origin.source !== this.#source && modes[0] !== 'reads')
        (this.#writersElsewhere ??= new Map()).set(outer, origin)
    }

    for (const frame of frames) {
      const { callable, effects } = frame
      for (const mode of modes) {
        const places = effects[mode]
        if (callable && !this.#budget.spend('size' in places ? places.size : places.length))
          return resolved
        for (const place of places) {
          note(place, callable, frame)
          // Assigning to a parameter leaves its argument as it is.
          if (callable && mode !== 'assigns') forwarded.set(place, frame)
        }
      }
    }
    for (const [local, frame] of forwarded) {
      for (const { caller, isPart, places } of this.#bindingsOf(local.whole)) {
        if (!this.#budget.spend(places.length)) return resolved
        for (const place of places) {
          const argument = isPart ? place : place.at(local.property)
          note(argument, caller, frame)
          forwarded.set(argument, frame)
        }
      }
    }
    return resolved
  }
}
