import type { Constraints, Element, Graph } from '../model.ts'

import { split } from '../source/collections.ts'

/** Collects the constraints of one list. */
export class ConstraintSet implements Constraints {
  readonly fences = new Set<Element>()
  readonly glued = new Set<Element>()
  readonly pins = new Set<Element>()
  readonly waived: [earlier: number, later: number][] = []

  readonly #claims = new Map<unknown, Map<number, string | undefined>>()
  readonly #dependencies: Set<number>[]
  readonly #elements: readonly Element[]
  readonly #pairs: Graph

  constructor(elements: readonly Element[], dependencies: Graph = []) {
    this.#dependencies = dependencies.map(needed => new Set(needed))
    this.#elements = elements
    this.#pairs = elements.map(() => [])
  }

  claim(subject: unknown, { index }: Element, side?: string): void {
    let sides = this.#claims.get(subject)
    if (!sides) this.#claims.set(subject, (sides = new Map<number, string | undefined>()))
    sides.set(index, sides.has(index) && sides.get(index) !== side ? undefined : side)
  }

  waive({ index: earlier }: Element, { index: later }: Element): boolean {
    const isWaived = earlier < later && !!this.#dependencies[earlier]?.has(later)
    if (isWaived) this.waived.push([earlier, later])
    return isWaived
  }

  fenceBefore(element: Element): void {
    this.fences.add(element)
  }

  freeze(): void {
    for (const element of this.#elements) this.fences.add(element)
  }

  glueToNext(element: Element): void {
    this.glued.add(element)
  }

  keep(earlier: Element, later: Element): void {
    this.#pairs[later.index]!.push(earlier.index)
  }

  pin(element: Element): void {
    this.pins.add(element)
  }

  /**
   * Each run of claims on one side waits for the run before it. An extra node stands for a run of
   * several, so that the number of edges stays linear when everything conflicts.
   */
  toGraph(): Graph {
    const graph = this.#pairs.map(earlier => [...earlier])
    for (const sides of this.#claims.values()) {
      if (sides.size < 2) continue
      const claimants = [...sides.keys()].sort((left, right) => left - right)
      const runs = split(
        claimants,
        (left, right) => !sides.get(left) || sides.get(left) !== sides.get(right),
      )
      for (let index = 1; index < runs.length; index++) {
        const before = runs[index - 1]!
        const node = before.length === 1 ? before[0]! : graph.push(before) - 1
        for (const later of runs[index]!) graph[later]!.push(node)
      }
    }
    return graph
  }
}
