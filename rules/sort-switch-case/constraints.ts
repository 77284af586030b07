import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Ast, Node, Span } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

import { identityOf } from '../../utils/analysis/values/constants.ts'
import { isOpenVariable } from '../../utils/analysis/values/variables.ts'
import { bisect } from '../../utils/base/collections.ts'
import { keepCostlyConstant } from '../../utils/safety/keys.ts'
import { unwrap } from '../../utils/source/ast.ts'

/** Clauses that fall through into each other. It has the location of the first. */
export interface Block extends Span {
  clauses: Ast.SwitchCase[]
}

function mayEqualAnything(test: Node, source: Source): boolean {
  return (
    isOpenVariable(test, source) ||
    /^(?:Assignment|Await|Call|TaggedTemplate|Update|Yield)Expression$/.test(unwrap(test).type)
  )
}

/** The clauses are one scope, in which a `let` has to stay above its uses. */
function keepDeclarationsAboveUses(
  { container, elements, source }: List<Block>,
  constraints: Constraints,
): void {
  for (const variable of source.code.scopeManager!.acquire(container)?.variables ?? []) {
    const addUse = (node: Node, sharedAs?: string): void => {
      const index = bisect(elements, ({ entry }) => entry.range[1] > node.range[0])
      constraints.conflict(
        variable,
        elements[index]!,
        { code: 'definition', detail: variable.name },
        sharedAs,
      )
    }
    for (const identifier of variable.identifiers) addUse(identifier)
    for (const { identifier } of variable.references) addUse(identifier, 'uses')
  }
}

export function constrain(list: List<Block>, constraints: Constraints): void {
  keepEqualTestsInOrder(list, constraints)
  keepDeclarationsAboveUses(list, constraints)
}

/** The first test that matches wins. */
function keepEqualTestsInOrder({ elements, source }: List<Block>, constraints: Constraints): void {
  for (const element of elements) {
    for (const { test } of element.entry.clauses) {
      if (!test) continue
      keepCostlyConstant(constraints, element, test)
      constraints.conflict(
        'any value',
        element,
        { code: 'equal-tests' },
        mayEqualAnything(test, source) ? undefined : 'one value',
      )
      constraints.conflict(identityOf(test, source), element, { code: 'equal-tests' })
    }
  }
}
