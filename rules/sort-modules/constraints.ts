import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Evaluation } from '../../utils/safety/evaluation-order.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { isInOrder } from '../../utils/rule/index.ts'
import { keepReachedDeclarations } from '../../utils/safety/declaration-order.ts'
import { keepEffectsInOrder, keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { keepSignaturesTogether } from '../../utils/safety/keys.ts'
import { keepSetUpOrder } from '../../utils/safety/set-up.ts'
import { unexported } from '../../utils/source/ast.ts'
import { walk } from '../../utils/source/walk.ts'
import { isDecoratorMetadata, withNullish } from './decorator-metadata.ts'
import { sortsConstants } from './options.ts'
import { toleratedDependenciesOf } from './peer-order.ts'
import { constDeclaratorOf, idOf, isClassOrEnum, isDeclared, selectorOf } from './statements.ts'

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

/** Whether a declaration exists only once the module has got to it. */
function isEvaluated(statement: Node, options: Options): boolean {
  if (isDeclared(statement)) return false
  return (
    isClassOrEnum(statement) || (sortsConstants(options) && !!constDeclaratorOf(statement)?.init)
  )
}

function evaluatedCodeOf(statement: Node, list: List<Node, Options>): Node[] {
  const value = constDeclaratorOf(statement)?.init
  return value ? [value] : [statement, ...metadataIn(statement, list)]
}

export function constrain(list: List<Node, Options>, constraints: Constraints): void {
  const { elements, options } = list
  const tolerated = toleratedDependenciesOf(list)
  if (tolerated && isInOrder(elements, tolerated)) return constraints.freeze({ code: 'peer-order' })
  // Declarations of one name merge, and their order decides overloads.
  for (const element of elements) {
    if (!['constant', 'type'].includes(selectorOf(element.entry, options)))
      constraints.conflict(`merges ${element.name}`, element, { code: 'overloads' })
  }
  keepSignaturesTogether(
    constraints,
    elements,
    ({ entry }) => unexported(entry).type === 'TSDeclareFunction',
    ({ name, entry }) => `${selectorOf(entry, options)} ${name}`,
  )
  if (elements.filter(({ entry }) => isEvaluated(entry, options)).length < 2) return
  const evaluationOf = (statement: Node): Evaluation | undefined =>
    isEvaluated(statement, options)
      ? { code: evaluatedCodeOf(statement, list), declares: [idOf(statement)] }
      : undefined
  if (!sortsConstants(options)) return keepEvaluationOrder(list, constraints, evaluationOf)
  const evaluations = elements.map(({ entry }) => evaluationOf(entry))
  const steps = keepEffectsInOrder(list, evaluations, constraints)
  keepReachedDeclarations(list, steps, constraints)
  keepSetUpOrder(list, steps, constraints)
}
