import type { Graph } from '../../base/graph.ts'
import type { Element } from '../model.ts'
import type { ElementTest, Limits } from './limits.ts'

import { componentsOf, nodesOnCycles } from '../../base/graph.ts'

type PairTest = (dependent: number, needed: number) => boolean

/**
 * Joins dependencies and constraints into one `graph` without cycles. Constraints agree with the
 * written order, so only a dependency on a later element can contradict them. Such a dependency is
 * dropped, like one on a pinned element or across a split. The others are `kept`.
 */
export function reconcile(
  elements: readonly Element[],
  dependencies: Graph,
  { constraints, pinned }: Limits,
  hasSplitBefore: ElementTest,
): { graph: Graph; kept: Graph } {
  if (dependencies.length === 0) return { graph: constraints.toGraph(elements), kept: dependencies }
  const cyclic = nodesOnCycles(dependencies)
  let stretch = 0
  const stretches = elements.map(element => (hasSplitBefore(element) ? ++stretch : stretch))
  const canPull: PairTest = (dependent, needed) =>
    stretches[dependent] === stretches[needed] && !pinned.has(elements[needed]!)

  function join(isMet: PairTest): Graph {
    const graph = constraints.toGraph(elements)
    dependencies.forEach((allNeeded, dependent) => {
      for (const needed of allNeeded) {
        if (!cyclic.has(needed) && (needed < dependent || isMet(dependent, needed)))
          graph[dependent]!.push(needed)
      }
    })
    for (const [earlier, later] of constraints.yielded) {
      if (cyclic.has(later) || !isMet(earlier, later)) graph[later]!.push(earlier)
    }
    return graph
  }

  const components = componentsOf(join(canPull))
  const isMet: PairTest = (dependent, needed) =>
    canPull(dependent, needed) && components[dependent] !== components[needed]
  const kept = dependencies.map((allNeeded, dependent) =>
    cyclic.has(dependent)
      ? []
      : allNeeded.filter(needed => cyclic.has(needed) || isMet(dependent, needed)),
  )
  return { graph: join(isMet), kept }
}
