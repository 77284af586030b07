import type { Graph } from '../utils/base/graph.ts'
import type { List } from '../utils/rule/index.ts'
import type { Ast } from '../utils/source/ast.ts'
import type { DependencyOptions } from './shared/options.ts'

import { skipsDeferred } from '../utils/analysis/effects/skips.ts'
import { defineList, defineSortRule, messageIdsWithDependencies } from '../utils/rule/index.ts'
import { findDependencies, variableLinks } from '../utils/safety/dependencies.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { bindingsOf, nameOf } from '../utils/source/names.ts'
import { skippedInDeclarators } from './shared/by-spelling.ts'
import { dependencyOptions } from './shared/options.ts'
import { continuesExpression } from './shared/semicolons.ts'

function dependenciesOf(list: List<Ast.VariableDeclarator, DependencyOptions>): Graph | undefined {
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  const skips = isBySpelling
    ? skippedInDeclarators
    : skipsDeferred(list.options.ignoreCallbackDependenciesPatterns)
  const declaredBy = ({ id }: Ast.VariableDeclarator): Ast.Identifier[] =>
    isBySpelling && id.type !== 'Identifier' ? [] : bindingsOf(id)
  return findDependencies(list, {
    ...variableLinks(list.source, declaredBy, isBySpelling),
    codeOf: ({ id, init }) =>
      [id.type === 'Identifier' ? id.typeAnnotation : id, init].filter(
        node => !isBySpelling || node?.type !== 'TSTypeAnnotation',
      ),
    skipsIn: () => skips,
  })
}

const declarators = defineList<Ast.VariableDeclarator, DependencyOptions>({
  constrain(list, constraints) {
    if ((list.container as Ast.VariableDeclaration).kind.endsWith('using'))
      return constraints.freeze({ code: 'disposal' })
    keepEvaluationOrder(list, constraints, declarator => ({
      code: [declarator],
      declares: bindingsOf(declarator),
    }))
  },
  dependenciesOf,
  nameOf: ({ id }, { source }) => nameOf(id, source),
  selectorsOf: ({ init }) => [init ? 'initialized' : 'uninitialized'],
  syntax: { needsSemicolon: (_, follower) => continuesExpression(follower) },
})

export default defineSortRule({
  name: 'sort-variable-declarations',
  description: 'Sort the variables that one statement declares',
  lists: { VariableDeclaration: (node, { sort }) => sort(node.declarations, declarators) },
  messageIds: messageIdsWithDependencies('VariableDeclarations', 'VariableDeclarationsMembers'),
  options: dependencyOptions,
  selectors: ['initialized', 'uninitialized'],
})
