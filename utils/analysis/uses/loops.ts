// A loop does not show the order if it only copies items under their own keys, or adds up numbers.

import type { Ast, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Work } from './callbacks.ts'
import type { Keyed, Listed, Trail } from './trail.ts'

import {
  contains,
  isFunction,
  isIdentifier,
  isThis,
  unwrap,
  withWrappers,
} from '../../source/ast.ts'
import { isPropertyKey, variableUsedBy } from '../../source/scope.ts'
import { textOf } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { siteOf } from '../effects/call-effects.ts'
import { constantOf } from '../values/constants.ts'
import { lookUp } from '../values/members.ts'
import { placeOf, propertyOf } from '../values/places.ts'
import { resolve, valuesOf } from '../values/variables.ts'
import { storeInto } from './assignments.ts'
import { harmlessEffectsOf, judgedOnce, takesAtMost, testForPart } from './callbacks.ts'
import { calledNameOf } from './calls.ts'
import { callOf, methodOf } from './syntax.ts'
import { itself } from './trail.ts'

type Loop = Ast.ForInStatement | Ast.ForOfStatement | FunctionNode

/** What the body of a loop does, as long as all of that is harmless. */
class LoopBody {
  /** The expressions that it evaluates. */
  readonly code: Node[] = []
  /** The collections that it fills. */
  readonly stores: { form: Keyed; target: Node }[] = []
  readonly sums: Node[] = []

  readonly #isKey: (expression: Node) => boolean
  readonly #loop: Loop
  readonly #source: Source

  constructor(loop: Loop, isKey: (expression: Node) => boolean, source: Source) {
    this.#isKey = isKey
    this.#loop = loop
    this.#source = source
  }

