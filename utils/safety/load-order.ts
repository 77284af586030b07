// Keeps the imports and re-exports whose order decides whether the project loads.

import type { Finding } from '../analysis/loading/findings.ts'
import type { Element, List } from '../list/model.ts'
import type { Constraints } from '../list/order/constraints.ts'
import type { Reason } from '../list/reasons.ts'
import type { Ast, Node } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { graphFor, MOST_CYCLES } from '../analysis/loading/cycles.ts'
import { setUpIn } from '../analysis/loading/set-up.ts'
import { isHandedOn, isOnlyForTypes, pathsIn } from '../analysis/loading/statements.ts'
import { addAll, bisect, flatMap } from '../base/collections.ts'
import { placeInProjectOf } from '../project/find-project.ts'
import { statementsOf } from '../source/parsers/trees.ts'
import { perFile, perKey } from '../source/source.ts'
import { areAdjacent } from '../source/statements.ts'
import { reasonForDoubt } from './doubt.ts'

/** Stands for all cycles, where there are too many to tell apart. */
const ANY_CYCLE: Finding = { cause: 'too-much-text', file: '' }

const graphOf = perFile(source => {
  const { file, project } = placeInProjectOf(source)!
  return graphFor(source, file, project)
})

/** The project files that a statement may load. */
const filesOf = perKey((statement: Node, source): string[] => {
  const paths = pathsIn(statement, source)
  const place = paths.length > 0 && placeInProjectOf(source)
  return place ? flatMap(paths, path => [...place.project.resolve(path, place.file)]) : []
})

function setUpBehind(statement: Node, source: Source): Finding | undefined {
  const place = placeInProjectOf(source)
  for (const file of filesOf(statement, source)) {
    const found = place && file !== place.file && setUpIn(file, place.project)
    if (found) return isOnlyForTypes(statement, source) ? undefined : found
  }
  return undefined
}

function cyclesBehind(statement: Node, source: Source): Finding[] {
  const cycles = flatMap(filesOf(statement, source), file => graphOf(source).moduleAt(file).cycles)
  if (cycles.length === 0 || isOnlyForTypes(statement, source)) return []
  // The reason that `explain` gives must not depend on the order in which they were found.
  return [...new Set(cycles)].sort((left, right) => (left.file < right.file ? -1 : 1))
}

function reasonFor(finding: Finding, code: 'import-cycle' | 'set-up-elsewhere'): Reason {
  return 'cause' in finding
    ? reasonForDoubt(finding)
    : { code, detail: `${finding.file}:${finding.line}` }
}

/** Makes a test of whether a statement of a list has to stay below all that follows an earlier one. */
export function loadOrderIn(
  statements: Node[],
  source: Source,
): (top: Node, statement: Node) => boolean {
  const loading = statements.filter(each => !isOnlyForTypes(each, source))
  const setUps = loading.filter(each => setUpBehind(each, source))
  const ways = loading.filter(each => cyclesBehind(each, source).length > 0)
  const handedOn = loading.filter(each => isHandedOn(each, source))
  return (top, statement) => {
    const crosses = (some: Node[]): boolean =>
      bisect(some, ({ range }) => range[0] > top.range[0]) <
      bisect(some, ({ range }) => range[0] >= statement.range[0])
    return (
      crosses(setUpBehind(statement, source) ? loading : setUps) ||
      (crosses(ways) &&
        (cyclesBehind(statement, source).length > 0 || isHandedOn(statement, source))) ||
      (crosses(handedOn) && cyclesBehind(statement, source).length > 0)
    )
  }
}

export function keepLoadOrder({ elements, source }: List<Node>, constraints: Constraints): void {
  const others = statementsAmong(elements, source)
  const loading = elements.filter(({ entry }) => filesOf(entry, source).length > 0)
  for (const element of loading) {
    const found = setUpBehind(element.entry, source)
    if (found) constraints.barrier(element, reasonFor(found, 'set-up-elsewhere'))
  }
  for (const { next, statement } of others) {
    const found = setUpBehind(statement, source)
    if (found) constraints.splitBefore(next, reasonFor(found, 'set-up-elsewhere'))
  }
  if (loading.length > 0 || others.some(({ statement }) => filesOf(statement, source).length > 0))
    keepWaysIntoCycles(elements, others, constraints)
}

/** A statement that stands between two elements. */
interface Other {
  next: Element<Node>
  statement: Node
}

function statementsAmong(elements: Element<Node>[], source: Source): Other[] {
  const hasGap = elements.some(
    ({ entry }, index) => index > 0 && !areAdjacent(elements[index - 1]!.entry, entry, source),
  )
  const statements = hasGap ? statementsOf(elements[0]!.entry.parent as Ast.Program) : []
  return flatMap(statements, statement => {
    const next = elements[bisect(elements, ({ entry }) => entry.range[0] >= statement.range[0])]
    return next && next.index > 0 && next.entry !== statement ? [{ next, statement }] : []
  })
}

function keepWaysIntoCycles(
  elements: Element<Node>[],
  others: Other[],
  constraints: Constraints,
): void {
  const { source } = elements[0]!.list
  const statements = [
    ...elements.map(({ entry }) => entry),
    ...others.map(({ statement }) => statement),
  ]
  const isTooMany = statements.some(each => cyclesBehind(each, source).length > MOST_CYCLES)
  const cyclesOf = (statement: Node): Finding[] => {
    const cycles = cyclesBehind(statement, source)
    return isTooMany && cycles.length > 0 ? [ANY_CYCLE] : cycles
  }
  const { fragileCycle } = graphOf(source).moduleAt(placeInProjectOf(source)!.file)
  const own = fragileCycle && (isTooMany ? ANY_CYCLE : fragileCycle)

  const entered = new Set<Finding>()
  for (const element of elements) {
    const cycles = cyclesOf(element.entry)
    addAll(entered, cycles)
    // Two statements that load the same module may trade places.
    const files = filesOf(element.entry, source).join()
    for (const cycle of cycles)
      constraints.conflict(cycle, element, reasonFor(cycle, 'import-cycle'), files)
    // In a barrel, the base class has to be there before the way to its subclass is taken.
    if (own && !cycles.includes(own) && isHandedOn(element.entry, source))
      constraints.conflict(own, element, reasonFor(own, 'import-cycle'), 'handed on')
  }

  for (const { next, statement } of others) {
    // In a member, any code counts: compiled to CommonJS, an import runs where it stands.
    const cycle =
      own && entered.has(own)
        ? own
        : cyclesOf(statement).find(each => each === own || entered.has(each))
    if (cycle && !isOnlyForTypes(statement, source))
      constraints.splitBefore(next, reasonFor(cycle, 'import-cycle'))
  }
}
