// The class that a type annotation names. It tells whose method a call on an injected service runs.

import type { Ast, ClassNode, Node } from '../../source/ast.ts'

import { isField, isIdentifier } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'

export function declaredClassOf(declared: Node | undefined): Ast.Identifier | undefined {
  const type = (declared as Partial<Ast.Identifier> | undefined)?.typeAnnotation?.typeAnnotation
  return type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier'
    ? type.typeName
    : undefined
}

/** The same for a field, or for a parameter of the constructor that has the name. */
export function declaredClassOfMember(
  { body }: ClassNode,
  name: string,
): Ast.Identifier | undefined {
  for (const member of body.body) {
    if (isField(member) && staticKeyOf(member.key, member.computed) === name)
      return declaredClassOf(member)
    if (member.type !== 'MethodDefinition' || member.kind !== 'constructor') continue
    for (const each of member.value.params) {
      if (each.type === 'TSParameterProperty' && isIdentifier(each.parameter, name))
        return declaredClassOf(each.parameter)
    }
  }
  return undefined
}
