// Keeps two elements in order when evaluating one can change what the other does.

import type { Constraints, File, List } from '../model.ts'
import type { Matcher } from '../options/patterns.ts'
import type { Ast, Node, Span } from '../source/ast.ts'
import type { Step } from './conflicts.ts'
import type { Place } from './places.ts'

import { contains } from '../source/ast.ts'
import { memoize } from '../source/memoize.ts'
import { claimConflicts, claimEverything } from './conflicts.ts'
import { Trace } from './effects.ts'
import { placeDeclaredBy } from './places.ts'
import { Scanner } from './scan.ts'

export interface Evaluation {
  /** The code that runs when the list reaches the element. */
  code: Node[]
  /** The variables that it defines. */
  declares?: Ast.Identifier[]
  /** The other places that it defines. */
  defines?: Place[]
}

/** The steps that following calls may take for one list. */
const BUDGET = { each: 200, list: 50_000 }

const scannersOf = memoize<File, Map<Matcher | undefined, Scanner>>(() => new Map())

function scannerFor({ file, options, source }: List): Scanner {
  const { ignoreCallbackDependenciesPatterns: isIgnored } = options as {
    ignoreCallbackDependenciesPatterns?: Matcher
  }
  const scanners = scannersOf(file)
  if (!scanners.has(isIgnored)) scanners.set(isIgnored, new Scanner(source, isIgnored))
  return scanners.get(isIgnored)!
}

/** `evaluationOf` gives nothing for an element that takes no part. By default, an entry is its own code. */
export function keepEvaluationOrder<Entry extends Span>(
  list: List<Entry>,
  constraints: Constraints,
  evaluationOf = (entry: Entry): Evaluation | undefined => ({ code: [entry as Span as Node] }),
): void {
  const { elements, options, source } = list
  const scanner = scannerFor(list)
  const budget = { steps: BUDGET.list + BUDGET.each * elements.length }
  const steps: Step[] = []
  for (const element of elements) {
    const { entry } = element
    const evaluation = evaluationOf(entry)
    if (!evaluation) continue
    const { code, declares = [] } = evaluation
    const defines = [
      ...declares.map(id => placeDeclaredBy(id, source)),
      ...(evaluation.defines ?? []),
    ]
    const isOwn = (place: Place): boolean => {
      const declaration = place.node ?? place.variable?.identifiers[0]
      return (
        defines.includes(place) ||
        defines.includes(place.whole) ||
        (!!declaration && contains(entry, declaration))
      )
    }
    const effects = new Trace(entry, code, scanner, budget, source).effects(isOwn)
    steps.push({
      ...effects,
      defines,
      element,
      makesCalls: code.some(node => scanner.scan(node).calls.length > 0),
    })
  }

  if (budget.steps < 0) claimEverything(steps, constraints)
  else claimConflicts(steps, constraints, options.safety === 'strict')
}
