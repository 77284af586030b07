// Options of both objects and object types.

import type { Condition } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'

import { choice } from '../../utils/options/option.ts'
import { BOOLEAN } from '../../utils/options/schema.ts'
import { condition } from '../../utils/rule/index.ts'

export const sortBy = choice(['name', 'value'], 'Compare the key, or the text of the value.')

function hasNumericKey(node: Node): boolean {
  if (node.type !== 'TSPropertySignature' && node.type !== 'Property') return false
  return (
    node.parent.type !== 'ObjectPattern' &&
    node.key.type === 'Literal' &&
    typeof node.key.value === 'number'
  )
}

export const hasNumericKeysOnly: Condition = condition<boolean>(
  BOOLEAN,
  'Whether every key is a number.',
  (expected, { entries }) => entries.every(entry => hasNumericKey(entry as Node)) === expected,
)
