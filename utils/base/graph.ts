// Each walk keeps its own stack, because a chain can be as long as its list.

/** For each node, by index, the nodes that have to come before it. */
export type Graph = number[][]

/** For each node, a number that it shares with just the nodes on a cycle with it (Tarjan). */
export function componentsOf(graph: Graph): number[] {
  const components = graph.map(() => -1)
  const found = graph.map(() => -1)
  const lowest: number[] = []
  const unassigned: number[] = []
  const path: { edge: number; node: number }[] = []
  let count = 0
  const enter = (node: number): void => {
    found[node] = lowest[node] = count++
    unassigned.push(node)
    path.push({ edge: 0, node })
  }
  for (const root of graph.keys()) {
    if (found[root]! < 0) enter(root)
    for (let step; (step = path.at(-1));) {
      const { node } = step
      const next = graph[node]![step.edge]
      if (next === undefined) {
        path.pop()
        while (lowest[node] === found[node] && components[node]! < 0)
          components[unassigned.pop()!] = node
      } else if (found[next]! < 0) {
        enter(next)
      } else {
        if (components[next]! < 0) lowest[node] = Math.min(lowest[node]!, lowest[next]!)
        step.edge++
      }
    }
  }
  return components
}

export function nodesOnCycles(graph: Graph): Set<number> {
  return new Set(
    componentsOf(graph).flatMap((component, node) => (component === node ? [] : [component, node])),
  )
}

/**
 * Goes through an order from the start, and puts before each node those that have to precede it.
 * The graph has no cycles. Nodes that are not in the order stand for the nodes that they wait for.
 */
export function pullUp(order: readonly number[], graph: Graph): number[] {
  const positions = graph.map(() => Infinity)
  order.forEach((node, position) => (positions[node] = position))
  for (let extra = order.length; extra < graph.length; extra++) {
    for (const node of graph[extra]!)
      positions[extra] = Math.min(positions[extra]!, positions[node]!)
  }

  const result: number[] = []
  const states = graph.map<'new' | 'placed' | 'waiting'>(() => 'new')
  const open = order.toReversed()
  for (let node; (node = open.at(-1)) !== undefined;) {
    if (states[node] === 'new') {
      states[node] = 'waiting'
      const lastFirst = graph[node]!.toSorted((left, right) => positions[right]! - positions[left]!)
      for (const earlier of lastFirst) if (states[earlier] === 'new') open.push(earlier)
    } else {
      open.pop()
      if (states[node] === 'waiting' && node < order.length) result.push(node)
      states[node] = 'placed'
    }
  }
  return result
}

/** The mirror of `pullUp`: each node is put after those that have to precede it. */
export function pushDown(order: readonly number[], graph: Graph): number[] {
  return pullUp(order.toReversed(), reversed(graph)).reverse()
}

/** For each node, the nodes that have to come after it. */
export function reversed(graph: Graph): Graph {
  const followers: Graph = graph.map(() => [])
  graph.forEach((allEarlier, node) => {
    for (const earlier of allEarlier) followers[earlier]!.push(node)
  })
  return followers
}

/** For each node, the first position in an order among itself and all that have to follow it. */
export function earliestPositions(order: readonly number[], graph: Graph): number[] {
  const positions = graph.map(() => Infinity)
  order.forEach((root, position) => {
    const open = [root]
    for (let node; (node = open.pop()) !== undefined;) {
      if (positions[node]! <= position) continue
      positions[node] = position
      for (const earlier of graph[node]!) open.push(earlier)
    }
  })
  return positions
}

/** Whether a node has to come before one with a lower index. Nodes from `count` on do not count. */
export function pointsAhead(graph: Graph, count = graph.length): boolean {
  return graph.some((allEarlier, node) => allEarlier.some(each => each > node && each < count))
}

/** `pullUp` for a graph with cycles, whose members are never pulled. */
export function pullUpOutsideCycles(order: readonly number[], graph: Graph): number[] {
  const cyclic = nodesOnCycles(graph)
  return pullUp(
    order,
    graph.map(earlier => earlier.filter(node => !cyclic.has(node))),
  )
}
