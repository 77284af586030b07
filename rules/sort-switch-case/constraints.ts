import type { Constraints, List } from '../../utils/model.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'
import type { Block } from './blocks.ts'

import { identityOf } from '../../utils/safety/constants.ts'
import { isParameter, isReassigned } from '../../utils/safety/variables.ts'
import { unwrap } from '../../utils/source/ast.ts'
import { variableUsedBy } from '../../utils/source/scope.ts'

function mayEqualAnything(test: Node, source: Source): boolean {
  const node = unwrap(test)
  const variable = variableUsedBy(node, source)
  if (variable) return isParameter(variable) || isReassigned(variable)
  return /^(?:Assignment|Await|Call|TaggedTemplate|Update|Yield)Expression$/.test(node.type)
}

/** The first test that matches wins, so tests that may be equal keep their order. */
export function constrain({ elements, source }: List<Block>, constraints: Constraints): void {
  for (const element of elements) {
    for (const { test } of element.entry.clauses) {
      if (!test) continue
      constraints.claim(
        'any value',
        element,
        mayEqualAnything(test, source) ? undefined : 'one value',
      )
      constraints.claim(identityOf(test, source), element)
    }
  }
}
