// `type: 'usage'` puts a declaration before the first one that uses it.

import type { Graph } from '../../utils/base/graph.ts'
import type { SharedOptions } from '../../utils/options/shared/index.ts'
import type { Element, List } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { skipsNothing } from '../../utils/analysis/effects/skips.ts'
import { addAll } from '../../utils/base/collections.ts'
import { pullUpOutsideCycles } from '../../utils/base/graph.ts'
import { memoize } from '../../utils/base/memoize.ts'
import { holdersIn } from '../../utils/options/group-entries.ts'
import { partitionsOf, positionsOf } from '../../utils/rule/index.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { skippedInUsage } from '../shared/by-spelling.ts'
import { idOf } from './statements.ts'

type Declaration = Element<Node, Options>

function isParameter(node: Node): boolean {
  const { parameters, params } = node.parent as Partial<
    Ast.FunctionDeclaration & Pick<Ast.TSIndexSignature, 'parameters'>
  >
  return (params ?? parameters)?.some(parameter => parameter === node) ?? false
}

function usesIn(elements: Declaration[], { options, source }: List<Node, Options>): Graph {
  const isBySpelling = !options.useExperimentalDependencyDetection
  const ownNames = new Set<Node>(elements.map(({ entry }) => idOf(entry)))
  const graph = findDependencies(
    { elements, source },
    {
      codeOf: statement => [statement],
      confirms: (node, used) =>
        isBySpelling
          ? !ownNames.has(node) && !isParameter(node)
          : (variableUsedBy(node, source)?.identifiers.includes(idOf(used)) ?? false),
      namesOf: statement => [idOf(statement).name],
      skipsIn: () => (isBySpelling ? skippedInUsage : skipsNothing),
    },
  )
  return graph ?? elements.map(() => [])
}

/** Whether the rule or any group sorts by usage, if only as a fallback. */
export function sortsByUsage(options: SharedOptions): boolean {
  return holdersIn(options).some(({ fallbackSort, type }) =>
    [fallbackSort?.type, type].includes('usage'),
  )
}

const usesOf = memoize((list: List<Node, Options>) => {
  const graph: Graph = []
  for (const partition of partitionsOf(list.elements)) {
    const offset = graph.length
    for (const used of usesIn(partition, list)) graph.push(used.map(index => index + offset))
  }
  // The signatures of a function count as its implementation.
  const implementationOf = (index: number): Element => list.elements[index]!.implementation
  const uses = graph.map(() => new Set<Element>())
  graph.forEach((used, user) =>
    addAll(uses[implementationOf(user).index]!, used.map(implementationOf)),
  )
  return { graph, uses }
})

/**
 * By index: the position of each element in an order, and its position once all that is used is pulled
 * up.
 */
const positionsIn = memoize((order: Element[]) => {
  const { list } = order[0]!
  const { graph } = usesOf(list as List<Node, Options>)
  const pulledUp = pullUpOutsideCycles(
    order.map(({ index }) => index),
    graph,
  )
  return {
    pulledUp: positionsOf(pulledUp.map(index => list.elements[index]!)),
    written: positionsOf(order),
  }
})

export function compareByUsage(left: Element, right: Element): number {
  const { uses } = usesOf(left.list as List<Node, Options>)
  const { pulledUp, written } = positionsIn(left.list.order)
  const difference = pulledUp[left.index]! - pulledUp[right.index]!
  const isReversed = difference < 0 !== written[left.index]! < written[right.index]!
  return isReversed || uses[left.index]!.has(right) || uses[right.index]!.has(left) ? difference : 0
}
