import type { Graph } from '../../utils/base/graph.ts'
import type { List } from '../../utils/rule/index.ts'
import type { Links } from '../../utils/safety/dependencies.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { memoize } from '../../utils/base/memoize.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { closest, isField, unexported } from '../../utils/source/ast.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { skippedInModules } from '../shared/by-spelling.ts'
import { isDecoratorMetadata } from './decorator-metadata.ts'
import { sortsConstants } from './options.ts'
import { constDeclaratorOf, idOf, isClassOrEnum, selectorOf } from './statements.ts'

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

export function linksByScope({
  options,
  source,
}: List<Node, Options>): Omit<Links<Node>, 'codeOf'> {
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
      sortsConstants(options) && constDeclaratorOf(statement) ? [] : [idOf(statement).name],
    skipsIn: () => (node, key) => skippedInModules(node, key) || runsLater(node),
  }
}

export function classOrEnumIn(statement: Node): Node[] {
  return isClassOrEnum(statement) ? [unexported(statement)] : []
}

/** Classes and enums depend on the classes and enums that they use while they are defined. */
export function dependenciesOf(list: List<Node, Options>): Graph | undefined {
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  if (list.elements.filter(({ entry }) => isClassOrEnum(entry)).length < (isBySpelling ? 1 : 2))
    return undefined
  return findDependencies(list, {
    ...(isBySpelling ? linksBySpelling : linksByScope)(list),
    codeOf: classOrEnumIn,
  })
}
