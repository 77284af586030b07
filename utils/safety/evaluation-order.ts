// Keeps two elements in order when evaluating one can change what the other does.

import type { Place } from '../analysis/values/places.ts'
import type { Matcher } from '../base/matcher.ts'
import type { List, RuleFile } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Ast, Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'
import type { Step } from './conflicts.ts'

import { shareOf } from '../analysis/budget.ts'
import { AllEffects } from '../analysis/effects/all-effects.ts'
import { EffectReader } from '../analysis/effects/effect-reader.ts'
import { activityOf, DOES_NOTHING, MAY_WRITE } from '../analysis/effects/quick-check.ts'
import { isMemberRead } from '../analysis/uses/reads.ts'
import { placeDeclaredBy } from '../analysis/values/places.ts'
import { isCaptured } from '../analysis/values/variables.ts'
import { Budget } from '../base/budget.ts'
import { memoize } from '../base/memoize.ts'
import { variableNamedBy } from '../source/scope.ts'
import { keepAllActiveSteps, keepConflictingSteps } from './conflicts.ts'
import { keepImportedEffects } from './imported-effects.ts'

export interface Evaluation {
  /** The code that runs when the list reaches the element. */
  code: Node[]
  /** The variables that it defines. */
  declares?: Ast.Identifier[]
  /** The other places that it defines. */
  defines?: Place[]
}

/** The steps that following calls may take for one list. */
const STEPS_FOR_LIST = { fewest: 2000, file: 20_000_000, most: 50_000 }
const STEPS_FOR_ELEMENT = 200
/** A place that an element changes becomes several constraints. */
const STEPS_FOR_WRITE = 20

const effectReadersOf = memoize<RuleFile, Map<Matcher | undefined, EffectReader>>(() => new Map())

function effectReaderFor({ file, options, source }: List): EffectReader {
  const { ignoreCallbackDependenciesPatterns: isIgnored } = options as {
    ignoreCallbackDependenciesPatterns?: Matcher
  }
  const readers = effectReadersOf(file)
  if (!readers.has(isIgnored)) readers.set(isIgnored, new EffectReader(source, isIgnored))
  return readers.get(isIgnored)!
}

/**
 * `evaluationOf` gives nothing for an element that takes no part. By default, an entry is its own
 * code.
 */
export function keepEvaluationOrder<Entry extends Span>(
  list: List<Entry>,
  constraints: Constraints,
  evaluationOf = (entry: Entry): Evaluation | undefined => ({ code: [entry as Span as Node] }),
): void {
  const evaluations = list.elements.map(({ entry }) => evaluationOf(entry))
  if (mayConflict(evaluations, list.source))
    return void keepEffectsInOrder(list, evaluations, constraints)
  for (const element of list.elements) {
    for (const { name } of evaluations[element.index]?.declares ?? [])
      constraints.conflict(`declares ${name}`, element, { code: 'both-change', detail: name })
  }
}

/** A conflict needs a definition and a read, or else a call or write and code that notices it. */
function mayConflict(evaluations: (Evaluation | undefined)[], source: Source): boolean {
  let definesAnything = false
  let most = DOES_NOTHING
  let active = 0
  for (const evaluation of evaluations) {
    if (!evaluation) continue
    let activity = DOES_NOTHING
    for (const node of evaluation.code) activity = Math.max(activity, activityOf(node, source))
    definesAnything ||= !!(evaluation.declares ?? evaluation.defines)
    most = Math.max(most, activity)
    if (activity !== DOES_NOTHING) active++
  }
  return definesAnything ? active > 0 : most === MAY_WRITE && active > 1
}

/** Whether a function may use what an element defines. Unknown code may get hold of that function. */
function isExposed({ declares = [], defines = [] }: Evaluation, source: Source): boolean {
  return (
    declares.some(id => {
      const variable = variableNamedBy(id, source)
      return !!variable && isCaptured(variable)
    }) || defines.some(({ property }) => property !== undefined && isMemberRead(property, source))
  )
}

/** `keepEvaluationOrder` without its quick check, for a caller that needs the steps too. */
export function keepEffectsInOrder(
  list: List,
  evaluations: (Evaluation | undefined)[],
  constraints: Constraints,
): Step[] {
  const { elements, options, source } = list
  const reader = effectReaderFor(list)
  const share = shareOf(STEPS_FOR_LIST, source) + STEPS_FOR_ELEMENT * elements.length
  const budget = new Budget(share)
  const isStrict = options.safety === 'strict'
  const steps: Step[] = []
  for (const element of elements) {
    const evaluation = evaluations[element.index]
    if (!evaluation) continue
    const { code, declares = [], defines: others = [] } = evaluation
    const defines = [...declares.map(id => placeDeclaredBy(id, source)), ...others]
    const ownEffects = code.map(node => reader.effectsOf(node))
    const effects = new AllEffects(element.entry, ownEffects, defines, reader, budget, source)
    if (effects.makesCalls) budget.spend(STEPS_FOR_WRITE * effects.writes.size)
    steps.push({
      code,
      defines,
      effects,
      element,
      isExposed: isStrict && isExposed(evaluation, source),
    })
  }
  // Finding the conflicts takes steps too.
  if (!budget.isSpent) keepConflictingSteps(steps, constraints, isStrict)
  if (budget.isSpent) keepAllActiveSteps(steps, constraints)
  else keepImportedEffects(steps, constraints, reader, new Budget(share), source)
  return steps
}
