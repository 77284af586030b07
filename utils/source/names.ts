import type { Ast, Node, Span } from './ast.ts'
import type { Source } from './source.ts'

import { decoratorsOf } from './ast.ts'
import { textOf } from './source.ts'

/** The name of an identifier, the value of a literal, or else the text. */
export function nameOf(node: Node, source: Source): string {
  if (node.type === 'Identifier') return node.name
  return node.type === 'Literal' ? String(node.value) : textOf(node, source)
}

/** A key whose name can be read off the syntax: `a`, `#a`, `'a'` or `['a']`. */
export function staticKeyOf(key: Node, computed: boolean): string | undefined {
  switch (key.type) {
    case 'Identifier':
      return computed ? undefined : key.name
    case 'Literal':
      return String(key.value)
    case 'PrivateIdentifier':
      return `#${key.name}`
    case 'TemplateLiteral':
      return key.expressions.length === 0 ? (key.quasis[0]!.value.cooked ?? undefined) : undefined
    default:
      return undefined
  }
}

export function decoratorNameOf(decorator: Ast.Decorator, source: Source): string {
  return textOf(decorator, source).slice(1).split('(', 1)[0]!
}

export function decoratorNamesOf(target: Span, source: Source): string[] {
  return decoratorsOf(target).map(decorator => decoratorNameOf(decorator, source))
}

/** The text of a node up to its type annotation. */
export function textBeforeAnnotation(node: Node, source: Source): string {
  const { typeAnnotation } = node as Partial<Ast.Identifier>
  return source.text.slice(node.range[0], typeAnnotation?.range[0] ?? node.range[1])
}

/** The identifiers that a pattern binds, in written order. */
export function bindingsOf(pattern: Node | null): Ast.Identifier[] {
  switch (pattern?.type) {
    case 'ArrayPattern':
      return pattern.elements.flatMap(bindingsOf)
    case 'AssignmentPattern':
      return bindingsOf(pattern.left)
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap(bindingsOf)
    case 'Property':
      return bindingsOf(pattern.value)
    case 'RestElement':
      return bindingsOf(pattern.argument)
    case 'TSParameterProperty':
      return bindingsOf(pattern.parameter)
    case 'VariableDeclaration':
      return pattern.declarations.flatMap(bindingsOf)
    case 'VariableDeclarator':
      return bindingsOf(pattern.id)
    default:
      return []
  }
}
