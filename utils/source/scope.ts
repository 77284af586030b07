import type { TSESLint } from '@typescript-eslint/utils'

import type { Node, Variable } from './ast.ts'
import type { Source } from './source.ts'

import { memoize } from '../base/memoize.ts'

type Reference = TSESLint.Scope.Reference
type Scope = TSESLint.Scope.Scope

/** Up to this many references, searching a scope costs less than indexing it. */
const FEW_REFERENCES = 32

const referenceIndexOf = memoize((scope: Scope) => {
  const index = new Map<Node, Reference>()
  for (const reference of scope.references) index.set(reference.identifier, reference)
  return index
})

export function isPropertyKey(node: Node): boolean {
  const parent = node.parent as Partial<Record<'computed' | 'key' | 'property' | 'value', unknown>>
  return (
    (parent.property === node || (parent.key === node && parent.value !== node)) && !parent.computed
  )
}

function referenceAt(node: Node, { code }: Source): Reference | undefined {
  if (node.type !== 'Identifier' || isPropertyKey(node)) return undefined
  for (let scope: null | Scope = code.getScope(node); scope; scope = scope.upper) {
    const { references } = scope
    const found =
      references.length > FEW_REFERENCES
        ? referenceIndexOf(scope).get(node)
        : references.find(({ identifier }) => identifier === node)
    if (found) return found
  }
  return undefined
}

/** Whether a node uses a variable, declared or not. Keys and labels do not. */
export function isReference(node: Node, source: Source): boolean {
  return isComponentName(node) || !!referenceAt(node, source)
}

/** The variable that a reference uses, unless it is an undeclared global. */
export function variableUsedBy(node: Node, source: Source): undefined | Variable {
  const variable = isComponentName(node)
    ? variableNamedBy(node, source)
    : referenceAt(node, source)?.resolved
  return variable && variable.defs.length > 0 ? variable : undefined
}

/** The nearest variable that has the name of an identifier, which may be its declaration. */
export function variableNamedBy(
  node: Node & { name: string },
  source: Source,
): undefined | Variable {
  let scope: null | Scope = source.code.getScope(node)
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
