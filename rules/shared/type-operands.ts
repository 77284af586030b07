// The members of unions and intersections.

import type { List } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { defineList } from '../../utils/rule/index.ts'
import { keepLibraryOrder } from '../../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../../utils/safety/libraries/row.ts'
import { operandsOf } from '../../utils/source/parsers/trees.ts'
import { codeRangeOf } from '../../utils/source/slots.ts'
import { textOf } from '../../utils/source/source.ts'
import { commentsBetween, skipTrivia } from '../../utils/source/trivia.ts'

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

/** A comment that moves to the last member may bring a line break. */
const NEVER_AFTER_LINE_BREAK = /^(?:=>|(?:as|extends|satisfies)\b)/

function isParenthesized(type: Ast.TypeNode, source: Source): boolean {
  return codeRangeOf(type, source).end > type.range[1]
}

/** Before `=>`, `(A)` reads as a list of parameters. */
function mayPassForParameters(type: Ast.TypeNode, source: Source): boolean {
  if (type.type === 'TSIntersectionType')
    return operandsOf(type).some(each => mayPassForParameters(each, source))
  return isParenthesized(type, source) && !/Conditional|Constructor|Function|Union/.test(type.type)
}

/** Whether the syntax forbids another member in the last place, or this one elsewhere. */
function mustLastStay({ container, elements, source }: List<Ast.TypeNode>): boolean {
  const { entry: last } = elements.at(-1)!
  // The constraint of a bare `infer A extends B` would swallow any member after it.
  if (
    last.type === 'TSInferType' &&
    last.typeParameter.constraint &&
    !isParenthesized(last, source)
  )
    return true

  const offset = skipTrivia(source, container.range[1])
  // After `x as A`, a `<` would open type arguments.
  if (source.text[offset] === '<' && /^TS(?:As|Satisfies)Expression$/.test(container.parent!.type))
    return true
  const next = NEVER_AFTER_LINE_BREAK.exec(source.text.slice(offset, offset + 'satisfies '.length))
  return (
    !!next &&
    (commentsBetween(source, ...container.range).length > 0 ||
      (next[0] === '=>' && elements.some(({ entry }) => mayPassForParameters(entry, source))))
  )
}

export const typeOperands = defineList<Ast.TypeNode>({
  constrain(list, constraints) {
    if (mustLastStay(list)) constraints.splitBefore(list.elements.at(-1)!, { code: 'syntax' })
    if (list.container.type === 'TSUnionType')
      keepLibraryOrder('union', list.elements.map(itemByName), constraints)
  },
  nameOf(member, { source }) {
    const text = textOf(member, source)
    return member.type === 'TSUnionType' || member.type === 'TSIntersectionType'
      ? text.replace(/^[&|]\s*/, '')
      : text
  },
  selectorsOf: ({ type }) => SELECTORS_BY_TYPE.get(type) ?? [],
})
