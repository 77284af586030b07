// Finds the constraints that keep a list from its sorted order. It runs only when someone asks.

import type { Graph } from '../../base/graph.ts'
import type { Span } from '../../source/ast.ts'
import type { Element, List } from '../model.ts'
import type { KeptOrder, Reason } from '../reasons.ts'
import type { Constraint, Constraints, ResourceUse } from './constraints.ts'

import { isDisabled } from './elements.ts'
import { positionsOf, sortPartitions } from './sort.ts'

/** Tells why the fix leaves a list in `order`, unless that is the order that the options ask for. */
export function explainOrder(
  list: List,
  order: Element[],
  constraints: Constraints,
  dependencies: Graph = [],
): void {
  const sorted = sortPartitions(list.elements, ({ pin }) => pin === 'fixed' || pin === 'soft')
  if (sorted.every((element, position) => element === order[position])) return
  const wanted = positionsOf(sorted)
  list.file.explain?.(shownSpanOf(list), [
    ...brokenConstraints(list, constraints, wanted),
    ...brokenDependencies(list, dependencies, wanted),
  ])
}

/** Where to tell the user to look. The imports of a module are not found at its first line. */
export function shownSpanOf({ container, elements }: List): Span {
  return /^(?:BlockStatement|Decorator|Program|SvelteScriptElement)$/.test(container.type)
    ? elements[0]!.entry
    : container
}

/** One reason for all of a list. */
export function forWholeList(reason: Reason): KeptOrder[] {
  return [{ names: [], reason }]
}

/** The dependencies that the `wanted` positions would break. */
function brokenDependencies(
  { elements }: List,
  dependencies: Graph,
  wanted: number[],
): KeptOrder[] {
  return dependencies.flatMap((allNeeded, user) =>
    allNeeded
      .filter(needed => wanted[needed]! > wanted[user]!)
      .map(needed => kept({ code: 'dependency' }, elements[needed]!, elements[user]!)),
  )
}

/** The constraints that the `wanted` positions would break. */
function brokenConstraints(
  { elements }: List,
  constraints: Constraints,
  wanted: number[],
): KeptOrder[] {
  const positionOf = ({ index }: Element): number => wanted[index]!
  const byPosition = (left: ResourceUse, right: ResourceUse): number =>
    positionOf(left.element) - positionOf(right.element)
  // By index, the element before it that would move furthest down.
  const furthest: (Element | undefined)[] = [undefined]
  for (const element of elements) {
    const before = furthest.at(-1)
    furthest.push(before && positionOf(before) > positionOf(element) ? before : element)
  }
  const isCrossed = (index: number): boolean => index > 0 && positionOf(furthest[index]!) >= index

  function check(constraint: Constraint): [] | KeptOrder {
    const { reason, type } = constraint
    if (type === 'freeze') return kept(reason)
    if (type === 'before') {
      const { earlier, later } = constraint
      return positionOf(earlier) > positionOf(later) ? kept(reason, earlier, later) : []
    }
    const { element } = constraint
    const { index } = element
    if (type === 'split') return isCrossed(index) ? kept(reason, furthest[index]!, element) : []
    if (type === 'adjacent')
      return wanted[index + 1] === wanted[index]! + 1
        ? []
        : kept(reason, element, elements[index + 1]!)
    const isBroken = wanted[index] !== index || (type === 'barrier' && isCrossed(index))
    return isBroken ? kept(reason, element) : []
  }

  const conflicts = [...constraints.conflictingRuns()].flatMap(([earlierRun, laterRun]) => {
    const earlier = earlierRun.toSorted(byPosition).at(-1)!
    const later = laterRun.toSorted(byPosition)[0]!
    // The one that could share says more: a reader conflicts only because the other one writes.
    const { reason } = earlier.sharedAs ? earlier : later
    return byPosition(earlier, later) > 0 ? kept(reason, earlier.element, later.element) : []
  })
  const disabled = elements
    .filter(element => isDisabled(element) && positionOf(element) !== element.index)
    .map(element => kept({ code: 'disabled' }, element))
  return [...constraints.all.flatMap(check), ...conflicts, ...disabled]
}

function kept(reason: Reason, ...elements: Element[]): KeptOrder {
  return { names: elements.map(({ name }) => name), reason }
}
