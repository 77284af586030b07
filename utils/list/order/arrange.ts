import type { Graph } from '../../base/graph.ts'
import type { Element, List } from '../model.ts'
import type { ConstraintSet } from './constraints.ts'

import { flatMap, split } from '../../base/collections.ts'
import { pullUp, pushDown } from '../../base/graph.ts'
import { reconcile } from './reconcile.ts'
import { rearrangeAround, sortElements } from './sort.ts'

export interface Arrangement {
  /** The dependencies that contradict no constraint. */
  dependencies: Graph
  order: Element[]
}

type Test = (element: Element) => boolean

/** The most sorted order that keeps the constraints, and leaves the pinned elements in place. */
export function arrange(
  { elements, options, order: current }: List,
  dependencies: Graph,
  constraints: ConstraintSet,
  isPinned: Test,
): Arrangement {
  const satisfy = options.hoistDependencies === false ? pushDown : pullUp
  const fences = new Set(constraints.fences)
  const glued = new Set(constraints.glued)
  const units = split(elements, left => !glued.has(left))
  const isCut = (unit: Element[]): boolean =>
    unit.some(
      (element, index) =>
        index > 0 && (fences.has(element) || element.partition !== unit[0]!.partition),
    )
  const pinned = new Set(flatMap(units, unit => (unit.some(isPinned) || isCut(unit) ? unit : [])))
  const unsorted = new Set(
    flatMap(units, unit => (unit.some(element => element.isPinned) ? unit : [])),
  )
  const unitOf = new Map(units.map(unit => [unit.at(-1)!, unit]))

  function attempt(hasFenceBefore: Test): Arrangement {
    const runs = split(
      elements,
      (left, right) => left.partition !== right.partition || hasFenceBefore(right),
    )
    const sorted = flatMap(runs, run =>
      rearrangeAround(
        run.map(({ index }) => current[index]!),
        element => pinned.has(element) || unsorted.has(element),
        free =>
          flatMap(sortElements(free.filter(element => unitOf.has(element))), last =>
            unitOf.get(last)!,
          ),
      ),
    )
    let stretch = 0
    const stretches = elements.map(element => (hasFenceBefore(element) ? ++stretch : stretch))
    const { graph, kept } = reconcile(
      dependencies,
      constraints,
      (dependent, needed) =>
        stretches[dependent] === stretches[needed] && !pinned.has(elements[needed]!),
    )
    const order = graph.some(earlier => earlier.length > 0)
      ? satisfy(
          sorted.map(({ index }) => index),
          graph,
        ).map(index => elements[index]!)
      : sorted
    return { dependencies: kept, order }
  }

  const holds = ({ order }: Arrangement): boolean =>
    order.every(
      (element, position) =>
        (!pinned.has(element) || element.index === position) &&
        (!glued.has(element) || order[position + 1]?.index === element.index + 1),
    )

  const around = attempt(element => fences.has(element))
  if (holds(around)) return around
  const walled = attempt(
    element =>
      fences.has(element) || pinned.has(element) || pinned.has(elements[element.index - 1]!),
  )
  return holds(walled) ? walled : { dependencies: [], order: current }
}
