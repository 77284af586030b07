// Keeps a declaration of a module after the earlier ones that have to exist when it runs.

import type { Element, List } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Step } from './conflicts.ts'

import { shareOf } from '../analysis/budget.ts'
import {
  declarationsIn,
  declarationsUsedIn,
  handedOutIn,
  mayCallOrStore,
  runningPartsOf,
} from '../analysis/reach.ts'
import { Budget } from '../base/budget.ts'
import { flatMap } from '../base/collections.ts'
import { readsState } from './set-up.ts'

const STEPS_FOR_LIST = { fewest: 2000, file: 20_000_000, most: 200_000 }
const STEPS_FOR_ELEMENT = 100

/**
 * In a longer list, a search ends at an element that was searched from, since that stays after
 * what it reaches. It is as safe and keeps a chain linear, but the order is a little less sorted.
 */
const MOST_FULL_SEARCHES = 100

export function keepReachedDeclarations(
  { source }: List,
  steps: Step[],
  constraints: Constraints,
): void {
  const budget = new Budget(shareOf(STEPS_FOR_LIST, source) + STEPS_FOR_ELEMENT * steps.length)
  keepAfterNamed(steps, constraints, budget, source)
  keepAfterHandedOut(steps, constraints, budget, source)
  if (!budget.isSpent) return
  for (const { element } of steps) constraints.conflict('reach', element, { code: 'budget' })
}

function declarationOf({ entry }: Element): Node {
  return declarationsIn(entry as Node)[0]!
}

function keepAfterNamed(
  steps: Step[],
  constraints: Constraints,
  budget: Budget,
  source: Source,
): void {
  const elements = new Map(steps.map(({ element }) => [declarationOf(element), element]))
  // For an element that was searched from, the later ones that it reaches.
  const shortcuts = new Map<Node, Node[]>()
  for (const [declaration, element] of elements) {
    const parts = runningPartsOf(declaration)
    const reached = new Set(flatMap(parts, part => declarationsUsedIn(part, source)))
    const ahead: Node[] = []
    for (const node of reached) {
      const other = elements.get(node)
      if (other && other.index > element.index) ahead.push(node)
      if (other && other.index < element.index)
        constraints.keepBefore(other, element, { code: 'reach' })
      const next = shortcuts.get(node) ?? declarationsUsedIn(node, source)
      if (!budget.spend(next.length)) return
      for (const each of next) reached.add(each)
    }
    // The search from a class or a function has left out the code that does not run at once.
    const isComplete = declaration.type === 'VariableDeclarator' && parts.length > 0
    if (isComplete && steps.length > MOST_FULL_SEARCHES) shortcuts.set(declaration, ahead)
  }
}

function keepAfterHandedOut(
  steps: Step[],
  constraints: Constraints,
  budget: Budget,
  source: Source,
): void {
  const earlier: Element[] = []
  for (const step of steps) {
    const { element } = step
    const declaration = declarationOf(element)
    // A read may run a getter or a `toString`.
    const mayCall = mayCallOrStore(declaration, source) || readsState(step, source)
    if (mayCall && !budget.spend(earlier.length)) return
    for (const other of mayCall ? earlier : [])
      constraints.keepBefore(other, element, { code: 'reach' })
    if (handedOutIn((element.entry as Node).parent!, source).has(declaration)) earlier.push(element)
  }
}
