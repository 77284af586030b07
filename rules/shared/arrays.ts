import type { RuleDefinition, Sorter } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'

import { allNamesMatch, defineList } from '../../utils/rule/index.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { keepReorderedLiteral } from '../../utils/safety/reordered-literals.ts'
import { isIdentifier, isNewArray, isSpread } from '../../utils/source/ast.ts'
import { nameOf } from '../../utils/source/names.ts'

export const arrayElements = defineList<Node>({
  constrain(list, constraints) {
    keepReorderedLiteral(list, constraints)
    keepEvaluationOrder(list, constraints)
  },
  nameOf: (element, { source }) => nameOf(element, source),
  selectorsOf: element => [isSpread(element) ? 'spread' : 'literal'],
})

export const arrayRule = {
  conditions: { allNamesMatchPattern: allNamesMatch(() => true) },
  defaults: { groups: ['literal'] },
  selectors: ['literal'],
} satisfies Partial<RuleDefinition>

/** Sorts a node if it is an array literal or a `new Array(…)`. Holes stay where they are. */
export function sortArray(
  node: Node | undefined,
  { sort }: Sorter<unknown>,
  kind = arrayElements,
): void {
  if (node?.type === 'ArrayExpression') {
    sort(
      node.elements.filter(element => element !== null),
      kind,
      { container: node },
    )
  } else if (isNewArray(node)) {
    sort(node.arguments, kind, { container: node })
  }
}

export function includesCallOn({ parent: member }: Node): Ast.CallExpression | undefined {
  if (
    member?.type !== 'MemberExpression' ||
    member.computed ||
    !isIdentifier(member.property, 'includes')
  )
    return undefined
  const call = member.parent
  return call.type === 'CallExpression' && call.callee === member ? call : undefined
}
