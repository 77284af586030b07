import type { Ast, Node } from '../utils/source/ast.ts'

import { skipsDeferred } from '../utils/analysis/effects/skips.ts'
import { placeAt } from '../utils/analysis/values/places.ts'
import {
  decoratorNamePattern,
  defineList,
  defineSortRule,
  messageIdsWithDependencies,
} from '../utils/rule/index.ts'
import { findDependencies, variableLinks } from '../utils/safety/dependencies.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { bindingsOf, nameOf } from '../utils/source/names.ts'
import { memberModifiersOf } from './shared/member-modifiers.ts'

function targetOf(parameter: Node): Node {
  const inner = parameter.type === 'TSParameterProperty' ? parameter.parameter : parameter
  return inner.type === 'AssignmentPattern' ? inner.left : inner
}

function isOptional(parameter: Node): boolean {
  return !!(targetOf(parameter) as Partial<Ast.Identifier>).optional
}

function isConstructor(member: Node): boolean {
  return member.type === 'MethodDefinition' && member.kind === 'constructor'
}

const parameters = defineList<Ast.Parameter>({
  constrain: (list, constraints) =>
    keepEvaluationOrder(list, constraints, parameter => {
      const declares = bindingsOf(parameter)
      const instance = placeAt(list.container.parent!, list.source)
      const defines =
        parameter.type === 'TSParameterProperty'
          ? declares.map(({ name }) => instance.at(name))
          : []
      return { code: [parameter], declares, defines }
    }),
  dependenciesOf: list =>
    findDependencies(list, {
      ...variableLinks<Ast.Parameter>(list.source, bindingsOf),
      codeOf: parameter => [parameter],
      skipsIn: () => skipsDeferred(),
    }),
  modifiersOf: memberModifiersOf,
  nameOf: (parameter, { source }) => nameOf(targetOf(parameter), source),
  placementOf: (parameter, { elements }) =>
    isOptional(parameter)
      ? { startsPartition: !elements.some(({ entry }) => isOptional(entry)) }
      : undefined,
  selectorsOf: () => ['parameter'],
})

export default defineSortRule({
  name: 'sort-constructor-parameters',
  description: 'Sort the parameters of the constructors that the options pick',
  defaults: { groups: ['parameter'] },
  filters: { decoratorNamePattern },
  isOptIn: true,
  lists: {
    MethodDefinition(node, { sort }) {
      if (!isConstructor(node) || !node.value.body) return
      const isOverloaded = node.parent.body.filter(isConstructor).length > 1
      sort(node.value.params, parameters, {
        skip: isOverloaded ? { code: 'signatures' } : undefined,
      })
    },
  },
  messageIds: messageIdsWithDependencies('ConstructorParameters', 'ConstructorParametersMembers'),
  modifiers: ['decorated', 'override', 'readonly', 'protected', 'private', 'public'],
  needsOneOf: ['useConfigurationIf'],
  pinsUnlisted: true,
  selectors: ['parameter'],
})
