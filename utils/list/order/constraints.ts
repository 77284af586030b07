import type { Graph } from '../../base/graph.ts'
import type { Constraints, Element } from '../model.ts'

import { split } from '../../base/collections.ts'

interface Claim {
  index: number
  side: string | undefined
}

type Pair = [earlier: number, later: number]

/** Collects the constraints of one list. */
export class ConstraintSet implements Constraints {
  readonly fences: Element[] = []
  readonly glued: Element[] = []
  readonly pins: Element[] = []
  readonly waived: Pair[] = []

  #claims: Map<unknown, Claim[]> | undefined
  /** The claims on each subject that two elements disagree about. */
  readonly #contested: Claim[][] = []
  readonly #dependencies: Set<number>[]
  readonly #elements: readonly Element[]
  readonly #pairs: Pair[] = []

  constructor(elements: readonly Element[], dependencies: Graph = []) {
    this.#dependencies = dependencies.map(needed => new Set(needed))
    this.#elements = elements
  }

  get isEmpty(): boolean {
    return (
      this.fences.length +
        this.glued.length +
        this.pins.length +
        this.#contested.length +
        this.#pairs.length ===
      0
    )
  }

  claim(subject: unknown, { index }: Element, side?: string): void {
    this.#claims ??= new Map()
    const claims = this.#claims.get(subject)
    if (!claims) return void this.#claims.set(subject, [{ index, side }])
    claims.push({ index, side })
    if (!side || side !== claims[0]!.side) this.#contested.push(claims)
  }

  fenceBefore(element: Element): void {
    this.fences.push(element)
  }

  freeze(): void {
    for (const element of this.#elements) this.fences.push(element)
  }

  glueToNext(element: Element): void {
    this.glued.push(element)
  }

  keep(earlier: Element, later: Element): void {
    this.#pairs.push([earlier.index, later.index])
  }

  pin(element: Element): void {
    this.pins.push(element)
  }

  /**
   * Each run of claims on one side waits for the run before it. An extra node stands for a run of
   * several, so that the number of edges stays linear when everything conflicts.
   */
  toGraph(): Graph {
    const graph: Graph = this.#elements.map(() => [])
    for (const [earlier, later] of this.#pairs) graph[later]!.push(earlier)
    for (const claims of new Set(this.#contested)) {
      const runs = runsOf(claims)
      for (let index = 1; index < runs.length; index++) {
        const before = runs[index - 1]!
        const node = before.length === 1 ? before[0]! : graph.push(before) - 1
        for (const later of runs[index]!) graph[later]!.push(node)
      }
    }
    return graph
  }

  waive({ index: earlier }: Element, { index: later }: Element): boolean {
    const isWaived = earlier < later && !!this.#dependencies[earlier]?.has(later)
    if (isWaived) this.waived.push([earlier, later])
    return isWaived
  }
}

/** The claimants in written order, cut where the side changes. One on two sides is on none. */
function runsOf(claims: Claim[]): number[][] {
  const sides = new Map<number, string | undefined>()
  for (const { index, side } of claims)
    sides.set(index, sides.has(index) && sides.get(index) !== side ? undefined : side)
  const claimants = [...sides.keys()].sort((left, right) => left - right)
  return split(claimants, (left, right) => !sides.get(left) || sides.get(left) !== sides.get(right))
}
