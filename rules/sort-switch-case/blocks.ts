// A block is a series of clauses that fall through into each other, so it moves as one piece.

import type { List, Problem, Target } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'
import type { Block } from './constraints.ts'

import { split } from '../../utils/base/collections.ts'
import { criterionOf, defineList, isMisordered, orderData } from '../../utils/rule/index.ts'
import { sizeOf } from '../../utils/source/source.ts'
import { constrain } from './constraints.ts'
import { labelOf } from './labels.ts'

function isClosed({ consequent }: Ast.SwitchCase): boolean {
  const [first] = consequent
  const statements = first?.type === 'BlockStatement' ? first.body : consequent
  return statements.some(({ type }) => type === 'BreakStatement' || type === 'ReturnStatement')
}

export function blocksOf(cases: Ast.SwitchCase[]): Block[] {
  return split(cases, isClosed).map(clauses => ({
    clauses,
    loc: clauses[0]!.loc,
    range: [clauses[0]!.range[0], clauses.at(-1)!.range[1]],
  }))
}

export const blocks = defineList<Block>({
  constrain,
  nameOf: ({ clauses }, { source }) => labelOf(clauses[0]!, source),
  placementOf: ({ clauses }) => ({
    barrier: isClosed(clauses.at(-1)!) ? undefined : { code: 'falls-through' },
    tier: clauses.some(({ test }) => !test) ? 'last' : 0,
  }),
  sortKeyOf: ({ clauses: [first] }, { source }, by) =>
    by === 'line-length' ? sizeOf(first!.test ?? first!, source) : undefined,
  syntax: {
    needsSemicolon: (clause, { isOnSameLine }) =>
      isOnSameLine && (clause as Ast.SwitchCase).consequent.length > 0,
    partsOf: ({ clauses }) => clauses,
  },
})

/** A report names the two labels that touch: the last of one block, and the first of the next. */
export function blockProblems({ elements, source }: List<Block>, target: Target): Problem[] {
  return elements.slice(1).flatMap((right, index) => {
    const left = elements[index]!
    if (!isMisordered(left, right, target)) return []
    const label = labelOf(left.entry.clauses.at(-1)!, source)
    const data = orderData(label, right.name, criterionOf(left, right))
    return { at: right.entry, data, kind: 'order' }
  })
}
