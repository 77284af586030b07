import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { isInOrder } from '../../utils/rule/index.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { keepSignaturesTogether } from '../../utils/safety/keys.ts'
import { unexported } from '../../utils/source/ast.ts'
import { walk } from '../../utils/source/walk.ts'
import { isDecoratorMetadata, withNullish } from './decorator-metadata.ts'
import { toleratedDependenciesOf } from './dependencies.ts'
import { idOf, isClassOrEnum, isDeclared, selectorOf } from './statements.ts'

/** The type names in a class that are emitted as values. */
function metadataIn(declaration: Node, { options, source }: List<Node, Options>): Node[] {
  const names: Node[] = []
  if (!options.useExperimentalDependencyDetection) return names
  const tsconfig = options.tsconfig?.(source)
  if (tsconfig?.emitsDecoratorMetadata === false) return names
  const dropsNullish = tsconfig ? !tsconfig.hasStrictNullChecks : options.safety === 'strict'
  walk(declaration, source, node => {
    if (
      node.type === 'TSTypeReference' &&
      isDecoratorMetadata(dropsNullish ? withNullish(node) : node)
    )
      names.push(node.typeName)
    return node.type !== 'BlockStatement'
  })
  return names
}

export function constrain(list: List<Node, Options>, constraints: Constraints): void {
  const { elements } = list
  const tolerated = toleratedDependenciesOf(list)
  if (tolerated && isInOrder(elements, tolerated)) return constraints.freeze({ code: 'peer-order' })
  // Declarations of one name merge, and their order decides overloads.
  for (const element of elements) {
    if (selectorOf(element.entry) !== 'type')
      constraints.conflict(`merges ${element.name}`, element, { code: 'overloads' })
  }
  keepSignaturesTogether(
    constraints,
    elements,
    ({ entry }) => unexported(entry).type === 'TSDeclareFunction',
    ({ name, entry }) => `${selectorOf(entry)} ${name}`,
  )
  const runs = (statement: Node): boolean => isClassOrEnum(statement) && !isDeclared(statement)
  if (elements.filter(({ entry }) => runs(entry)).length < 2) return
  keepEvaluationOrder(list, constraints, statement =>
    runs(statement)
      ? { code: [statement, ...metadataIn(statement, list)], declares: [idOf(statement)] }
      : undefined,
  )
}
