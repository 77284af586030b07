import type { Graph } from '../utils/base/graph.ts'
import type { ValuesOf } from '../utils/options/option.ts'
import type { Constraints, List } from '../utils/rule/index.ts'
import type { Ast, Node, Variable } from '../utils/source/ast.ts'

import { skipsNothing } from '../utils/analysis/effects/skips.ts'
import { constantOf } from '../utils/analysis/values/constants.ts'
import { placeDeclaredBy } from '../utils/analysis/values/places.ts'
import { memoize } from '../utils/base/memoize.ts'
import { choice } from '../utils/options/option.ts'
import {
  defineList,
  defineSortRule,
  elementValuePattern,
  messageIdsWithDependencies,
} from '../utils/rule/index.ts'
import { findDependencies, identifierName } from '../utils/safety/dependencies.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { keepCostlyConstant } from '../utils/safety/keys.ts'
import { keepLibraryOrder } from '../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../utils/safety/libraries/row.ts'
import { keepObservedOrder } from '../utils/safety/observed-order.ts'
import { numberValueOf } from '../utils/source/arithmetic.ts'
import { contains, isIdentifier } from '../utils/source/ast.ts'
import { nameOf, staticKeyOf } from '../utils/source/names.ts'
import { enumMembersOf } from '../utils/source/parsers/trees.ts'
import { isReference, readersOf, variableNamedBy, variableUsedBy } from '../utils/source/scope.ts'
import { perKey, textOf } from '../utils/source/source.ts'
import { skippedInEnums } from './shared/by-spelling.ts'
import { dependencyMode } from './shared/options.ts'

const options = {
  ...dependencyMode,
  sortByValue: choice(
    ['ifNumericEnum', 'always', 'never'],
    'When to compare values instead of names.',
  ),
}

type Members = List<Ast.TSEnumMember, ValuesOf<typeof options>>

const isNumeric = memoize(({ elements }: Members) =>
  elements.every(({ entry }) => numberValueOf(entry.initializer) !== undefined),
)

function comparesValues(list: Members): boolean {
  const { sortByValue } = list.options
  return sortByValue === 'always' || (sortByValue !== 'never' && isNumeric(list))
}

function dependenciesOf(list: Members): Graph | undefined {
  const { container, source } = list
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  const enumName = (container as Ast.TSEnumDeclaration).id.name
  const meansMember = (node: Node, member: Ast.TSEnumMember): boolean => {
    const variable = variableUsedBy(node, source)
    return (
      isReference(node, source) &&
      (!variable || variable.defs.some(({ name }) => contains(member, name)))
    )
  }
  return findDependencies(list, {
    codeOf: ({ initializer }) => [initializer],
    confirms: (node, member) =>
      isBySpelling || node.type === 'MemberExpression' || meansMember(node, member),
    namesOf: ({ id }) => [nameOf(id, source)],
    nameUsedBy: node =>
      node.type === 'MemberExpression' && isIdentifier(node.object, enumName)
        ? staticKeyOf(node.property, node.computed && !isBySpelling)
        : identifierName(node),
    skipsIn: () => (isBySpelling ? skippedInEnums : skipsNothing),
  })
}

const isLookedUpByNumber = perKey((variable: Variable, source) =>
  readersOf(variable, source).some(
    ({ parent }) =>
      parent?.type === 'MemberExpression' &&
      parent.computed &&
      typeof constantOf(parent.property, source) !== 'string',
  ),
)

/** Of the members with one number, `E[number]` names the last. */
function keepReverseMapping(
  { container, elements, options, source }: Members,
  constraints: Constraints,
): void {
  const variable = variableNamedBy((container as Ast.TSEnumDeclaration).id, source)
  const isIndexed = !!variable && isLookedUpByNumber(variable, source)
  for (const element of isIndexed || options.safety === 'strict' ? elements : []) {
    keepCostlyConstant(constraints, element, element.entry.initializer!)
    const number = constantOf(element.entry.initializer!, source)
    if (typeof number === 'number')
      constraints.conflict(number, element, { code: 'reverse-mapping' })
  }
}

const members = defineList<Ast.TSEnumMember, ValuesOf<typeof options>>({
  comparesValues,
  constrain(list, constraints) {
    const { container, source } = list
    const sites = keepObservedOrder(list, constraints, {
      form: 'object',
      keyOf: ({ id }) => nameOf(id, source),
      node: container,
      valueNodeOf: ({ initializer }) => initializer,
    })
    keepLibraryOrder('enum', list.elements.map(itemByName), constraints, sites)
    keepReverseMapping(list, constraints)
    const whole = placeDeclaredBy((container as Ast.TSEnumDeclaration).id, source)
    keepEvaluationOrder(list, constraints, ({ id, initializer }) => ({
      code: [initializer!],
      defines: [whole.at(nameOf(id, source))],
    }))
  },
  dependenciesOf,
  nameOf: ({ id }, { source }) => nameOf(id, source),
  sortKeyOf({ initializer }, list) {
    if (!comparesValues(list)) return undefined
    if (isNumeric(list)) return numberValueOf(initializer)
    return initializer?.type === 'Literal' ? String(initializer.value ?? '') : ''
  },
  valueTextOf: ({ initializer }, { source }) => initializer && textOf(initializer, source),
})

export default defineSortRule({
  name: 'sort-enums',
  description: 'Sort the members of enums',
  filters: { elementValuePattern },
  lists: {
    TSEnumDeclaration(node, { sort }) {
      const all = enumMembersOf(node)
      const hasValues = all.every(({ initializer }) => initializer)
      sort(all, members, { skip: hasValues ? undefined : { code: 'implicit-values' } })
    },
  },
  messageIds: messageIdsWithDependencies('Enums', 'EnumsMembers'),
  options,
})
