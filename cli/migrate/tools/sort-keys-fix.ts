import type { Tool } from '../tool.ts'

import { keySchemas } from './shared/key-order.ts'
import sortKeys from './sort-keys.ts'

export default {
  ...sortKeys,
  ids: ['sort-keys-fix/sort-keys-fix'],
  schemas: keySchemas(),
} satisfies Tool
