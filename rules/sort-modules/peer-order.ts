import type { Graph } from '../../utils/base/graph.ts'
import type { Element, List } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'
import type { Options } from './options.ts'

import { skipsNothing } from '../../utils/analysis/effects/skips.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { textOf } from '../../utils/source/source.ts'
import { classOrEnumIn, linksByScope } from './dependencies.ts'
import { sortsConstants } from './options.ts'
import { constDeclaratorOf, idOf, isClassOrEnum } from './statements.ts'

/** Past this many, searching the text for each earlier name costs more than it saves. */
const FEW_DECLARATIONS = 50

/** The `Z` of `other.Z`, unless `other` is a global. */
function isMemberName(node: Node, source: Source): boolean {
  const { parent } = node
  let owner: Node | undefined
  if (parent?.type === 'MemberExpression' && parent.property === node) owner = parent.object
  if (parent?.type === 'TSQualifiedName' && parent.right === node) owner = parent.left
  return !!owner && (owner.type !== 'Identifier' || !!variableUsedBy(owner, source))
}

/**
 * eslint-plugin-perfectionist takes an `other.Z` in a class for a use of `Z`, and moves `Z` up.
 * Code that it has sorted must not be reported.
 */
export function toleratedDependenciesOf(list: List<Node, Options>): Graph | undefined {
  const { elements, options, source } = list
  // It sorts no constants, so their order is not its work.
  if (sortsConstants(options) && elements.some(({ entry }) => constDeclaratorOf(entry)))
    return undefined
  // Walking whole classes is costly, so first see whether the text could hold such a use.
  const mayUseEarlier = ({ entry, index }: Element<Node>): boolean =>
    isClassOrEnum(entry) &&
    (index > FEW_DECLARATIONS ||
      elements.slice(0, index).some(({ name }) => textOf(entry, source).includes(`.${name}`)))
  if (!options.useExperimentalDependencyDetection || !elements.some(mayUseEarlier)) return undefined
  const links = linksByScope(list)
  return findDependencies(list, {
    codeOf: classOrEnumIn,
    confirms: (node, provider) =>
      isMemberName(node, source)
        ? provider.range[0] < node.range[0]
        : isClassOrEnum(provider) && links.confirms!(node, provider),
    namesOf: statement => [idOf(statement).name],
    skipsIn: () => skipsNothing,
  })
}