  /** Takes note of a statement or an expression, and says whether it is of a harmless kind. */
  accepts = (node: Node): boolean => {
    switch (node.type) {
      case 'AssignmentExpression':
        return this.#acceptsAssignment(node)
      case 'BlockStatement':
        return node.body.every(this.accepts)
      case 'CallExpression':
        return this.#acceptsCall(node)
      case 'ChainExpression':
      case 'ExpressionStatement':
        return this.accepts(node.expression)
      case 'ContinueStatement':
        return !node.label
      case 'IfStatement':
        this.code.push(node.test)
        return this.accepts(node.consequent) && (!node.alternate || this.accepts(node.alternate))
      case 'LogicalExpression':
        this.code.push(node.left)
        return this.accepts(node.right)
      case 'ReturnStatement':
        return isFunction(this.#loop) && !node.argument
      case 'UpdateExpression':
        this.sums.push(node.argument)
        this.code.push(...computedKeysOf(node.argument))
        return true
      case 'VariableDeclaration':
        this.code.push(node)
        return true
      default:
        return node.type === 'EmptyStatement'
    }
  }

  #acceptsAssignment({ left, operator, right }: Ast.AssignmentExpression): boolean {
    const target = unwrap(left)
    if (target.type === 'MemberExpression' && target.computed && this.#isKey(target.property)) {
      this.code.push(right)
      return this.#store(target.object, 'object')
    }
    const variable = variableUsedBy(target, this.#source)
    if (!variable || this.#isKey(target)) return false
    const isSpeltOut =
      operator === '=' &&
      right.type === 'BinaryExpression' &&
      right.operator === '+' &&
      isIdentifier(right.left, variable.name)
    const added = isSpeltOut ? right.right : right
    this.code.push(added)
    if (contains(this.#loop, variable.scope.block)) return true
    this.sums.push(target)
    const [start] = valuesOf(variable)
    const isText =
      this.#isKey(added) ||
      added.type === 'TemplateLiteral' ||
      typeof constantOf(added, this.#source) === 'string'
    return (
      (isSpeltOut || operator === '+=' || operator === '-=') &&
      !isText &&
      !!start &&
      typeof constantOf(start, this.#source) === 'number'
    )
  }

  #acceptsCall(call: Ast.CallExpression): boolean {
    const { object } = siteOf(call.callee, call.arguments)
    const [key] = call.arguments
    if (!object || !key) return false
    this.code.push(...call.arguments)
    // Any other `set` or `add`, such as that of a router, may well keep its entries in order.
    const method = `${classOf(object, this.#source)}.${methodOf(call)}`
    if (method === 'Set.add') return this.#store(object, 'set')
    return method === 'Map.set' && this.#isKey(key) && this.#store(object, 'map')
  }

  /** The uses of `this` itself are not followed. */
  #store(target: Node, form: Keyed): boolean {
    this.stores.push({ form, target })
    this.code.push(...computedKeysOf(target))
    return !isThis(resolve(target, this.#source))
  }
}

/** The name of the class that a variable or a member is made from. */
function classOf(object: Node, source: Source): string | undefined {
  let node = resolve(object, source)
  if (node.type === 'MemberExpression')
    node = lookUp(node.object, propertyOf(node), source).members[0]?.value ?? node
  return node.type === 'NewExpression' ? calledNameOf(node, source) : undefined
}

function computedKeysOf(target: Node): Node[] {
  const keys: Node[] = []
  for (let node = unwrap(target); node.type === 'MemberExpression'; node = unwrap(node.object))
    if (node.computed) keys.push(node.property)
  return keys
}

/** Whether the code mentions a collection other than as in `copy[key]`, `copy.has(key)` or `key in copy`. */
function readsOtherItems(
  code: Node[],
  target: Node,
  isKey: (expression: Node) => boolean,
  source: Source,
): boolean {
  const text = textOf(unwrap(target), source)
  let found = false
  for (const root of code) {
    walk(root, source, node => {
      if (node.type !== unwrap(target).type || isPropertyKey(node) || textOf(node, source) !== text)
        return
      const parent = withWrappers(node).parent!
      let key: Node | undefined =
        parent.type === 'BinaryExpression' && parent.operator === 'in' ? parent.left : undefined
      if (parent.type === 'MemberExpression')
        key = parent.computed ? parent.property : callOf(parent)?.arguments[0]
      found ||= !key || !isKey(key)
    })
  }
  return found
}

/** Each sum or collection that a loop changes is looked for in all of its code. */
const MOST_TARGETS = 50

type Stores = LoopBody['stores']

const judgeLoop: Record<Listed, ReturnType<typeof judgedOnce<Stores | undefined>>> = {
  entries: judgedOnce(),
  keys: judgedOnce(),
  results: judgedOnce(),
  values: judgedOnce(),
}

/** `item` is the variable or pattern that gets each item. */
export function useInLoop(loop: Loop, item: Node | undefined, form: Listed, trail: Trail): void {
  const stores = judgeLoop[form](item ?? loop, trail, work => storesOf(loop, item, form, work))
  if (trail.isOver) return
  if (!stores) return trail.observe()
  for (const store of stores) storeInto(store.target, itself(store.form), trail)
}

/** The collections that a loop fills, unless it shows the order. */
function storesOf(
  loop: Loop,
  item: Node | undefined,
  form: Listed,
  work: Work,
): Stores | undefined {
  const { budget, source } = work
  const isKey = testForPart('key', item, form, source)
  const body = new LoopBody(loop, isKey, source)
  const effects = body.accepts(loop.body) && harmlessEffectsOf(body.code, loop, work)
  if (body.sums.length + body.stores.length > MOST_TARGETS) budget.steps = -1
  if (!effects || budget.steps < 0) return undefined

  // In `ranks[key] = count; count++`, each item sees what those before it left.
  const isRead = (target: Node): boolean => {
    const written = placeOf(target, source)
    return (
      !written ||
      [...effects.reads].some(
        place =>
          place.whole === written.whole && (place.isWhole || written.isWhole || place === written),
      )
    )
  }
  const seesEarlierItems =
    body.sums.some(isRead) ||
    body.stores.some(
      ({ target }) =>
        (effects.makesCalls && isRead(target)) || readsOtherItems(body.code, target, isKey, source),
    )
  return seesEarlierItems ? undefined : body.stores
}

/** A `forEach`. That of a Map or a Set passes the key second, where an array passes the position. */
export function useInCallbackLoop(
  { arguments: [given] }: Ast.CallExpression,
  form: 'map' | 'set' | Listed,
  trail: Trail,
): void {
  const callback = given && resolve(given, trail.source)
  const isKeyed = form === 'map' || form === 'set'
  if (!isFunction(callback) || !takesAtMost(isKeyed ? 2 : 1, callback)) trail.observe()
  else useInLoop(callback, callback.params[form === 'map' ? 1 : 0], isKeyed ? 'keys' : form, trail)
}
