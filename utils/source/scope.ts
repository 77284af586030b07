import type { TSESLint } from '@typescript-eslint/utils'

import type { Node, Variable } from './ast.ts'
import type { Source } from './source.ts'

import { memoize } from './memoize.ts'

const referencesOf = memoize(({ code }: Source) => {
  const references = new Map<Node, TSESLint.Scope.Reference>()
  for (const scope of code.scopeManager?.scopes ?? []) {
    for (const reference of scope.references) references.set(reference.identifier, reference)
  }
  return references
})

/** Whether a node uses a variable, declared or not. Keys and labels do not. */
export function isReference(node: Node, source: Source): boolean {
  return isComponentName(node) || referencesOf(source).has(node)
}

/** The variable that a reference uses, unless it is an undeclared global. */
export function variableUsedBy(node: Node, source: Source): undefined | Variable {
  const variable = isComponentName(node)
    ? variableNamedBy(node, source)
    : referencesOf(source).get(node)?.resolved
  return variable && variable.defs.length > 0 ? variable : undefined
}

/** The nearest variable that has the name of an identifier, which may be its declaration. */
export function variableNamedBy(
  node: Node & { name: string },
  source: Source,
): undefined | Variable {
  let scope: null | TSESLint.Scope.Scope = source.code.getScope(node)
  while (scope && !scope.set.has(node.name)) scope = scope.upper
  return scope?.set.get(node.name)
}

/** Before ESLint 10, its own parser does not count `<Name />` as a reference. */
function isComponentName(node: Node): node is Node & { name: string } {
  if (node.type !== 'JSXIdentifier') return false
  const { parent } = node
  return parent.type === 'JSXMemberExpression'
    ? parent.object === node
    : parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name)
}
