import type { Skip } from '../utils/analysis/effects/skips.ts'
import type { Graph } from '../utils/base/graph.ts'
import type { List, ListKind } from '../utils/rule/index.ts'
import type { Ast } from '../utils/source/ast.ts'
import type { DependencyOptions } from './shared/dependency-options.ts'

import {
  isCalledOnTheSpot,
  skipping,
  skipsDeferred,
  TYPE_SYNTAX,
} from '../utils/analysis/effects/skips.ts'
import { defineSortRule, messageIdsWithDependencies } from '../utils/rule/index.ts'
import { findDependencies, variableLinks } from '../utils/safety/dependencies.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { isFunctionValue } from '../utils/source/ast.ts'
import { bindingsOf, nameOf } from '../utils/source/names.ts'
import { dependencyOptions } from './shared/dependency-options.ts'
import { continuesExpression } from './shared/semicolons.ts'

const isLegacyBlindSpot = skipping(
  ...TYPE_SYNTAX,
  '.id',
  '.params',
  'ClassExpression',
  'ForInStatement.body',
  'ForOfStatement.body',
  'ImportExpression',
  'MemberExpression.property',
  'TaggedTemplateExpression',
)

const legacySkips: Skip = (node, key) => {
  if (isFunctionValue(node)) return !isCalledOnTheSpot(node)
  if (node.parent?.type === 'BlockStatement')
    return !/^(?:Block|Expression|ForIn|ForOf|Return|Throw)Statement$/.test(node.type)
  return key === 'key' ? !(node.parent as Ast.Property).computed : isLegacyBlindSpot(node, key)
}

function dependenciesOf(list: List<Ast.VariableDeclarator, DependencyOptions>): Graph | undefined {
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  const skips = isBySpelling
    ? legacySkips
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

const declarators: ListKind<Ast.VariableDeclarator, DependencyOptions> = {
  constrain(list, constraints) {
    // Resources are disposed of in the reverse of their order.
    if ((list.container as Ast.VariableDeclaration).kind.endsWith('using'))
      return constraints.freeze()
    keepEvaluationOrder(list, constraints, declarator => ({
      code: [declarator],
      declares: bindingsOf(declarator),
    }))
  },
  dependenciesOf,
  nameOf: ({ id }, { source }) => nameOf(id, source),
  needsSemicolon: (_, follower) => continuesExpression(follower),
  selectorsOf: ({ init }) => [init ? 'initialized' : 'uninitialized'],
}

export default defineSortRule({
  name: 'sort-variable-declarations',
  description: 'Sort the variables that one statement declares',
  lists: { VariableDeclaration: (node, { sort }) => sort(node.declarations, declarators) },
  messageIds: messageIdsWithDependencies('VariableDeclarations', 'VariableDeclarationsMembers'),
  options: dependencyOptions,
  selectors: ['initialized', 'uninitialized'],
})
