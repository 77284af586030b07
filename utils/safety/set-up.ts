// Calls at the top of a module load the environment, register routes and order style sheets.

import type { Place } from '../analysis/values/places.ts'
import type { List } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Step } from './conflicts.ts'

import { isLanguageGlobal } from '../analysis/effects/foreign-calls.ts'
import { declarationsIn, runningPartsOf } from '../analysis/reach.ts'
import { isReassigned, resolve, valuesOf } from '../analysis/values/variables.ts'
import { isFunction, unexported } from '../source/ast.ts'
import { someNode } from '../source/walk.ts'

const NO_DATA = /^(?:Binary|Unary)Expression$|Literal$|Function|Class/
const MAY_LOOK_INSIDE = /^(?:Binary|Call|New)Expression$|^(?:StaticBlock|TemplateLiteral)$/

export function keepSetUpOrder(
  { options, source }: List,
  steps: Step[],
  constraints: Constraints,
): void {
  if (!steps.some(setsUp)) return
  const reason = { code: 'set-up' } as const
  for (const step of steps) {
    const { element } = step
    const isConstant = unexported(element.entry as Node).type === 'VariableDeclaration'
    // Two classes or enums keep their order only by their effects.
    if (setsUp(step)) {
      constraints.conflict('set-up by constants', element, reason, isConstant ? undefined : 'sees')
      if (!isConstant) constraints.conflict('set-up by classes', element, reason, 'calls')
    } else if (readsState(step, source) || (isConstant && options.safety === 'strict')) {
      constraints.conflict('set-up by constants', element, reason, 'sees')
      if (isConstant) constraints.conflict('set-up by classes', element, reason, 'sees')
    }
  }
}

function isReassignedVariable({ isWhole, variable }: Place): boolean {
  return isWhole && !!variable && isReassigned(variable)
}

/** Changing an object counts too, as others may know that object by another name. */
function setsUp({ effects: { addsRoute, isOpaque, suspends, writes } }: Step): boolean {
  return (
    addsRoute || isOpaque || suspends || [...writes].some(place => !isReassignedVariable(place))
  )
}

/** A global such as `document` is a property of the global object, which a call may add. */
function isHostGlobal({ root }: Place): boolean {
  return typeof root === 'string' && !isLanguageGlobal(root)
}

/** Whether an element reads something that a call can change, or that a getter can stand behind. */
export function readsState({ effects, element }: Step, source: Source): boolean {
  const reads = [...effects.reads]
  return (
    reads.some(place => !place.isWhole || isReassignedVariable(place) || isHostGlobal(place)) ||
    (reads.some(place => mayHoldData(place, source)) && looksInside(element.entry as Node, source))
  )
}

function mayHoldData({ variable }: Place, source: Source): boolean {
  if (!variable) return false
  const [value] = valuesOf(variable)
  return !value || !NO_DATA.test(resolve(value, source).type)
}

/** `new Set(items)` and `key in table` read properties without naming them. `[items]` does not. */
function looksInside(statement: Node, source: Source): boolean {
  return runningPartsOf(declarationsIn(statement)[0]!).some(part =>
    someNode(part, source, ({ type }) => MAY_LOOK_INSIDE.test(type), isFunction),
  )
}
