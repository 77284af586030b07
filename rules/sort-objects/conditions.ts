import type { Node } from '../../utils/source/ast.ts'

import { words } from '../../utils/options/schema.ts'
import { commentTextsBefore, condition, scopedCondition } from '../../utils/rule/index.ts'
import { withExport } from '../../utils/source/ast.ts'
import { nameOf } from '../../utils/source/names.ts'
import { textOf } from '../../utils/source/source.ts'
import { hasNumericKeysOnly } from '../shared/options.ts'

/** A shallow pattern looks no further than the nearest of these. */
function endsShallowSearch({ type }: Node): boolean {
  return type === 'CallExpression' || type === 'Property' || type === 'VariableDeclarator'
}

export const conditions = {
  callingFunctionNamePattern: scopedCondition(
    'The callee of the call around the object matches.',
    (node, source) => {
      if (node.type === 'CallExpression') return [textOf(node.callee, source)]
      return endsShallowSearch(node) ? [] : undefined
    },
  ),
  declarationCommentMatchesPattern: scopedCondition(
    'A comment before the variable, property or call around the object matches.',
    (node, source) => {
      if (!endsShallowSearch(node)) return undefined
      return commentTextsBefore(
        node.type === 'VariableDeclarator' ? withExport(node.parent) : node,
        source,
      )
    },
  ),
  declarationMatchesPattern: scopedCondition(
    'The variable or property around the object matches.',
    (node, source) => {
      if (node.type === 'VariableDeclarator') return [nameOf(node.id, source)]
      if (node.type === 'Property') return [nameOf(node.key, source)]
      return endsShallowSearch(node) ? [] : undefined
    },
  ),
  hasNumericKeysOnly,
  objectType: condition<string>(
    words('destructured', 'non-destructured'),
    'The object is a destructuring pattern, or a literal.',
    (expected, { container }) =>
      (container.type === 'ObjectPattern') === (expected === 'destructured'),
  ),
}
