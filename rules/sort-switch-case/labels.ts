// The labels of a run: clauses that share the statements of the last one.

import type { List, Problem, Target } from '../../utils/rule/index.ts'
import type { Ast, Node, Span } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { defineList, orderData } from '../../utils/rule/index.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { isDocComment } from '../../utils/source/comment-roles.ts'
import { nameOf } from '../../utils/source/names.ts'
import { spanBetween } from '../../utils/source/source.ts'
import { triviaBefore } from '../../utils/source/trivia.ts'

/** `case x` or `default`, without the colon. */
interface Head extends Span {
  clause: Ast.SwitchCase
}

export function labelOf({ test }: Ast.SwitchCase, source: Source): string {
  return test ? nameOf(test, source) : 'default'
}

export function headOf(clause: Ast.SwitchCase, source: Source): Head {
  const [statement] = clause.consequent
  const afterColon = statement ? triviaBefore(source, statement.range[0]).start : clause.range[1]
  return { ...spanBetween(clause.range[0], afterColon - 1, source), clause }
}

export const tests = defineList<Node>({
  constrain: keepEvaluationOrder,
  nameOf: (test, { source }) => nameOf(test, source),
})

/** A `default` and the last label of its run, which trade places. */
export const defaultAndLast = defineList<Head>({
  nameOf: ({ clause }, { source }) => labelOf(clause, source),
  placementOf: ({ clause }) => (clause.test ? undefined : { tier: 'last' }),
  syntax: { commentStays: comment => !isDocComment(comment) },
})

/** The report is on the `default`, which is the one in the wrong place. */
export function earlyDefaultProblems(
  { elements: [first, last] }: List<Head>,
  { reportPositions }: Target,
): Problem[] {
  if (reportPositions[0] === 0) return []
  return [{ at: first!.entry.clause, data: orderData('default', last!.name), kind: 'order' }]
}
