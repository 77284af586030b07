import type { Graph } from '../../utils/base/graph.ts'
import type { Element, List } from '../../utils/rule/index.ts'
import type { Links } from '../../utils/safety/dependencies.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'
import type { Options } from './options.ts'

import { skipsNothing } from '../../utils/analysis/effects/skips.ts'
import { memoize } from '../../utils/base/memoize.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { closest, isField, unexported } from '../../utils/source/ast.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { textOf } from '../../utils/source/source.ts'
import { skippedInModules } from '../shared/by-spelling.ts'
import { isDecoratorMetadata } from './decorator-metadata.ts'
import { sortsConstants } from './options.ts'
import { constantOf, idOf, isClassOrEnum, selectorOf } from './statements.ts'

function isArrowField(member: Node): boolean {
  return isField(member) && member.value?.type === 'ArrowFunctionExpression'
}

const runsStaticCode = memoize(({ body }: Ast.ClassBody) =>
  body.some(
    member =>
      member.type === 'StaticBlock' || (isField(member) && member.static && !isArrowField(member)),
  ),
)

/** A method or an arrow field, unless it is static and the class's own static code may call it. */
function runsLater(member: Node | undefined): boolean {
  if (
    member?.parent?.type !== 'ClassBody' ||
    !(member.type === 'MethodDefinition' || isArrowField(member))
  )
    return false
  return !((member as Ast.MethodDefinition).static && runsStaticCode(member.parent))
}

function isLateFunction(node: Node): boolean {
  return runsLater(node.parent) && (node.parent as Ast.MethodDefinition).value === node
}

function linksByScope({ options, source }: List<Node, Options>): Omit<Links<Node>, 'codeOf'> {
  return {
    confirms(node, provider) {
      if (!variableUsedBy(node, source)?.identifiers.includes(idOf(provider))) return false
      if (node.parent?.type === 'TSTypeReference') {
        const isEmitted = options.tsconfig?.(source).emitsDecoratorMetadata ?? true
        return (
          isEmitted && selectorOf(provider, options) === 'class' && isDecoratorMetadata(node.parent)
        )
      }
      return (
        closest(node, outer => outer.type === 'Decorator' || isLateFunction(outer))?.type.includes(
          'Function',
        ) !== true
      )
    },
    namesOf: statement => (isClassOrEnum(statement) ? [idOf(statement).name] : []),
    skipsIn: () => (node, key) => key === 'body' && isLateFunction(node.parent!),
  }
}

function linksBySpelling({ options }: List<Node, Options>): Omit<Links<Node>, 'codeOf'> {
  return {
    namesOf: statement =>
      sortsConstants(options) && constantOf(statement) ? [] : [idOf(statement).name],
    skipsIn: () => (node, key) => skippedInModules(node, key) || runsLater(node),
  }
}

function codeOf(statement: Node): Node[] {
  return isClassOrEnum(statement) ? [unexported(statement)] : []
}

/** Classes and enums depend on the classes and enums that they use while they are defined. */
export function dependenciesOf(list: List<Node, Options>): Graph | undefined {
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  if (list.elements.filter(({ entry }) => isClassOrEnum(entry)).length < (isBySpelling ? 1 : 2))
    return undefined
  return findDependencies(list, {
    ...(isBySpelling ? linksBySpelling : linksByScope)(list),
    codeOf,
  })
}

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
  if (sortsConstants(options) && elements.some(({ entry }) => constantOf(entry))) return undefined
  // Walking whole classes is costly, so first see whether the text could hold such a use.
  const mayUseEarlier = ({ entry, index }: Element<Node>): boolean =>
    isClassOrEnum(entry) &&
    (index > FEW_DECLARATIONS ||
      elements.slice(0, index).some(({ name }) => textOf(entry, source).includes(`.${name}`)))
  if (!options.useExperimentalDependencyDetection || !elements.some(mayUseEarlier)) return undefined
  const links = linksByScope(list)
  return findDependencies(list, {
    codeOf,
    confirms: (node, provider) =>
      isMemberName(node, source)
        ? provider.range[0] < node.range[0]
        : isClassOrEnum(provider) && links.confirms!(node, provider),
    namesOf: statement => [idOf(statement).name],
    skipsIn: () => skipsNothing,
  })
}
