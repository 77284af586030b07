// The ends of a trail that are known not to show the order. For strict safety, every other is lost.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Callees } from '../values/callees.ts'
import type { Passage } from './known-calls.ts'
import type { Value } from './trail.ts'

import { decoratorsOf, isSpread, isThis, unwrap } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { siteOf } from '../effects/call-effects.ts'
import { COPYING_METHODS } from '../values/array-methods.ts'
import { isBind } from '../values/callees.ts'
import { propertyOf } from '../values/places.ts'
import { qualifiedNameOf } from '../values/qualified-names.ts'
import { isReassigned, resolve } from '../values/variables.ts'
import { calledNameOf } from './calls.ts'
import { KNOWN_CALLS } from './known-calls.ts'
import { passagesNamed } from './passages.ts'
import { readsOfMember } from './reads.ts'
import { DEEP_EQUALITY, EXPECT, RECEIVERS } from './receivers.ts'
import { callOf, isWritten, methodOf } from './syntax.ts'
import { RESULT } from './trail.ts'

type CallNode = Ast.CallExpression | Ast.NewExpression

const TESTS_OR_DROPS =
  /^(?:(?:Conditional|Logical|Sequence)Expression|(?:DoWhile|Expression|For|ForIn|If|Switch|While)Statement|SwitchCase)$/
const USES_AS_TYPE = /^TS(?:QualifiedName|TypeQuery|TypeReference)$/
const HARMLESS_OPERATOR = /^(?:!|[!=]==?|delete|in|instanceof|typeof|void)$/

/** Whether a node only tests or drops a child that does not give it its value. */
export function onlyTests(parent: Node, { path }: Value): boolean {
  if (parent.type === 'BinaryExpression' || parent.type === 'UnaryExpression')
    return HARMLESS_OPERATOR.test(parent.operator)
  // The name of a tag may be a context. A component hands what it returns to the framework.
  if (parent.type === 'JSXOpeningElement' || parent.type === 'JSXClosingElement')
    return !path.includes(RESULT)
  return TESTS_OR_DROPS.test(parent.type) || USES_AS_TYPE.test(parent.type)
}

export function isReadByName(
  call: CallNode,
  index: number,
  { form, path }: Value,
  source: Source,
): boolean {
  if (form !== 'object' && form !== 'holder') return false
  let name = qualifiedNameOf(call.callee, source)
  if (EXPECT.test(name)) {
    const matcher = matcherAfter(call)
    name = matcher ? qualifiedNameOf(matcher.callee, source) : ''
    return DEEP_EQUALITY.test(name)
  }
  return RECEIVERS.some(
    row =>
      (row.argument === 'any' || row.argument === index) &&
      (row.path ? row.path.test(path.join('/')) : path.length === 0) &&
      row.call.test(name),
  )
}

/** The `toEqual(…)` of `expect(…).not.toEqual(…)`. */
function matcherAfter(subject: Node): Ast.CallExpression | undefined {
  let node = subject
  while (node.parent!.type === 'MemberExpression' && !callOf(node)) node = node.parent!
  return callOf(node)
}

const MAKES_ARRAY = /^globalThis\.(?:Array(?:\.from)?|Map|Object\.(?:entries|keys|values)|Set)$/

/** Whether an expression is an array, a Map or a Set, so that its methods are those of the language. */
export function isBuiltInContainer(expression: Node, source: Source): boolean {
  let node = resolve(expression, source)
  const seen = new Set<Node>()
  while (node.type === 'CallExpression' && !seen.has(node) && copiesArray(node)) {
    seen.add(node)
    node = resolve(siteOf(node.callee, []).object!, source)
  }
  return node.type === 'CallExpression' || node.type === 'NewExpression'
    ? MAKES_ARRAY.test(qualifiedNameOf(node.callee, source))
    : node.type === 'ArrayExpression'
}

function copiesArray(call: Ast.CallExpression): boolean {
  return methodOf(call) === 'map' || COPYING_METHODS.includes(methodOf(call))
}

/** Whether a row says all that the call does with its argument. */
export function isFollowedInFull(
  call: CallNode,
  { names, origin }: Passage,
  source: Source,
): boolean {
  if (!names[0]!.startsWith('.')) return !!origin?.test(qualifiedNameOf(call.callee, source))
  return (
    !!origin && isBuiltInContainer((unwrap(call.callee) as Ast.MemberExpression).object, source)
  )
}

/** Whether all the names of an object are known: it is a literal, a container or a ref made here. */
export function isMadeInSight(origin: Node, source: Source): boolean {
  if (origin.type === 'ObjectExpression' || isBuiltInContainer(origin, source)) return true
  return isKnownState(origin, source) && (origin as CallNode).arguments.every(isNoName)
}

/** What `reactive(other)` gives is another name for `other`. */
function isNoName(argument: Node): boolean {
  return /^(?:ArrayExpression|Literal|ObjectExpression)$/.test(unwrap(argument).type)
}

/** Whether a node is a call such as `useState()`, with a row that says all that it does. */
export function isKnownState(node: Node | null | undefined, source: Source): boolean {
  return (
    node?.type === 'CallExpression' &&
    passagesNamed(KNOWN_CALLS, calledNameOf(node, source)).some(row =>
      isFollowedInFull(node, row, source),
    )
  )
}

/** Whether the arguments of a call reach the parameters in the places that they are written in. */
export function passesInOrder(call: CallNode, index: number, source: Source): boolean {
  const callee = resolve(call.callee, source)
  const isPartial =
    callee.type === 'CallExpression' && isBind(callee.callee) && callee.arguments.length > 1
  return !isPartial && !call.arguments.slice(0, index + 1).some(isSpread)
}

/** Whether a call may run other code than the functions that were found for it. */
export function mayBeReplaced(callee: Node, { callables }: Callees, source: Source): boolean {
  const variable = variableUsedBy(callee, source)
  if (variable && isReassigned(variable)) return true
  const name = callee.type === 'MemberExpression' ? propertyOf(callee) : undefined
  if (name && readsOfMember(name, source).reads.all.some(isWritten)) return true
  const isOnThis = callee.type === 'MemberExpression' && isThis(unwrap(callee.object))
  return callables.some(({ parent }) => {
    if (parent.type === 'Property') return parent.parent.properties.some(isSpread)
    if (parent.parent?.type !== 'ClassBody') return false
    // A subclass in another file may override a method, and a decorator may wrap it.
    const member = parent as Ast.MethodDefinition
    const isPrivate = member.accessibility === 'private' || member.key.type === 'PrivateIdentifier'
    return decoratorsOf(member).length > 0 || (isOnThis && !isPrivate)
  })
}
