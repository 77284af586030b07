// What the file says about a variable.

import type { Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { memoize } from '../../base/memoize.ts'
import { isClass, isFunction, isIdentifier, unwrap } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'

export const isReassigned = memoize(
  (variable: Variable) =>
    variable.references.some(reference => reference.isWrite() && !reference.init) ||
    variable.defs.filter(({ type }) => (type as string) === 'Variable').length > 1,
)

export const isParameter = memoize(({ defs }: Variable) =>
  defs.some(({ type }) => (type as string) === 'Parameter'),
)

export const isImported = memoize(({ defs }: Variable) =>
  defs.some(({ type }) => (type as string) === 'ImportBinding'),
)

/** Whether a function uses the variable from outside, and so may read it whenever it is called. */
export const isCaptured = memoize(({ references, scope }: Variable) =>
  references.some(
    ({ from, identifier }) =>
      from.variableScope !== scope.variableScope && identifier.parent.type !== 'TSTypeReference',
  ),
)

export function isFromPackage({ defs: [definition] }: Variable): boolean {
  let path: Node | undefined
  if (definition?.parent?.type === 'ImportDeclaration') path = definition.parent.source
  let init = definition?.node.type === 'VariableDeclarator' ? definition.node.init : undefined
  while (init?.type === 'MemberExpression') init = init.object
  if (init?.type === 'CallExpression' && isIdentifier(init.callee, 'require'))
    [path] = init.arguments
  return path?.type === 'Literal' && !/^(?:[./#]|[@~]\/)/.test(String(path.value))
}

/** All that is declared as, or assigned to, the whole variable. */
export const valuesOf = memoize((variable: Variable): Node[] => {
  const values: Node[] = []
  for (const { name, node } of variable.defs) {
    const isValue = isFunction(node) || isClass(node) || node.type === 'TSEnumDeclaration'
    if (isValue && node.id === name) values.push(node)
  }
  for (const { identifier, writeExpr } of variable.references) {
    // In a pattern, the variable gets only a part of what is written.
    if (
      writeExpr &&
      /^(?:AssignmentExpression|VariableDeclarator)$/.test(identifier.parent.type) &&
      writeExpr.parent === identifier.parent
    )
      values.push(writeExpr)
  }
  return values
})

/** The default of a parameter, or of a name in a pattern. */
export function defaultOf({ identifiers: [id] }: Variable): Node | undefined {
  return id?.parent.type === 'AssignmentPattern' ? id.parent.right : undefined
}

/** The end of the chain that a variable is in, or `null` if that is a cycle. */
const chainEndsOf = perFile(() => new Map<Variable, Node | null>())

/** Follows variables that never change to the expression or declaration behind them. */
export function resolve(expression: Node, source: Source): Node {
  let node: Node | null = unwrap(expression)
  if (node.type !== 'Identifier') return node
  const ends = chainEndsOf(source)
  const chain: Variable[] = []
  while (node?.type === 'Identifier') {
    const variable = variableUsedBy(node, source)
    const [value] = variable && !isReassigned(variable) ? valuesOf(variable) : []
    if (!variable || !value) break
    const end = ends.get(variable)
    node = end === undefined ? unwrap(value) : end
    ends.set(variable, null)
    chain.push(variable)
  }
  for (const variable of chain) ends.set(variable, node)
  return node ?? unwrap(expression)
}

/** Whether an expression is a parameter or a reassigned variable, which may hold anything. */
export function isOpenVariable(expression: Node, source: Source): boolean {
  const variable = variableUsedBy(unwrap(expression), source)
  return !!variable && (isParameter(variable) || isReassigned(variable))
}

/** A key by its name, or by the constant that it is computed from. */
export function resolvedKeyOf(key: Node, computed: boolean, source: Source): string | undefined {
  return staticKeyOf(computed ? resolve(key, source) : key, computed)
}
