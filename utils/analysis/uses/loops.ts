// A loop does not show the order if it only copies items under their own keys, or adds up numbers.

import type { Ast, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Work } from './callbacks.ts'
import type { Loop } from './loop-body.ts'
import type { Listed, Trail } from './trail.ts'

import { isFunction, unwrap, withWrappers } from '../../source/ast.ts'
import { isPropertyKey } from '../../source/scope.ts'
import { textOf } from '../../source/source.ts'
import { walk } from '../../source/walk.ts'
import { placeOf } from '../values/places.ts'
import { resolve } from '../values/variables.ts'
import { harmlessEffectsOf, judgedOnce, takesAtMost, testForPart } from './callbacks.ts'
import { LoopBody } from './loop-body.ts'
import { checkHolder, storeInto } from './storing.ts'
import { callOf } from './syntax.ts'
import { itself } from './trail.ts'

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
  trail.isAssigned ||= stores.some(store => store.form === 'object')
  for (const { form: made, target } of stores) {
    if (trail.isStrict) checkHolder(target, trail)
    storeInto(target, itself(made), trail)
  }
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
  if (body.sums.length + body.stores.length > MOST_TARGETS) budget.spend(Infinity)
  if (!effects || budget.isSpent) return undefined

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
