// The forms that an import takes.

import type { Ast, Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { isMultiline } from '../../utils/source/ast.ts'
import { bindingsOf, nameOf } from '../../utils/source/names.ts'
import { isImportEquals } from '../../utils/source/parsers/trees.ts'
import { textOf } from '../../utils/source/source.ts'
import { skipTrivia } from '../../utils/source/trivia.ts'
import { isPlainRequire, requiredPathOf } from '../shared/requires.ts'

export type Import = Ast.ImportDeclaration | Ast.TSImportEqualsDeclaration | Ast.VariableDeclaration

export function isImport(node: Node): node is Import {
  if (node.type === 'VariableDeclaration') return isPlainRequire(node)
  return node.type === 'ImportDeclaration' || isImportEquals(node)
}

export function isImportOrChain(node: Node): node is Import {
  if (node.type !== 'VariableDeclaration') return isImport(node)
  return !!requiredPathOf(node)
}

export function isDeclaration(node: Import): node is Ast.ImportDeclaration {
  return node.type === 'ImportDeclaration'
}

/** The `A.B` of `import x = A.B`. */
export function aliasTargetOf(node: Import): Ast.EntityName | undefined {
  if (node.type !== 'TSImportEqualsDeclaration') return undefined
  return node.moduleReference.type === 'TSExternalModuleReference'
    ? undefined
    : node.moduleReference
}

export function isTypeImport(node: Import): boolean {
  return node.type !== 'VariableDeclaration' && node.importKind === 'type'
}

/** `import 'path'`, but not `import {} from 'path'`. */
export function isSideEffectImport(node: Import, source: Source): boolean {
  if (node.type !== 'ImportDeclaration' || node.specifiers.length > 0) return false
  return skipTrivia(source, node.range[0] + 'import'.length) === node.source.range[0]
}

export function pathOf(node: Import, source: Source): string {
  if (node.type === 'ImportDeclaration') return node.source.value
  if (node.type === 'VariableDeclaration') return nameOf(requiredPathOf(node)!, source)
  const { moduleReference: reference } = node
  return nameOf(
    reference.type === 'TSExternalModuleReference' ? reference.expression : reference,
    source,
  )
}

export function localsOf(node: Import): Ast.Identifier[] {
  if (node.type === 'ImportDeclaration') return node.specifiers.map(({ local }) => local)
  return node.type === 'VariableDeclaration' ? bindingsOf(node) : [node.id]
}

export function firstSpecifierOf(node: Import, source: Source): string {
  if (node.type !== 'VariableDeclaration') return localsOf(node)[0]?.name ?? ''
  const { id } = node.declarations[0]
  if (id.type === 'Identifier') return id.name
  let first: Node | null | undefined =
    id.type === 'ObjectPattern' ? id.properties[0] : id.elements[0]
  if (first?.type === 'Property') first = first.value
  else if (first?.type === 'RestElement' && id.type === 'ObjectPattern') first = first.argument
  return first ? textOf(first, source) : ''
}

const BINDING_MODIFIERS = {
  ImportDefaultSpecifier: 'default',
  ImportNamespaceSpecifier: 'wildcard',
  ImportSpecifier: 'named',
}

export function modifiersOf(node: Import, source: Source): string[] {
  const modifiers = [
    isTypeImport(node) ? 'type' : 'value',
    isMultiline(node) ? 'multiline' : 'singleline',
  ]
  if (node.type === 'VariableDeclaration') modifiers.push('require')
  else if (node.type === 'TSImportEqualsDeclaration') modifiers.push('ts-equals')
  else if (isSideEffectImport(node, source)) modifiers.push('side-effect')
  else for (const { type } of node.specifiers) modifiers.push(BINDING_MODIFIERS[type])
  return modifiers
}
