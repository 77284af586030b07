import type { Follower } from '../../utils/rule/index.ts'
import type { Ast, Node, Span } from '../../utils/source/ast.ts'
import type { DependencyOptions } from '../shared/options.ts'

import { defineList } from '../../utils/rule/index.ts'
import { isFunctionValue } from '../../utils/source/ast.ts'
import { nameOf, textBeforeAnnotation } from '../../utils/source/names.ts'
import { isAbstract } from '../../utils/source/parsers/trees.ts'
import { textOf } from '../../utils/source/source.ts'
import { memberModifiersOf } from '../shared/member-modifiers.ts'
import { continuesExpression } from '../shared/semicolons.ts'
import { constrain } from './constraints.ts'
import { dependenciesOf } from './dependencies.ts'

type Member = Ast.ClassElement
type Method = Ast.MethodDefinition | Ast.TSAbstractMethodDefinition
type Property = Ast.PropertyDefinition | Ast.TSAbstractPropertyDefinition

const METHOD_SELECTORS = {
  constructor: ['constructor', 'method'],
  get: ['get-method', 'method'],
  method: ['method'],
  set: ['set-method', 'method'],
}

const OTHER_SELECTORS: Record<string, string[]> = {
  AccessorProperty: ['accessor-property'],
  StaticBlock: ['static-block'],
  TSAbstractAccessorProperty: ['accessor-property'],
  TSIndexSignature: ['index-signature'],
}

function isMethod(node: Node): node is Method {
  return node.type === 'MethodDefinition' || node.type === 'TSAbstractMethodDefinition'
}

function isProperty(node: Node): node is Property {
  return node.type === 'PropertyDefinition' || node.type === 'TSAbstractPropertyDefinition'
}

/** Other parsers add kinds of their own. */
export function isMember(node: Node): boolean {
  return isMethod(node) || isProperty(node) || node.type in OTHER_SELECTORS
}

function selectorsOf(member: Member): string[] {
  if (isMethod(member)) return METHOD_SELECTORS[member.kind]
  if (!isProperty(member)) return OTHER_SELECTORS[member.type]!
  return isFunctionValue(member.value) ? ['function-property', 'property'] : ['property']
}

function modifiersOf(member: Member): string[] {
  if (member.type === 'StaticBlock') return []
  const modifiers =
    member.type === 'TSIndexSignature'
      ? member.readonly
        ? ['readonly']
        : []
      : memberModifiersOf(member)
  if (member.static) modifiers.push('static')
  if (isAbstract(member)) modifiers.push('abstract')
  if (isProperty(member) && member.declare) modifiers.push('declare')
  if (isProperty(member) || isMethod(member)) {
    if (member.optional) modifiers.push('optional')
    if ((member.value as null | Partial<Ast.FunctionExpression>)?.async) modifiers.push('async')
  }
  return modifiers
}

function needsSemicolon(part: Span, follower: Follower): boolean {
  const member = part as Member
  if (member.type === 'StaticBlock' || (isMethod(member) && member.value.body)) return false
  if (follower.isOnSameLine || member.type === 'TSIndexSignature' || isMethod(member))
    return follower.isOnSameLine
  if (member.value) return continuesExpression(follower)
  // Alone on their line, these words still modify the next member.
  const isKeyword =
    !member.computed &&
    member.key.type === 'Identifier' &&
    /^(?:[gs]et|static)$/.test(member.key.name)
  return isKeyword && !member.typeAnnotation && !follower.text.startsWith('}')
}

export const members = defineList<Member, DependencyOptions>({
  constrain,
  dependenciesOf,
  modifiersOf,
  nameOf(member, { source }) {
    if (member.type === 'StaticBlock') return 'static'
    return member.type === 'TSIndexSignature'
      ? textBeforeAnnotation(member, source)
      : nameOf(member.key, source)
  },
  placementOf(member) {
    if (!isMethod(member) || member.kind !== 'method' || member.key.type !== 'Identifier')
      return undefined
    const key = member.static ? `static ${member.key.name}` : member.key.name
    return { overload: { hasBody: !!member.value.body, key } }
  },
  selectorsOf,
  syntax: { needsSemicolon },
  valueTextOf: (member, { source }) =>
    isProperty(member) && member.value && !isFunctionValue(member.value)
      ? textOf(member.value, source)
      : undefined,
})
