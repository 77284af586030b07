// Code that is run for each item, and whether it matters which item comes first.

import type { FunctionNode, Node } from '../../source/ast.ts'
import type { Source } from '../../source/source.ts'
import type { Listed, Trail } from './trail.ts'

import { Budget } from '../../base/budget.ts'
import { isFunction, isSpread, unwrap } from '../../source/ast.ts'
import { variableNamedBy, variableUsedBy } from '../../source/scope.ts'
import { perFile } from '../../source/source.ts'
import { someNode } from '../../source/walk.ts'
import { shareOf } from '../budget.ts'
import { AllEffects } from '../effects/all-effects.ts'
import { EffectReader } from '../effects/effect-reader.ts'
import { propertyOf } from '../values/places.ts'
import { qualifiedNameOf } from '../values/qualified-names.ts'
import { resolve } from '../values/variables.ts'
import { TRAIL_STEPS } from './trail.ts'

const readerOf = perFile(source => new EffectReader(source, undefined))

export type Work = Pick<Trail, 'budget' | 'source'>

/**
 * Many collections may reach one loop or callback, so it is judged once. Each of them pays the
 * same for that, whichever comes first.
 */
export function judgedOnce<Verdict>(): (
  code: Node,
  trail: Trail,
  judge: (work: Work) => Verdict,
) => Verdict {
  const verdictsOf = perFile(() => new Map<Node, { cost: number; verdict: Verdict }>())
  return (code, trail, judge) => {
    const { source } = trail
    let known = verdictsOf(source).get(code)
    if (!known) {
      const steps = shareOf(TRAIL_STEPS, source)
      const budget = new Budget(steps)
      const verdict = judge({ budget, source })
      verdictsOf(source).set(code, (known = { cost: steps - budget.steps, verdict }))
    }
    trail.spend(known.cost)
    return known.verdict
  }
}

/** The effects of code inside a loop or callback, unless it may change something outside of that. */
export function harmlessEffectsOf(
  code: Node[],
  owner: Node,
  { budget, source }: Work,
): AllEffects | undefined {
  const reader = readerOf(source)
  const effects = new AllEffects(
    owner,
    code.map(node => reader.effectsOf(node)),
    [],
    reader,
    budget,
    source,
  )
  return effects.isOpaque || effects.suspends || effects.writes.size > 0 ? undefined : effects
}

/** The second parameter of a callback is the position of the item. */
export function takesAtMost(count: number, { params }: FunctionNode): boolean {
  return params.length <= count && !params.some(isSpread)
}

const judgeCallback = judgedOnce<boolean>()

/** Whether a callback gives a result for its item, and does nothing else. */
export function onlyComputes(callback: Node, trail: Trail): boolean {
  const { source } = trail
  const node = resolve(callback, source)
  if (!isFunction(node))
    return /^globalThis\.(?:Array\.isArray|Boolean|Number(?:\.is\w+)?|String)$/.test(
      qualifiedNameOf(node, source),
    )
  return judgeCallback(node, trail, work => {
    // The first item that fails would decide the error.
    const throws = someNode(node.body, source, ({ type }) => type === 'ThrowStatement')
    return (
      !throws &&
      takesAtMost(1, node) &&
      !!harmlessEffectsOf([node.body, ...node.params], node, work)
    )
  })
}

/** A test for the expressions that are the key, or the value, of the item that `item` is given. */
export function testForPart(
  part: 'key' | 'value',
  item: Node | undefined,
  form: Listed,
  source: Source,
): (expression: Node) => boolean {
  const index = part === 'key' ? 0 : 1
  const pattern = item?.type === 'VariableDeclaration' ? item.declarations[0].id : item
  const isPair = form === 'entries' && pattern?.type === 'Identifier'
  const id =
    form === 'entries' && pattern?.type === 'ArrayPattern' ? pattern.elements[index] : pattern
  const hasPart = form === 'entries' || form === `${part}s`
  const variable = hasPart && id?.type === 'Identifier' && variableNamedBy(id, source)
  return expression => {
    const node = resolve(expression, source)
    const name = isPair
      ? node.type === 'MemberExpression' &&
        propertyOf(node) === String(index) &&
        unwrap(node.object)
      : node
    return !!name && !!variable && variableUsedBy(name, source) === variable
  }
}
