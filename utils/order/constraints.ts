import type { Constraints, Element, Graph } from '../model.ts'

import { addAll, split } from '../source/collections.ts'

interface Claim {
  index: number
  side: string | undefined
}

type Pair = [earlier: number, later: number]

/** Collects the constraints of one list. */
export class ConstraintSet implements Constraints {
  readonly fences = new Set<Element>()
  readonly glued = new Set<Element>()
  readonly pins = new Set<Element>()
  readonly waived: Pair[] = []

  readonly #claims = new Map<unknown, Claim[]>()
  /** The claims on each subject that two elements disagree about. */
  readonly #contested = new Set<Claim[]>()
  readonly #dependencies: Set<number>[]
  readonly #elements: readonly Element[]
  readonly #pairs: Pair[] = []

  constructor(elements: readonly Element[], dependencies: Graph = []) {
    this.#dependencies = dependencies.map(needed => new Set(needed))
    this.#elements = elements
  }

  get isEmpty(): boolean {
    return (
      this.fences.size +
        this.glued.size +
        this.pins.size +
        this.#contested.size +
        this.#pairs.length ===
      0
    )
  }

  claim(subject: unknown, { index }: Element, side?: string): void {
    const claims = this.#claims.get(subject)
    if (!claims) return void this.#claims.set(subject, [{ index, side }])
    claims.push({ index, side })
    if (!side || side !== claims[0]!.side) this.#contested.add(claims)
  }

  fenceBefore(element: Element): void {
    this.fences.add(element)
  }

  freeze(): void {
    addAll(this.fences, this.#elements)
  }

  glueToNext(element: Element): void {
    this.glued.add(element)
  }

  keep(earlier: Element, later: Element): void {
    this.#pairs.push([earlier.index, later.index])
  }

  pin(element: Element): void {
    this.pins.add(element)
  }

  /**
   * Each run of claims on one side waits for the run before it. An extra node stands for a run of
   * several, so that the number of edges stays linear when everything conflicts.
   */
  toGraph(): Graph {
    const graph: Graph = this.#elements.map(() => [])
    for (const [earlier, later] of this.#pairs) graph[later]!.push(earlier)
    for (const claims of this.#contested) {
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
