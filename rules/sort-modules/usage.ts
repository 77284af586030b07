// `type: 'usage'` puts a declaration before the first one that uses it.

import type { Element, List } from '../../utils/model.ts'
import type { Skip } from '../../utils/order/dependencies.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { findDependencies } from '../../utils/order/dependencies.ts'
import { pullUpOutsideCycles } from '../../utils/order/graph.ts'
import { split } from '../../utils/source/collections.ts'
import { memoize } from '../../utils/source/memoize.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { idOf } from './statements.ts'

interface Usage {
  position: number
  uses: Set<Element>
}

const isPlainKey: Skip = (node, key) =>
  node.type === 'Identifier' && key === 'key' && !(node.parent as Ast.Property).computed

function isOwnNameOrParameter(node: Node): boolean {
  const { id, params, type } = node.parent as Partial<Ast.FunctionDeclaration> & { type: string }
  return (
    params?.some(parameter => parameter === node) || (id === node && !type.endsWith('Declarator'))
  )
}

function usagesIn(
  elements: Element<Node, Options>[],
  { options, source }: List<Node, Options>,
): [Element, Usage][] {
  const isLegacy = !options.useExperimentalDependencyDetection
  const graph =
    findDependencies(
      { elements, source },
      {
        codeOf: statement => [statement],
        confirms: (node, used) =>
          isLegacy
            ? !isOwnNameOrParameter(node)
            : (variableUsedBy(node, source)?.identifiers.includes(idOf(used)) ?? false),
        namesOf: statement => [idOf(statement).name],
        skipsIn: () => isPlainKey,
      },
    ) ?? elements.map(() => [])

  const usages = new Map<Element, Usage>()
  pullUpOutsideCycles([...elements.keys()], graph).forEach((index, position) => {
    usages.set(elements[index]!, { position, uses: new Set() })
  })
  graph.forEach((allUsed, user) => {
    for (const used of allUsed) usages.get(elements[user]!.model)!.uses.add(elements[used]!.model)
  })
  return [...usages]
}

const usagesOf = memoize(
  (list: List<Node, Options>) =>
    new Map(
      split(list.elements, (left, right) => left.partition !== right.partition).flatMap(partition =>
        usagesIn(partition, list),
      ),
    ),
)

export function compareByUsage(left: Element, right: Element): number {
  const usages = usagesOf(left.list as List<Node, Options>)
  const leftUsage = usages.get(left)!
  const rightUsage = usages.get(right)!
  const difference = leftUsage.position - rightUsage.position
  const isReversed = difference < 0 !== left.index < right.index
  return isReversed || leftUsage.uses.has(right) || rightUsage.uses.has(left) ? difference : 0
}
