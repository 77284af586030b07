// Where an object gets the values of its properties, and a name in a pattern its own.

import type { Ast, ClassNode, FunctionNode, Node, Variable } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'

import { flatMap } from '../../base/collections.ts'
import { memoize } from '../../base/memoize.ts'
import { isField, isFunction, isThis, unwrap, withWrappers } from '../../source/ast.ts'
import { staticKeyOf } from '../../source/names.ts'
import { perKey } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { ADDING_METHODS } from './array-methods.ts'
import { constructionOf } from './callees.ts'
import { propertyOf } from './places.ts'

/** The name of a property, or `undefined` if it may be any. */
export type Key = string | undefined

export interface Store {
  key: Key
  value: Node
}

/** What `object.key = value` or `object.push(value)` stores, given the `object` in it. */
function storesAt(object: Node): Store[] {
  const member = withWrappers(object).parent
  if (member?.type !== 'MemberExpression' || unwrap(member.object) !== object) return []
  const key = propertyOf(member)
  const use = member.parent
  if (use.type === 'AssignmentExpression' && use.left === member) return [{ key, value: use.right }]
  return use.type === 'CallExpression' && use.callee === member && ADDING_METHODS.includes(key!)
    ? use.arguments.map(value => ({ key: undefined, value }))
    : []
}

export const storesInVariable = memoize(({ references }: Variable) =>
  flatMap(references, ({ identifier }) => storesAt(identifier)),
)

export const storesInArray = memoize(({ elements }: Ast.ArrayExpression) => {
  const hasSpread = elements.some(item => item?.type === 'SpreadElement')
  return elements.flatMap((value, index): Store[] =>
    value ? [{ key: hasSpread ? undefined : String(index), value }] : [],
  )
})

/** What a constructor puts into `this`. */
export const storesByConstructor = perKey(({ body, params }: FunctionNode, source): Store[] => {
  const stores: Store[] = []
  for (const node of params) {
    if (node.type !== 'TSParameterProperty') continue
    const value = node.parameter.type === 'AssignmentPattern' ? node.parameter.left : node.parameter
    stores.push({ key: staticKeyOf(value, false), value })
  }
  walk(body, source, node => {
    if (isThis(node)) stores.push(...storesAt(node))
    return !isFunction(node)
  })
  return stores
})

/** What the fields and the constructor of a class put into an instance. */
export function storesByClass(node: ClassNode, source: Source): Store[] {
  return flatMap(constructionOf(node), part =>
    isField(part)
      ? [{ key: staticKeyOf(part.key, part.computed), value: part.value! }]
      : storesByConstructor(part, source),
  )
}

/** The whole pattern that a name is in, and the keys that lead from there to `path` of the name. */
export function patternAround(
  id: Node,
  path: readonly Key[],
): { keys: readonly Key[]; pattern: Node } {
  let keys = path
  for (let pattern = id; ; pattern = pattern.parent!) {
    const parent = pattern.parent!
    if (parent.type === 'Property') keys = [staticKeyOf(parent.key, parent.computed), ...keys]
    else if (parent.type === 'ArrayPattern')
      keys = [undefined, ...(pattern.type === 'RestElement' ? keys.slice(1) : keys)]
    else if (!/^(?:AssignmentPattern|ObjectPattern|RestElement)$/.test(parent.type))
      return { keys, pattern }
  }
}
