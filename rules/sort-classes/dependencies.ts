import type { Skip } from '../../utils/analysis/effects/skips.ts'
import type { Graph } from '../../utils/base/graph.ts'
import type { List } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { DependencyOptions } from '../shared/options.ts'

import { isIgnoredCall, skipsDeferred, skipsNothing } from '../../utils/analysis/effects/skips.ts'
import { lazy } from '../../utils/base/memoize.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { decoratorsOf, isFunctionValue, isIdentifier } from '../../utils/source/ast.ts'
import { nameOf } from '../../utils/source/names.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'
import { skippedInClasses } from '../shared/by-spelling.ts'

type Member = Ast.ClassElement
type AnyField = Extract<Member, { definite: boolean }>

function isAnyField(member: Member): member is AnyField {
  return member.type.endsWith('PropertyDefinition') || member.type.endsWith('AccessorProperty')
}

function isStatic(member: Member): boolean {
  return member.type === 'StaticBlock' || !!member.static
}

function qualified(name: string, inStatic: boolean): string {
  return inStatic ? `static ${name}` : `this ${name}`
}

/**
 * Fields and static blocks depend on the fields that they use through `this` or the class's name.
 */
export function dependenciesOf(list: List<Member, DependencyOptions>): Graph | undefined {
  const { container, elements, options, source } = list
  if (elements.every(({ entry }) => entry.type === 'MethodDefinition')) return undefined
  const isBySpelling = !options.useExperimentalDependencyDetection
  const isIgnored = options.ignoreCallbackDependenciesPatterns
  const owner = container.parent as Ast.ClassDeclaration
  const skipsBySpelling: Skip = (node, key) =>
    skippedInClasses(node, key) || (key === 'arguments' && isIgnoredCall(node.parent, isIgnored))
  const skips = isBySpelling ? skipsBySpelling : skipsDeferred(isIgnored)
  const isOwner = (node: Node): boolean =>
    !!owner.id &&
    isIdentifier(node, owner.id.name) &&
    (isBySpelling ||
      variableUsedBy(node, source)?.defs.some(definition => definition.node === owner) === true)

  const nameOfMember = (member: Member & { key: Node }): string =>
    qualified(nameOf(member.key, source), isStatic(member))
  const methodNames = lazy(
    () =>
      new Set(
        elements.map(({ entry }) => entry.type === 'MethodDefinition' && nameOfMember(entry)),
      ),
  )

  return findDependencies(list, {
    codeOf(member) {
      if (!isAnyField(member)) return member.type === 'StaticBlock' ? [member] : []
      const value = isFunctionValue(member.value) ? null : member.value
      return isBySpelling
        ? [value]
        : [value, member.computed ? member.key : null, ...decoratorsOf(member)]
    },
    // Until a field is set, its name means the method that it replaces.
    confirms: (node, field) =>
      field.range[0] < node.range[0] || !methodNames().has(nameOfMember(field as AnyField)),
    namesOf: member => (isAnyField(member) ? [nameOfMember(member)] : []),
    nameUsedBy(node, user) {
      if (node.type !== 'MemberExpression') return undefined
      if (node.object.type === 'ThisExpression')
        return qualified(nameOf(node.property, source), isStatic(user))
      return isOwner(node.object) ? qualified(nameOf(node.property, source), true) : undefined
    },
    skipsIn: member => (member.type === 'StaticBlock' && !isBySpelling ? skipsNothing : skips),
  })
}
