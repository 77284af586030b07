import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Node, Variable } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { append } from '../../utils/base/collections.ts'
import {
  annotationOf,
  extendedBy,
  heritageOf,
  operandsOf,
  withoutParentheses,
} from '../../utils/source/parsers/trees.ts'
import { variableNamedBy, variablesNamedBy } from '../../utils/source/scope.ts'
import { perFile } from '../../utils/source/source.ts'
import { walk } from '../../utils/source/walk.ts'

/** Whether a type, or a member of one, brings signatures whose order decides overloads. */
export function isCallable(node: Node | undefined): boolean {
  switch (node?.type) {
    case 'TSCallSignatureDeclaration':
    case 'TSConstructorType':
    case 'TSFunctionType':
    case 'TSMethodSignature':
      return true
    case 'TSPropertySignature':
      return isCallable(annotationOf(node))
    case 'TSTypeLiteral':
      return node.members.some(isCallable)
    default:
      return false
  }
}

/** The types that make up a type, with this file's aliases and interfaces opened up. */
function typesWithin(node: Part, source: Source): (Part | undefined)[] {
  if ('defs' in node) return node.defs.map(definition => definition.node)
  switch (node.type) {
    case 'ClassDeclaration':
      return node.body.body
    case 'Identifier':
      return variablesNamedBy(node, source)
    case 'TSInterfaceDeclaration':
      return [...node.body.body, ...heritageOf(node)]
    case 'TSIntersectionType':
      return operandsOf(node)
    case 'TSPropertySignature':
      return [annotationOf(node)]
    case 'TSTypeAliasDeclaration':
      return [withoutParentheses(node.typeAnnotation)]
    case 'TSTypeLiteral':
      return node.members
    case 'TSTypeQuery':
      return node.exprName.type === 'Identifier'
        ? [
            variableNamedBy(node.exprName, source)?.defs.find(each => isDeclaredFunction(each.node))
              ?.node,
          ]
        : []
    case 'TSTypeReference':
      return [node.typeName]
    default:
      return [extendedBy(node)]
  }
}

function isDeclaredFunction(node: Node): boolean {
  if (node.type === 'MethodDefinition' || node.type === 'TSAbstractMethodDefinition')
    return node.kind === 'method' && !node.static
  return node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction'
}

type Part = Node | Variable

/** The types that were opened up so far, each with those that it is a part of. */
const typeGraphOf = perFile(() => ({ callable: new Set<Part>(), wholes: new Map<Part, Part[]>() }))

/** Each type of a file is opened up once, however many lists lead to it. */
function leadsToCallable(type: Node, source: Source): boolean {
  const { callable, wholes } = typeGraphOf(source)
  const open: Part[] = wholes.has(type) ? [] : [type]
  const found: Part[] = []
  if (open.length > 0) wholes.set(type, [])
  for (const whole of open) {
    if (!('defs' in whole) && (isCallable(whole) || isDeclaredFunction(whole))) found.push(whole)
    for (const part of typesWithin(whole, source)) {
      if (!part) continue
      if (!wholes.has(part)) open.push(part)
      append(wholes, part, whole)
      if (callable.has(part)) found.push(whole)
    }
  }
  for (const part of found) {
    if (callable.has(part)) continue
    callable.add(part)
    for (const whole of wholes.get(part)!) found.push(whole)
  }
  return callable.has(type)
}

/** For parsers whose scopes lack types. Those give the name as a string. */
const typeParameterNamesOf = perFile(source => {
  const names = new Set<unknown>()
  walk(source.code.ast, source, node => node.type !== 'TSTypeParameter' || names.add(node.name))
  return names
})

function isTypeParameter(type: Node, source: Source): boolean {
  if (type.type !== 'TSTypeReference' || type.typeName.type !== 'Identifier') return false
  const definitions = variableNamedBy(type.typeName, source)?.defs ?? []
  return definitions.length > 0
    ? definitions.some(({ node }) => (node as Node).type === 'TSTypeParameter')
    : typeParameterNamesOf(source).has(type.typeName.name)
}

/** A type parameter may have the methods of any other member, so none crosses it. */
export function keepTypeParametersInPlace(
  { elements, source }: List<Node>,
  constraints: Constraints,
): void {
  for (const element of elements)
    if (isTypeParameter(element.entry, source)) constraints.barrier(element, { code: 'overloads' })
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
