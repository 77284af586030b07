import type { Ast, Node } from '../../utils/source/ast.ts'

import { closest, decoratorsOf } from '../../utils/source/ast.ts'
import { operandsOf, parentOfType } from '../../utils/source/parsers/trees.ts'

function isDecorated(node: Node): boolean {
  return decoratorsOf(node).length > 0
}

function hasMetadata(method: Ast.MethodDefinition): boolean {
  if (!method.value.body) return false
  const hasDecoratedParameter = method.value.params.some(isDecorated)
  if (method.kind === 'constructor')
    return hasDecoratedParameter || isDecorated(method.parent.parent)
  return isDecorated(method) || (method.kind !== 'set' && hasDecoratedParameter)
}

/** For the `Z` of `Z | null`, that union: without `strictNullChecks`, it is emitted as `Z`. */
export function withNullish(reference: Ast.TSTypeReference): Ast.TypeNode {
  const parent = parentOfType(reference)
  const isAlone =
    parent.type === 'TSUnionType' &&
    operandsOf(parent).every(
      each => each === reference || /^TS(?:Null|Undefined)Keyword$/.test(each.type),
    )
  return isAlone ? parent : reference
}

/** Whether `emitDecoratorMetadata` turns this type into a value that is read with its class. */
export function isDecoratorMetadata(reference: Ast.TypeNode): boolean {
  const parent = parentOfType(reference)
  const isRestItem =
    parent.type === 'TSArrayType' && parentOfType(parent).parent?.type === 'RestElement'
  const annotation = isRestItem ? parentOfType(parent) : parent
  if (annotation.type !== 'TSTypeAnnotation') return false

  const holder = closest(
    annotation,
    ({ type }) => !/^(?:Identifier|RestElement|TSParameterProperty|\w+Pattern)$/.test(type),
  )!
  if (holder.parent?.type === 'ClassBody') return isDecorated(holder)
  return holder.parent?.type === 'MethodDefinition' && hasMetadata(holder.parent)
}
