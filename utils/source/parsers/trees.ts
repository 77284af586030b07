// Parsers give different trees for the same code. These functions read any of them as the tree of
// @typescript-eslint/parser 8, which the rules are written for.

import type { Ast, FunctionNode, Node, Span } from '../ast.ts'
import type { Source } from '../source.ts'

/** Flow's casts, which leave a value as it is. */
export const FLOW_CASTS = ['AsConstExpression', 'AsExpression', 'TypeCastExpression']

/** The keys under which a node holds types. */
export const TYPE_KEYS = [
  'returnType',
  'superTypeArguments',
  'superTypeParameters',
  'typeAnnotation',
  'typeArguments',
  'typeParameters',
]

export function isBabel({ code }: Source): boolean {
  return 'TSDeclareMethod' in code.visitorKeys
}

export function isHermes({ code }: Source): boolean {
  return 'HookDeclaration' in code.visitorKeys
}

/** Babel knows the nodes of TypeScript whether or not it was told to read them. */
export function isTypeScript(source: Source): boolean {
  const { code, filename, text } = source
  if (/\.[cm]?jsx?$/.test(filename) || !('TSAsExpression' in code.visitorKeys)) return false
  return !isBabel(source) || /\.[cm]?tsx?$/.test(filename) || /\blang=["']?ts/.test(text)
}

/** The `Program` of an Angular template has no body. */
export function statementsOf({ body }: { body?: Node[] }): Node[] {
  return body ?? []
}

/** Flow's `component` and `hook` declare functions. */
export function isFlowFunction(node: null | Span | undefined): boolean {
  return node?.type === 'ComponentDeclaration' || node?.type === 'HookDeclaration'
}

/** Flow's enums and records run where they stand, and its overloads precede their function. */
export function isFlowBarrier({ type = '' }: Span): boolean {
  return /^(?:(?:DeclareExport|Enum|Record)Declaration|DeclareFunction)$/.test(type)
}

/** Older parsers have no `body` in an enum. */
export function enumMembersOf(node: Ast.TSEnumDeclaration): Ast.TSEnumMember[] {
  return ((node.body as Ast.TSEnumBody | undefined) ?? node).members
}

export interface WithAttributes {
  assertions?: Ast.ImportAttribute[]
  attributes?: Ast.ImportAttribute[]
}

export function attributesOf(node: WithAttributes): Ast.ImportAttribute[] {
  return node.attributes ?? node.assertions ?? []
}

/** Babel also lists the `v` of `export v, { a } from 'm'`. */
export function exportsInBracesOf({
  specifiers,
}: Ast.ExportNamedDeclaration): Ast.ExportSpecifier[] {
  const isInBraces = ({ type }: Span): boolean => type === 'ExportSpecifier'
  return specifiers.every(isInBraces) ? specifiers : specifiers.filter(isInBraces)
}

/** Older parsers put no `export` node around `export import a = b`. */
export function isImportEquals(node: Node): boolean {
  return node.type === 'TSImportEqualsDeclaration' && !(node as { isExport?: boolean }).isExport
}

export type Heritage = Ast.TSClassImplements | Ast.TSInterfaceHeritage

export function isHeritage({ type }: Node): boolean {
  return /^(?:(?:TS)?ClassImplements|TSExpressionWithTypeArguments|TSInterfaceHeritage)$/.test(type)
}

/** What a class implements, or an interface extends. */
export function heritageOf(node: Ast.ClassDeclaration | Ast.TSInterfaceDeclaration): Heritage[] {
  const clauses = node as { extends?: Heritage[]; implements?: Heritage[] }
  return (node.type === 'ClassDeclaration' ? clauses.implements : clauses.extends) ?? []
}

/** The `a.B` of `extends a.B<C>`, if the node is such a clause of an interface. */
export function extendedBy(node: Node): Node | undefined {
  const isClause = /^TS(?:ExpressionWithTypeArguments|InterfaceHeritage)$/.test(node.type)
  return isClause && node.parent?.type === 'TSInterfaceDeclaration'
    ? (node as Heritage).expression
    : undefined
}

/** The `B` of `implements a.B<C>`. */
export function lastNameIn(clause: Heritage): Node {
  const { expression, id } = clause as { expression?: Node; id?: Node }
  const name = (expression ?? id)!
  if (name.type === 'MemberExpression') return name.property
  return name.type === 'TSQualifiedName' ? name.right : ((name as { id?: Node }).id ?? name)
}

/** Older parsers call them parameters. Newer ones warn whoever reads that key. */
export function hasTypeArguments(node: Node): boolean {
  return !!('typeArguments' in node
    ? node.typeArguments
    : 'typeParameters' in node && node.typeParameters)
}

/** `key` holds the node in its parent. Type arguments are `params` too, and Babel has `parameters`. */
export function isInParameterList({ parent }: Node, key: string): boolean {
  return key === 'parameters' || (key === 'params' && !parent!.type.includes('TypeParameter'))
}

/** Babel marks an abstract member with a flag, and not by its type. */
export function isAbstract(member: Node): boolean {
  return member.type.startsWith('TSAbstract') || !!(member as { abstract?: boolean }).abstract
}

/** Whether this is the value of a method without a body. Babel gives it no type of its own. */
export function isSignature(node: Node | null | undefined): boolean {
  return (
    node?.type === 'TSEmptyBodyFunctionExpression' ||
    (node?.type === 'FunctionExpression' && !node.body)
  )
}

/** The type of a property or an index. Babel puts what a signature returns under the same key. */
export function annotationOf(member: Ast.TypeElement): Ast.TypeNode | undefined {
  const isAnnotated = member.type === 'TSPropertySignature' || member.type === 'TSIndexSignature'
  const type = isAnnotated ? member.typeAnnotation?.typeAnnotation : undefined
  return type && withoutParentheses(type)
}

/** Only Babel has a node for the parentheses around a type. */
function isParentheses(node: Span | undefined): boolean {
  return node?.type === 'TSParenthesizedType'
}

export function withoutParentheses<Type extends Node>(type: Type): Type {
  return isParentheses(type)
    ? withoutParentheses((type as Ast.TSTypeAnnotation).typeAnnotation as Type)
    : type
}

/** The node around a type, past any parentheses. */
export function parentOfType({ parent }: Node): Node {
  return isParentheses(parent) ? parentOfType(parent!) : parent!
}

export function operandsOf({ types }: Ast.TSIntersectionType | Ast.TSUnionType): Ast.TypeNode[] {
  return types.some(isParentheses) ? types.map(withoutParentheses) : types
}

/** Astro takes `width=10`, whose value runs on up to the next space or `>`. */
export function isUnquoted({ value }: Ast.JSXAttribute, { text }: Source): boolean {
  return value?.type === 'Literal' && !`"'`.includes(text[value.range[0]]!)
}

/** The parameters of a Flow `component` take its props apart, as one pattern would. */
export function parametersOf(callable: FunctionNode): Node[] {
  if ((callable.type as string) !== 'ComponentDeclaration') return callable.params
  const properties = callable.params.map(parameter => {
    const { name, local } = parameter as { local?: Node; name?: unknown }
    return local ? { computed: false, key: name, type: 'Property', value: local } : parameter
  })
  return [{ properties, type: 'ObjectPattern' } as Node]
}
