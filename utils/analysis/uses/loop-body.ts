import type { Ast, FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Keyed } from './trail.ts'

import { contains, isFunction, isIdentifier, isThis, unwrap } from '../../source/ast.ts'
import { variableUsedBy } from '../../source/scope.ts'
import { siteOf } from '../effects/call-effects.ts'
import { constantOf } from '../values/constants.ts'
import { lookUp } from '../values/members.ts'
import { propertyOf } from '../values/places.ts'
import { resolve, valuesOf } from '../values/variables.ts'
import { calledNameOf } from './calls.ts'
import { methodOf } from './syntax.ts'

export type Loop = Ast.ForInStatement | Ast.ForOfStatement | FunctionNode

/** What the body of a loop does, as long as all of that is harmless. */
export class LoopBody {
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
