import type { TSESLint, TSESTree } from '@typescript-eslint/utils'

import { FLOW_CASTS, isAbstract, isFlowFunction, isSignature } from './parsers/trees.ts'

export type { TSESTree as Ast }
export type Node = TSESTree.Node
export type Comment = TSESTree.Comment
export type Variable = TSESLint.Scope.Variable
export type ClassNode = TSESTree.ClassDeclaration | TSESTree.ClassExpression
export type FunctionValue = TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression
export type FunctionNode = FunctionValue | TSESTree.FunctionDeclaration
export type Field = TSESTree.AccessorProperty | TSESTree.PropertyDefinition
export type Spread = TSESTree.JSXSpreadAttribute | TSESTree.RestElement | TSESTree.SpreadElement

/** A stretch of the file: a node, or something that a rule treats as one. */
export interface Span {
  loc: TSESTree.SourceLocation
  range: TSESTree.Range
  type?: string
}

export interface Range {
  end: number
  start: number
}

export function isSpread(span: Span): span is Spread {
  const { type } = span
  return type === 'SpreadElement' || type === 'RestElement' || type === 'JSXSpreadAttribute'
}

export function isFunctionValue(node: Node | null | undefined): node is FunctionValue {
  return (
    node?.type === 'ArrowFunctionExpression' ||
    (node?.type === 'FunctionExpression' && !isSignature(node))
  )
}

export function isFunction(node: Node | null | undefined): node is FunctionNode {
  return isFunctionValue(node) || node?.type === 'FunctionDeclaration' || isFlowFunction(node)
}

export function isClass(node: Node | null | undefined): node is ClassNode {
  return node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression'
}

export function isField(node: Node): node is Field {
  return (
    (node.type === 'PropertyDefinition' || node.type === 'AccessorProperty') && !isAbstract(node)
  )
}

export function isIdentifier(node: Node | null | undefined, name: string): boolean {
  return node?.type === 'Identifier' && node.name === name
}

/** The `this` of `<this.Row />` counts too. */
export function isThis(node: Node): boolean {
  return node.type === 'ThisExpression' || (node.type === 'JSXIdentifier' && node.name === 'this')
}

export function isNewArray(node: Node | undefined): node is TSESTree.NewExpression {
  return node?.type === 'NewExpression' && isIdentifier(node.callee, 'Array')
}

export function isMultiline({ loc }: Span): boolean {
  return loc.start.line !== loc.end.line
}

export function contains(outer: Span, inner: Span): boolean {
  return outer.range[0] <= inner.range[0] && inner.range[1] <= outer.range[1]
}

export function decoratorsOf(span: Span): TSESTree.Decorator[] {
  return (span as { decorators?: TSESTree.Decorator[] }).decorators ?? []
}

/** The declaration inside an `export`, or else the statement itself. */
export function unexported(statement: Node): Node {
  const isExport =
    statement.type === 'ExportNamedDeclaration' || statement.type === 'ExportDefaultDeclaration'
  return (isExport && statement.declaration) || statement
}

/** The `export` around a declaration, or else the declaration itself. */
export function withExport(declaration: Node): Node {
  const { parent } = declaration
  return parent && unexported(parent) === declaration ? parent : declaration
}

/** Where an entry starts, counting decorators that the parser leaves outside its range. */
export function startOf(span: Span): number {
  const first = (unexported(span as Node) as Partial<ClassNode>).decorators?.[0]
  return first && first.range[0] < span.range[0] ? first.range[0] : span.range[0]
}

export function closest<Found extends Node>(
  node: Node,
  test: (ancestor: Node) => ancestor is Found,
): Found | undefined
export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined
export function closest(node: Node, test: (ancestor: Node) => boolean): Node | undefined {
  let ancestor = node.parent
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent
  return ancestor ?? undefined
}

const WRAPPERS = new Set([
  ...FLOW_CASTS,
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
])

/** The expression inside `as`, `!` and the other syntax that leaves a value as it is. */
export function unwrap(node: Node): Node {
  let inner = node
  while (WRAPPERS.has(inner.type)) inner = (inner as TSESTree.TSAsExpression).expression
  return inner
}

/** The reverse of `unwrap`. */
export function withWrappers(node: Node): Node {
  let outer = node
  while (outer.parent && WRAPPERS.has(outer.parent.type)) outer = outer.parent
  return outer
}
