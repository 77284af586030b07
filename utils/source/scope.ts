import type { TSESLint } from '@typescript-eslint/utils'

import type { Ast, Node, Variable } from './ast.ts'
import type { Source } from './source.ts'

import { append } from '../base/collections.ts'
import { memoize } from '../base/memoize.ts'
import {
  correctedVariable,
  isMissedReference,
  missedVariable,
  missesReferences,
} from './parsers/scopes.ts'
import { perFile } from './source.ts'
import { walk } from './walk.ts'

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
  return isFoundByName(node, source) || !!referenceAt(node, source)
}

/** The variable that a reference uses, unless it is an undeclared global. */
export function variableUsedBy(node: Node, source: Source): undefined | Variable {
  const reference = referenceAt(node, source)
  const variable = reference
    ? correctedVariable(reference.identifier, reference.resolved ?? undefined, source)
    : isFoundByName(node, source) && variableNamedBy(node, source)
  return variable && variable.defs.length > 0 ? variable : undefined
}

/** The nearest variable that has the name of an identifier, which may be its declaration. */
export function variableNamedBy(
  node: Node & { name: string },
  source: Source,
): undefined | Variable {
  return correctedVariable(node, scopedVariableOf(node, source), source)
}

/** All that declares the name of an identifier, as a value or as a type. */
export function variablesNamedBy(node: Ast.Identifier, source: Source): (undefined | Variable)[] {
  const found = scopedVariableOf(node, source)
  return [found, missedVariable(node, found, source)]
}

const missedUsesOf = perFile(source => {
  const uses = new Map<Variable, Node[]>()
  walk(source.code.ast, source, node => {
    const variable = node.type === 'Identifier' && variableUsedBy(node, source)
    if (variable && referenceAt(node, source)?.resolved !== variable && !isDeclaredName(node))
      append(uses, variable, node)
  })
  return uses
})

/** Babel takes the names that TypeScript declares for references. */
function isDeclaredName(node: Node): boolean {
  return (node.parent as { id?: Node }).id === node
}

/** The names that read a variable. */
export function readersOf(variable: Variable, source: Source): Node[] {
  const names: Node[] = variable.references
    .filter(each => each.isRead())
    .map(each => each.identifier)
  return missesReferences(source) ? names.concat(missedUsesOf(source).get(variable) ?? []) : names
}

function scopedVariableOf(node: Node & { name: string }, source: Source): undefined | Variable {
  let scope: null | Scope = source.code.getScope(node)
  // A function or an enum is declared outside itself, where its parameters and members do not count.
  if (scope.block === node.parent && scope.type !== 'class' && isDeclaredName(node))
    scope = scope.upper
  while (scope && !scope.set.has(node.name)) scope = scope.upper
  return scope?.set.get(node.name)
}

/** Whether a node uses a variable although the parser may not list it as a reference. */
function isFoundByName(node: Node, source: Source): node is Node & { name: string } {
  return node.type === 'Identifier'
    ? !isPropertyKey(node) && isMissedReference(node, source)
    : isComponentName(node)
}

/** Before ESLint 10, its own parser does not count `<Name />` as a reference. */
function isComponentName(node: Node): node is Node & { name: string } {
  if (node.type !== 'JSXIdentifier') return false
  const { parent } = node
  return parent.type === 'JSXMemberExpression'
    ? parent.object === node
    : parent.type === 'JSXOpeningElement' && !/^[a-z]/.test(node.name)
}

/** Then any variable may be used with no reference to show it. */
export const callsEval = perFile(({ text }) => /\beval\s*\(/.test(text))
