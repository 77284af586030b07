// TypeScript infers the types in the callbacks of an argument, or of props, from top to bottom.

import type { Constraints, Element, List } from '../../utils/rule/index.ts'
import type { Ast, FunctionValue, Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { choicesOf } from '../../utils/analysis/values/choices.ts'
import { returnedBy } from '../../utils/analysis/values/returns.ts'
import { memoize } from '../../utils/base/memoize.ts'
import { closest, isFunction, isFunctionValue, withWrappers } from '../../utils/source/ast.ts'
import { hasTypeArguments, isTypeScript } from '../../utils/source/parsers/trees.ts'
import { perKey } from '../../utils/source/source.ts'

type Entry = Ast.JSXAttribute | Ast.Property

/** What the callbacks in a value do with the types that are being inferred. */
interface Callbacks {
  /** One of those that are checked late returns a value, from which later ones may take types. */
  givesTypes: boolean
  /** One is checked in its turn. Before TypeScript 6, so is any function with a `this` of its own. */
  isLate: boolean
  takesTypes: boolean
}

/** The syntax through which an expected type reaches the values inside. */
const PASSES_TYPES =
  /^(?:(?:Array|Conditional|JSX|Logical|Object)Expression(?:Container)?|Property|SpreadElement)$/

/** Past this many, the callbacks that give types keep their order too, which bounds the work. */
const MOST_GIVERS = 20

function isUnannotated(parameter: Node): boolean {
  const name = parameter.type === 'AssignmentPattern' ? parameter.left : parameter
  return !(name as Ast.Identifier).typeAnnotation
}

function isHandler(entry: Entry): boolean {
  const name = entry.type === 'JSXAttribute' && entry.name.name
  return typeof name === 'string' && /^on[A-Z]/.test(name)
}

function valuesIn(node: Node): (Node | null)[] {
  if (node.type === 'ArrayExpression') return node.elements
  if (node.type === 'ObjectExpression') return node.properties
  if (node.type === 'JSXExpressionContainer') return [node.expression]
  if (node.type === 'JSXAttribute') return [node.value]
  if (node.type === 'Property') return node.kind === 'get' ? [] : [node.value]
  return choicesOf(node).filter(choice => choice !== node)
}

function callbacksOfFunction(node: FunctionValue, source: Source): Callbacks {
  const results = returnedBy(node, source)
  const returns = node.generator || results.length > 0
  if (node.params.some(isUnannotated))
    return { givesTypes: returns, isLate: true, takesTypes: true }
  const followed = node.returnType ? [node.body].filter(isFunctionValue) : results
  const inner = followed.map(result => callbacksIn(result, source))
  const isLate = node.type === 'FunctionExpression' || inner.some(each => each.isLate)
  return { givesTypes: isLate && returns, isLate, takesTypes: inner.some(each => each.takesTypes) }
}

function callbacksIn(node: Node, source: Source): Callbacks {
  if (isFunctionValue(node)) return callbacksOfFunction(node, source)
  const isNest = node.type === 'ObjectExpression' || node.type === 'ArrayExpression'
  return isNest ? callbacksOfNest(node, source) : callbacksOfValues(node, source)
}

function callbacksOfValues(node: Node, source: Source): Callbacks {
  const callbacks = { givesTypes: false, isLate: false, takesTypes: false }
  for (const value of valuesIn(node)) {
    if (!value) continue
    const { givesTypes, isLate, takesTypes } = callbacksIn(value, source)
    callbacks.isLate ||= isLate
    callbacks.givesTypes ||= givesTypes
    callbacks.takesTypes ||= takesTypes
  }
  return callbacks
}

/** Each of a nest of objects asks about all those inside it. */
const callbacksOfNest = perKey(callbacksOfValues)

function mayInferProps(element: Ast.JSXOpeningElement): boolean {
  const { name } = element
  const isTag = name.type === 'JSXIdentifier' && /^[a-z]/.test(name.name)
  return !isTag && !hasTypeArguments(element)
}

/** Whether a value is part of an argument or a prop from which type arguments may be inferred. */
const isInferredFrom: (value: Node) => boolean = memoize((value: Node) => {
  const node = withWrappers(value)
  const parent = node.parent!
  switch (parent.type) {
    case 'ArrowFunctionExpression':
    case 'ReturnStatement': {
      const owner = closest(node, isFunction)
      return !!owner && !owner.returnType && isInferredFrom(owner)
    }
    case 'CallExpression':
    case 'NewExpression':
      return parent.callee !== node && !hasTypeArguments(parent)
    case 'JSXAttribute':
      return !isHandler(parent) && mayInferProps(parent.parent)
    default:
      return PASSES_TYPES.test(parent.type) && isInferredFrom(parent)
  }
})

/** Even with type arguments, where nothing is inferred: users' code is accepted in that order. */
function isArgument(value: Node): boolean {
  const { type } = withWrappers(value).parent!
  return type === 'CallExpression' || type === 'NewExpression'
}

export function keepInferenceOrder(
  { container, elements, source }: List<Entry>,
  constraints: Constraints,
): void {
  const { entry } = elements[0]!
  if (!isTypeScript(source)) return
  const mayInfer =
    entry.type === 'JSXAttribute'
      ? mayInferProps(entry.parent)
      : isArgument(container) || isInferredFrom(container)
  if (!mayInfer) return
  let givers: Element[] = []
  for (const element of elements) {
    if (isHandler(element.entry)) continue
    const { givesTypes, takesTypes } = callbacksIn(element.entry, source)
    if (takesTypes || (givesTypes && givers.length === MOST_GIVERS)) {
      for (const giver of givers) constraints.keepBefore(giver, element, { code: 'inference' })
      if (givesTypes) givers = []
    }
    if (givesTypes) givers.push(element)
  }
}
