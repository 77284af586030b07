// Keeps the runs of `conventions` whole while constraints move their elements.

import type { Graph } from '../../base/graph.ts'
import type { Element } from '../model.ts'

import { flatMap } from '../../base/collections.ts'

/**
 * Has `satisfy` move whole chains, where it would move the elements of `order`. Each edge of the
 * graph has to point to an earlier element.
 */
export function satisfyByChain(
  order: Element[],
  graph: Graph,
  chains: Element[][],
  satisfy: (order: number[], graph: Graph) => number[],
): Element[] {
  const count = order.length
  const chainOf = chains.flatMap((chain, position) => chain.map(() => position))
  // The nodes from `count` on each stand for several elements.
  const nodeFor = (node: number): number => chainOf[node] ?? node - count + chains.length
  const ofChains = chains.map((chain, own) => {
    const needed = [...new Set(flatMap(chain, ({ index }) => graph[index]!))]
    const reachesOwn = (node: number): boolean =>
      node >= count && chainOf[graph[node]!.at(-1)!] === own
    return flatMap(needed, node => (reachesOwn(node) ? graph[node]! : [node]))
      .map(nodeFor)
      .filter(node => node !== own)
  })
  const positions = satisfy(
    [...new Set(order.map(({ index }) => chainOf[index]!))],
    [...ofChains, ...graph.slice(count).map(nodes => nodes.map(nodeFor))],
  )
  return flatMap(positions, position => chains[position]!)
}

/** Adds edges, so that what moves one element of a chain accounts for the place of them all. */
export function tieChains(graph: Graph, chains: Element[][]): void {
  const needed = new Set(graph.flat())
  for (const chain of chains) {
    if (!chain.some(({ index }) => needed.has(index) || graph[index]!.length > 0)) continue
    for (const { index } of chain.slice(1)) {
      graph[index]!.push(index - 1)
      graph[index - 1]!.push(index)
    }
  }
}
