// What one piece of code does by itself. The functions that it calls are listed, not entered.

import type { Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callable, Invocation } from '../values/callees.ts'
import type { Place } from '../values/places.ts'

import { addAll } from '../../base/collections.ts'

export interface Call {
  callable: Callable
  /** The file of `callable`, if that is another one. */
  definedIn?: Source
  given: Node[]
  /** It is a callback of an unknown function, which may or may not run it. */
  isUncertain: boolean
  /** The one of `given` whose items it gets, as in `items.map(f)`. */
  items?: Node
  makers?: Invocation[]
  /** What `this` will be. */
  object: Node | undefined
  /** The file in which the call is made. */
  source: Source
}

/** A call that may run code of another file. */
export interface OpenCall extends Pick<Call, 'given' | 'items' | 'object'> {
  callee: Node
  /** By its name it changes its receiver, unless that is a package's. */
  mayChangeReceiver?: boolean
}

export class OwnEffects {
  /** It has a call such as `app.get(path, handler)`, which by its name only reads. */
  addsRoute = false
  /** Parameters that it calls without arguments. Such a function may give a new result each time. */
  readonly advances: Place[] = []
  /** Variables that get a new value, as opposed to objects that are changed. */
  readonly assigns: Place[] = []
  readonly calls: Call[] = []
  /** The objects that `writes` are made to, which other objects may hold too. */
  readonly changed: Node[] = []
  /** Some of its calls are missing, as there were too many candidates. */
  isCut = false
  isOpaque = false
  readonly openCalls: OpenCall[] = []
  suspends = false
  readonly writes: Place[] = []

  readonly #finders: (() => Iterable<Place>)[] = []
  #reads: Set<Place> | undefined

  get reads(): Set<Place> {
    if (!this.#reads) {
      this.#reads = new Set()
      for (const find of this.#finders) addAll(this.#reads, find())
    }
    return this.#reads
  }

  /** Reads matter only if another element writes. That is rare, so they are found on demand. */
  addReads(find: () => Iterable<Place>): void {
    this.#finders.push(find)
  }

  change(object: Node, places: Place[]): void {
    this.changed.push(object)
    this.writes.push(...places)
  }

  include(inner: OwnEffects): void {
    for (const place of inner.advances) this.advances.push(place)
    for (const object of inner.changed) this.changed.push(object)
    for (const place of inner.assigns) this.assigns.push(place)
    for (const place of inner.writes) this.writes.push(place)
    for (const call of inner.calls) this.calls.push(call)
    for (const call of inner.openCalls) this.openCalls.push(call)
    this.addReads(() => inner.reads)
    this.addsRoute ||= inner.addsRoute
    this.isCut ||= inner.isCut
    this.isOpaque ||= inner.isOpaque
    this.suspends ||= inner.suspends
  }
}
