import type { List } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Options } from './options.ts'

import { defineList } from '../../utils/rule/index.ts'
import { decoratorsOf, unexported } from '../../utils/source/ast.ts'
import { variableNamedBy } from '../../utils/source/scope.ts'
import { continuesExpression, withoutFollowersSemicolon } from '../shared/semicolons.ts'
import { constrain } from './constraints.ts'
import { dependenciesOf } from './dependencies.ts'
import { arrowOf, idOf, isDeclared, selectorOf } from './statements.ts'

function modifiersOf(statement: Node, { options }: List<Node, Options>): string[] {
  const node = unexported(statement)
  const arrow = arrowOf(statement, options)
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

export const declarations = defineList<Node, Options>({
  constrain,
  dependenciesOf,
  modifiersOf,
  nameOf: statement => idOf(statement).name,
  placementOf(statement, list) {
    const { type } = unexported(statement)
    const hasBody = type === 'FunctionDeclaration'
    return hasBody || (type === 'TSDeclareFunction' && !isImplementedElsewhere(statement, list))
      ? { overload: { hasBody, key: idOf(statement).name } }
      : undefined
  },
  selectorsOf: (statement, { options }) => [selectorOf(statement, options)],
  syntax: {
    needsSemicolon(statement, follower) {
      const { type } = unexported(statement as Node)
      if (type === 'VariableDeclaration')
        return follower.isOnSameLine || continuesExpression(follower)
      // A block after a signature would become its body.
      if (type === 'TSDeclareFunction')
        return follower.isOnSameLine || follower.text.startsWith('{')
      return type === 'TSTypeAliasDeclaration' && follower.isOnSameLine
    },
    partsOf: (statement, source) => [withoutFollowersSemicolon(statement, source)],
  },
})
