import type { List, ListKind } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { decoratorsOf, unexported } from '../../utils/source/ast.ts'
import { decoratorNamesOf } from '../../utils/source/names.ts'
import { variableNamedBy } from '../../utils/source/scope.ts'
import { continuesExpression } from '../shared/semicolons.ts'
import { constrain } from './constraints.ts'
import { dependenciesOf, toleratedDependenciesOf } from './dependencies.ts'
import { arrowOf, idOf, isDeclared, selectorOf } from './statements.ts'

function modifiersOf(statement: Node): string[] {
  const node = unexported(statement)
  const arrow = arrowOf(statement)
  const modifiers = node === statement ? [] : ['export']
  if (statement.type === 'ExportDefaultDeclaration') modifiers.push('default')
  if (arrow) modifiers.push('arrow')
  if (isDeclared(statement)) modifiers.push('declare')
  if ((arrow ?? (node as Partial<Ast.FunctionDeclaration>)).async) modifiers.push('async')
  if (decoratorsOf(node).length > 0) modifiers.push('decorated')
  return modifiers
}

/** Signatures that a barrier parts from their implementation are no overload set. */
function isImplementedElsewhere(signature: Node, { entries, source }: List<Node>): boolean {
  const last = variableNamedBy(idOf(signature), source)?.defs.at(-1)?.node
  const isFunction = last?.type === 'FunctionDeclaration' || last?.type === 'TSDeclareFunction'
  return isFunction && last.range[0] >= entries.at(-1)!.range[1]
}

export const declarations: ListKind<Node, Options> = {
  constrain,
  decoratorNamesOf: (statement, { source }) => decoratorNamesOf(unexported(statement), source),
  dependenciesOf,
  isRestless: ({ options }) => !!options.sortsByUsage,
  modifiersOf,
  nameOf: statement => idOf(statement).name,
  needsSemicolon(statement, follower) {
    const { type } = unexported(statement as Node)
    if (type === 'VariableDeclaration')
      return follower.isOnSameLine || continuesExpression(follower)
    // A block after a signature would become its body.
    if (type === 'TSDeclareFunction') return follower.isOnSameLine || follower.text.startsWith('{')
    return type === 'TSTypeAliasDeclaration' && follower.isOnSameLine
  },
  overloadOf(statement, list) {
    const { type } = unexported(statement)
    const hasBody = type === 'FunctionDeclaration'
    return hasBody || (type === 'TSDeclareFunction' && !isImplementedElsewhere(statement, list))
      ? { hasBody, key: idOf(statement).name }
      : undefined
  },
  pinsUnlisted: true,
  selectorsOf: statement => [selectorOf(statement)],
  toleratedDependenciesOf,
}
