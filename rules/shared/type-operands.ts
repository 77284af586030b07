// The members of unions and intersections.

import type { ListKind } from '../../utils/model.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { codeRangeOf } from '../../utils/source/slots.ts'
import { textOf } from '../../utils/source/source.ts'

const TYPES_BY_SELECTOR = {
  conditional: ['TSConditionalType'],
  function: ['TSConstructorType', 'TSFunctionType'],
  import: ['TSImportType'],
  intersection: ['TSIntersectionType'],
  keyword: [
    'TSAnyKeyword',
    'TSBigIntKeyword',
    'TSBooleanKeyword',
    'TSNeverKeyword',
    'TSNumberKeyword',
    'TSObjectKeyword',
    'TSStringKeyword',
    'TSSymbolKeyword',
    'TSThisType',
    'TSUnknownKeyword',
  ],
  literal: ['TSLiteralType', 'TSTemplateLiteralType'],
  named: ['TSArrayType', 'TSIndexedAccessType', 'TSInferType', 'TSTypeReference'],
  nullish: ['TSNullKeyword', 'TSUndefinedKeyword', 'TSVoidKeyword'],
  object: ['TSMappedType', 'TSTypeLiteral'],
  operator: ['TSTypeOperator', 'TSTypeQuery'],
  tuple: ['TSTupleType'],
  union: ['TSUnionType'],
}

const SELECTORS_BY_TYPE = new Map(
  Object.entries(TYPES_BY_SELECTOR).flatMap(([selector, types]) =>
    types.map(type => [type, [selector]] as const),
  ),
)

export const OPERAND_SELECTORS = Object.keys(TYPES_BY_SELECTOR)

export const typeOperands: ListKind<Ast.TypeNode> = {
  constrain({ elements, source }, constraints) {
    // The constraint of a bare `infer A extends B` would swallow any member after it.
    const last = elements.at(-1)!
    const isOpenEnded = last.entry.type === 'TSInferType' && !!last.entry.typeParameter.constraint
    if (isOpenEnded && codeRangeOf(last.entry, source).end === last.entry.range[1])
      constraints.fenceBefore(last)
  },
  fixesEachPartition: true,
  nameOf(member, { source }) {
    const text = textOf(member, source)
    return member.type === 'TSUnionType' || member.type === 'TSIntersectionType'
      ? text.replace(/^[&|]\s*/, '')
      : text
  },
  selectorsOf: ({ type }) => SELECTORS_BY_TYPE.get(type) ?? [],
}
