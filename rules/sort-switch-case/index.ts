import type { Sorter } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'

import { split } from '../../utils/base/collections.ts'
import { GROUPING_OPTIONS } from '../../utils/options/shared/index.ts'
import { defineSortRule } from '../../utils/rule/index.ts'
import { unwrap } from '../../utils/source/ast.ts'
import { blockProblems, blocks, blocksOf } from './blocks.ts'
import { defaultAndLast, earlyDefaultProblems, headOf, tests } from './labels.ts'

/** In `switch (true)` and its like, the first test that holds wins. */
function isCondition(node: Node | null): boolean {
  if (node?.type === 'Literal') return typeof node.value === 'boolean'
  if (node?.type === 'UnaryExpression') return node.operator === '!'
  return node?.type === 'BinaryExpression' || node?.type === 'LogicalExpression'
}

function sortRun(run: Ast.SwitchCase[], { sort, source }: Sorter<unknown>): boolean {
  const last = run.at(-1)!
  const early = run.find(clause => !clause.test && clause !== last)
  const movesDefault =
    !!early &&
    sort([headOf(early, source), headOf(last, source)], defaultAndLast, {
      problemsOf: earlyDefaultProblems,
    })
  return (
    sort(
      run.flatMap(({ test }) => test ?? []),
      tests,
      { defersFix: movesDefault },
    ) || movesDefault
  )
}

export default defineSortRule({
  name: 'sort-switch-case',
  description: 'Sort the cases of a switch',
  lists: {
    SwitchStatement({ cases, discriminant }, sorter) {
      const hasConditions =
        isCondition(unwrap(discriminant)) || cases.some(({ test }) => isCondition(test))
      const runs = split(cases, ({ consequent }) => consequent.length > 0).filter(
        run => run.length > 1 && !hasConditions,
      )
      // A block is compared by its first label, so the labels come first.
      const defersFix = runs.map(run => sortRun(run, sorter)).includes(true)
      sorter.sort(blocksOf(cases), blocks, {
        defersFix,
        ignores: 'fallbackSort',
        problemsOf: blockProblems,
        skip: hasConditions ? { code: 'conditions' } : undefined,
      })
    },
  },
  messageIds: { order: 'unexpectedSwitchCaseOrder' },
  // There are no subgroups to go by, and so no ties for `fallbackSort` to break.
  refine: ({ type }) => (type === 'subgroup-order' ? { type: 'unsorted' } : {}),
  takesOneOptionsObject: true,
  without: GROUPING_OPTIONS,
})
