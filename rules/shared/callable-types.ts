import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { variableNamedBy } from '../../utils/source/scope.ts'

/** Whether a type, or a member of one, brings signatures whose order decides overloads. */
export function isCallable(node: Node | undefined): boolean {
  switch (node?.type) {
    case 'TSCallSignatureDeclaration':
    case 'TSConstructorType':
    case 'TSFunctionType':
    case 'TSMethodSignature':
      return true
    case 'TSPropertySignature':
      return isCallable(node.typeAnnotation?.typeAnnotation)
    case 'TSTypeLiteral':
      return node.members.some(isCallable)
    default:
      return false
  }
}

/** The types that make up a type, with this file's aliases and interfaces opened up. */
function partsOf(node: Node, source: Source): (Node | undefined)[] {
  switch (node.type) {
    case 'ClassDeclaration':
      return node.body.body
    case 'Identifier':
      return variableNamedBy(node, source)?.defs.map(definition => definition.node) ?? []
    case 'TSInterfaceDeclaration':
      return [...node.body.body, ...node.extends]
    case 'TSInterfaceHeritage':
      return [node.expression]
    case 'TSIntersectionType':
      return node.types
    case 'TSPropertySignature':
      return [node.typeAnnotation?.typeAnnotation]
    case 'TSTypeAliasDeclaration':
      return [node.typeAnnotation]
    case 'TSTypeLiteral':
      return node.members
    case 'TSTypeQuery':
      return partsOf(node.exprName, source).filter(part => part && isDeclaredFunction(part))
    case 'TSTypeReference':
      return [node.typeName]
    default:
      return []
  }
}

function isDeclaredFunction(node: Node): boolean {
  if (node.type === 'MethodDefinition') return node.kind === 'method' && !node.static
  return node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction'
}

/** Past this many types, one is taken to be callable. */
const MOST_PARTS = 5000

function leadsToCallable(type: Node, source: Source): boolean {
  const reached = new Set([type])
  for (const node of reached) {
    if (isCallable(node) || isDeclaredFunction(node) || reached.size > MOST_PARTS) return true
    for (const part of partsOf(node, source)) if (part) reached.add(part)
  }
  return false
}

export function keepCallablesInOrder(
  { elements, source }: List<Node>,
  constraints: Constraints,
): void {
  for (const element of elements) {
    if (leadsToCallable(element.entry, source))
      constraints.conflict('overloads', element, { code: 'overloads' })
  }
}
