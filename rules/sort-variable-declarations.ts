import type { Graph } from '../utils/base/graph.ts'
import type { List } from '../utils/rule/index.ts'
import type { Ast, Node } from '../utils/source/ast.ts'
import type { Source } from '../utils/source/source.ts'
import type { DependencyOptions } from './shared/options.ts'

import { skipsDeferred } from '../utils/analysis/effects/skips.ts'
import { defineList, defineSortRule, messageIdsWithDependencies } from '../utils/rule/index.ts'
import { findDependencies, variableLinks } from '../utils/safety/dependencies.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { isFunction } from '../utils/source/ast.ts'
import { bindingsOf, nameOf } from '../utils/source/names.ts'
import { variableNamedBy } from '../utils/source/scope.ts'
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

function isInLoop(node: Node): boolean {
  const { parent } = node
  if (!parent || isFunction(parent)) return false
  const repeats = /^(?:DoWhile|For|ForIn|ForOf|While)Statement$/.test(parent.type)
  return (repeats && !('init' in parent && parent.init === node)) || isInLoop(parent)
}

/** Whether a `var` may have a value already: from a loop, from other code or from another script. */
function replacesValue(declarator: Ast.VariableDeclarator, source: Source): boolean {
  const { init, parent } = declarator
  if (parent.kind !== 'var' || !init) return false
  return (
    isInLoop(parent) ||
    bindingsOf(declarator).some(id => {
      const variable = variableNamedBy(id, source)
      return (
        !variable ||
        (variable.scope.type as string) === 'global' ||
        variable.defs.some(definition => definition.parent !== parent) ||
        variable.references.some(reference => reference.isWrite() && !reference.init)
      )
    })
  )
}

const declarators = defineList<Ast.VariableDeclarator, DependencyOptions>({
  constrain(list, constraints) {
    if ((list.container as Ast.VariableDeclaration).kind.endsWith('using'))
      return constraints.freeze({ code: 'disposal' })
    constraints.keepReplacementsBelowUsers(list.elements, ({ entry }) =>
      replacesValue(entry, list.source),
    )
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
