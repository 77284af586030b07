// What the listed items of a collection become in a `map`.

import type { Ast, FunctionNode, Node } from '../../source/ast.ts'
import type { Listed, Trail } from './trail.ts'

import { isFunction, unwrap } from '../../source/ast.ts'
import { someNode } from '../../source/walk.ts'
import { siteOf } from '../effects/call-effects.ts'
import { returnedBy } from '../values/returns.ts'
import { resolve } from '../values/variables.ts'
import { onlyComputes, testForPart } from './callbacks.ts'
import { methodOf } from './syntax.ts'
import { itself } from './trail.ts'

export function mapItems(call: Node, callback: Node, form: Listed, trail: Trail): void {
  if (!onlyComputes(callback, trail)) return trail.observe()
  const mapper = resolve(callback, trail.source)
  trail.follow(call, itself(isFunction(mapper) ? formAfter(mapper, form, trail) : 'results'))
}

/** The results still tell the items apart if they are their keys, or pairs that start with those. */
function formAfter(mapper: FunctionNode, form: Listed, trail: Trail): Listed {
  const [result, other] = returnedBy(mapper, trail.source).map(unwrap)
  const first = result?.type === 'ArrayExpression' ? result.elements[0] : result
  if (!first || other) return 'results'
  const isKey = testForPart('key', mapper.params[0], form, trail.source)
  if (isMadeFromKey(first, isKey)) {
    if (first === result) return 'keys'
    trail.changesCase ||= someNode(first, trail.source, changesCase)
    return 'entries'
  }
  if (first === result || !testForPart('value', mapper.params[0], form, trail.source)(first))
    return 'results'
  trail.isKeyedByValue = true
  return 'entries'
}

/** The key in another case, or with a fixed text around it. */
function isMadeFromKey(node: Node, isKey: (expression: Node) => boolean): boolean {
  let part: Node | undefined
  if (node.type === 'TemplateLiteral' && node.expressions.length === 1) [part] = node.expressions
  else if (node.type === 'BinaryExpression' && node.operator === '+')
    part =
      node.left.type === 'Literal'
        ? node.right
        : node.right.type === 'Literal'
          ? node.left
          : undefined
  else if (changesCase(node)) part = siteOf(node.callee, []).object
  return part ? isMadeFromKey(part, isKey) : isKey(node)
}

function changesCase(node: Node): node is Ast.CallExpression {
  return node.type === 'CallExpression' && /^to\w+Case$/.test(methodOf(node))
}
