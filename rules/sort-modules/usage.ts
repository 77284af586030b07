// `type: 'usage'` puts a declaration before the first one that uses it.

import type { Element, Graph, List } from '../../utils/model.ts'
import type { Skip } from '../../utils/order/dependencies.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { blindTo, findDependencies } from '../../utils/order/dependencies.ts'
import { pullUpOutsideCycles } from '../../utils/order/graph.ts'
import { rearrangeAround, sortElements } from '../../utils/order/sort.ts'
import { split } from '../../utils/source/collections.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { LEGACY_BLIND_SPOTS } from './dependencies.ts'
import { idOf } from './statements.ts'

type Declaration = Element<Node, Options>

interface Usage {
  /** Its place in the order that is being judged. */
  index: number
  /** Whether unrelated declarations are left to `fallbackSort`. */
  mayTie: boolean
  /** Its place once all that is used has been pulled up. */
  position: number
  uses: Set<Element>
}

/** ESLint fixes ten times at most, and spacing may need a pass of its own. */
const MAX_PASSES = 8

const usages = new WeakMap<Element, Usage>()

const isLegacyBlindSpot = blindTo(
  ...LEGACY_BLIND_SPOTS,
  '.parameterName',
  '.qualifier',
  'TSParameterProperty.parameter',
)

const legacySkips: Skip = (node, key) =>
  isLegacyBlindSpot(node, key) ||
  (key === 'key' && node.type === 'Identifier' && node.parent.type !== 'TSMappedType')

function isParameter(node: Node): boolean {
  const { parameters, params } = node.parent as Partial<
    Ast.FunctionDeclaration & Pick<Ast.TSIndexSignature, 'parameters'>
  >
  return (params ?? parameters)?.some(parameter => parameter === node) ?? false
}

function usesIn(elements: Declaration[], { options, source }: List<Node, Options>): Graph {
  const isLegacy = !options.useExperimentalDependencyDetection
  const ownNames = new Set<Node>(elements.map(({ entry }) => idOf(entry)))
  const graph = findDependencies(
    { elements, source },
    {
      codeOf: statement => [statement],
      confirms: (node, used) =>
        isLegacy
          ? !ownNames.has(node) && !isParameter(node)
          : (variableUsedBy(node, source)?.identifiers.includes(idOf(used)) ?? false),
      namesOf: statement => [idOf(statement).name],
      skipsIn: () => (isLegacy ? legacySkips : blindTo()),
    },
  )
  return graph ?? elements.map(() => [])
}

function recordUsages(partition: Declaration[], list: List<Node, Options>): void {
  const graph = usesIn(partition, list)
  const offset = partition[0]!.index
  const usageAt = (index: number): Usage => usages.get(partition[index]!)!
  const assume = (order: Element[]): void => {
    const indexes = order.map(({ index }) => index - offset)
    indexes.forEach((index, place) => (usageAt(index).index = place))
    pullUpOutsideCycles(indexes, graph).forEach((index, place) => (usageAt(index).position = place))
  }

  for (const element of partition)
    usages.set(element, { index: 0, mayTie: true, position: 0, uses: new Set() })
  graph.forEach((allUsed, user) => {
    for (const used of allUsed) usages.get(partition[user]!.model)!.uses.add(partition[used]!.model)
  })
  // A fallback can undo in one pass what usage did in the last. Then usage alone decides.
  if (!settles(partition, assume))
    for (const element of partition) usages.get(element)!.mayTie = false
  assume(partition)
}

/** Whether repeated fixing comes to rest. `assume` makes an order count as the written one. */
function settles(written: Element[], assume: (order: Element[]) => void): boolean {
  let order = written
  for (let pass = 0; pass <= MAX_PASSES; pass++) {
    assume(order)
    const previous = order
    order = rearrangeAround(order, ({ isPinned }) => isPinned, sortElements)
    if (order.every((element, index) => element === previous[index])) return true
  }
  return false
}

function usageOf(element: Element): Usage {
  if (!usages.has(element)) {
    const list = element.list as List<Node, Options>
    for (const partition of split(
      list.elements,
      (left, right) => left.partition !== right.partition,
    ))
      recordUsages(partition, list)
  }
  return usages.get(element)!
}

export function compareByUsage(left: Element, right: Element): number {
  const leftUsage = usageOf(left)
  const rightUsage = usageOf(right)
  const difference = leftUsage.position - rightUsage.position
  const isReversed = difference < 0 !== leftUsage.index < rightUsage.index
  const isRelated = isReversed || leftUsage.uses.has(right) || rightUsage.uses.has(left)
  return isRelated || !leftUsage.mayTie ? difference : 0
}
