import type { ValuesOf } from '../../utils/options/option.ts'
import type { Condition, Follower, List } from '../../utils/rule/index.ts'
import type { Ast, Node, Span } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { keyIdentityOf } from '../../utils/analysis/values/constants.ts'
import { someOf } from '../../utils/options/option.ts'
import {
  commentTextsBefore,
  defineList,
  elementValuePattern,
  scopedCondition,
} from '../../utils/rule/index.ts'
import { keepEqualKeys } from '../../utils/safety/keys.ts'
import { keepLibraryOrder } from '../../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../../utils/safety/libraries/row.ts'
import { isMultiline } from '../../utils/source/ast.ts'
import { nameOf, textBeforeAnnotation } from '../../utils/source/names.ts'
import { annotationOf, operandsOf } from '../../utils/source/parsers/trees.ts'
import { endsInSeparator, textOf } from '../../utils/source/source.ts'
import { hasNumericKeysOnly, sortByNameOrValue } from './options.ts'

const options = {
  alsoSort: someOf(
    ['call-signature', 'construct-signature'],
    'Sort these signatures too, under the names `call` and `new`. Otherwise they split the list.',
  ),
  sortBy: sortByNameOrValue,
}

function signatureKindOf({
  type,
}: Ast.TypeElement): 'call-signature' | 'construct-signature' | undefined {
  if (type === 'TSCallSignatureDeclaration') return 'call-signature'
  return type === 'TSConstructSignatureDeclaration' ? 'construct-signature' : undefined
}

function memberNameOf(member: Ast.TypeElement, source: Source): string {
  const isProperty = member.type === 'TSPropertySignature'
  if ('key' in member && member.key.type === 'Identifier') return member.key.name
  if (isProperty && member.key.type === 'Literal') return nameOf(member.key, source)
  if (annotationOf(member)) return textBeforeAnnotation(member, source)
  const text = textOf(member, source)
  if (isProperty) return member.optional ? text.slice(0, -1) : text
  return endsInSeparator(member, source) ? text.slice(0, -1) : text
}

function isFunctionType(type: Node | undefined): boolean {
  if (type?.type === 'TSUnionType' || type?.type === 'TSIntersectionType')
    return operandsOf(type).every(isFunctionType)
  return type?.type === 'TSFunctionType'
}

function typeOf(member: Ast.TypeElement): Node | undefined {
  return member.type === 'TSPropertySignature' ? annotationOf(member) : undefined
}

const MODIFIER =
  /^(?:[gs]et|abstract|accessor|async|declare|override|private|protected|public|readonly|static)$/

/** A property without a type runs on into a signature, and one named `get` into any member. */
function needsSemicolon(part: Span, { text }: Follower): boolean {
  const member = part as Ast.TypeElement
  if (member.type !== 'TSPropertySignature' || member.typeAnnotation || text.startsWith('}'))
    return false
  return /^[(<]/.test(text) || (member.key.type === 'Identifier' && MODIFIER.test(member.key.name))
}

/** In `{ b: 1, a: 2 }`, a separator stands between two members, and is no part of either. */
function hasMembersOnOneLine({ entries }: List<Ast.TypeElement>): boolean {
  return entries.some((entry, index) => entries[index - 1]?.loc.end.line === entry!.loc.start.line)
}

export const typeMembers = defineList<Ast.TypeElement, ValuesOf<typeof options>>({
  constrain({ elements, source }, constraints) {
    keepLibraryOrder('type-members', elements.map(itemByName), constraints)
    for (const element of elements) {
      const { entry } = element
      if (entry.type === 'TSMethodSignature')
        keepEqualKeys(constraints, element, keyIdentityOf(entry, source), entry.kind)
      else if (signatureKindOf(entry))
        constraints.conflict(entry.type, element, { code: 'overloads' })
    }
  },
  modifiersOf: member => [
    'optional' in member && member.optional ? 'optional' : 'required',
    ...(isMultiline(member) ? ['multiline'] : []),
  ],
  nameOf(member, list) {
    const signature = signatureKindOf(member)
    if (!signature || !list.options.alsoSort.includes(signature))
      return memberNameOf(member, list.source)
    return signature === 'call-signature' ? 'call' : 'new'
  },
  placementOf(member, list) {
    const signature = signatureKindOf(member)
    return signature && { isDivider: !list.options.alsoSort.includes(signature) }
  },
  selectorsOf(member) {
    if (member.type === 'TSIndexSignature') return ['index-signature', 'member']
    if (signatureKindOf(member)) return ['member']
    return [
      member.type === 'TSMethodSignature' || isFunctionType(typeOf(member)) ? 'method' : 'property',
      'member',
    ]
  },
  sortKeyOf: (member, _, by) => (by === 'value' && !typeOf(member) ? null : undefined),
  syntax: { leavesSeparators: hasMembersOnOneLine, needsSemicolon },
  valueTextOf(member, { source }) {
    const type = typeOf(member)
    return type && textOf(type, source)
  },
})

/** The name of an ancestor that scoped patterns look at. */
function declaredNameOf(node: Node, source: Source): string | undefined {
  switch (node.type) {
    case 'PropertyDefinition':
    case 'TSPropertySignature':
      return nameOf(node.key, source)
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return node.id.name
    case 'VariableDeclarator':
      return node.id.type === 'Identifier' ? node.id.name : textBeforeAnnotation(node.id, source)
    default:
      return undefined
  }
}

/** `nameOfAncestor` gives `undefined` for an ancestor that scoped patterns look through. */
export function typeMemberConditions(
  nameOfAncestor: typeof declaredNameOf,
): Record<string, Condition> {
  return {
    declarationCommentMatchesPattern: scopedCondition(
      'A comment before the declaration around the type matches.',
      (node, source) =>
        nameOfAncestor(node, source) === undefined
          ? undefined
          : commentTextsBefore(node.type === 'VariableDeclarator' ? node.parent : node, source),
    ),
    declarationMatchesPattern: scopedCondition(
      'The name of the declaration around the type matches.',
      (node, source) => {
        const name = nameOfAncestor(node, source)
        return name === undefined ? undefined : [name]
      },
    ),
    hasNumericKeysOnly,
  }
}

/** What the rules for interfaces and for object types both declare. */
export const typeMemberRule = {
  conditions: typeMemberConditions(declaredNameOf),
  defaults: { fallbackSort: { sortBy: 'name', type: 'unsorted' } },
  filters: { elementValuePattern },
  modifiers: ['multiline', 'optional', 'required'],
  options,
  selectors: ['index-signature', 'method', 'property', 'member'],
}
