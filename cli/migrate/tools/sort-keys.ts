import type { Tool } from '../tool.ts'
import type { KeyComparison } from './shared/key-order.ts'

import { BOOLEAN } from '../../../utils/options/schema.ts'
import { KEY_SCOPE, keyOrder, keySchemas } from './shared/key-order.ts'

interface Options extends KeyComparison {
  allowLineSeparatedGroups?: boolean
  ignoreComputedKeys?: boolean
  minKeys?: number
}

/** The tool reads `[a]` and `['a']` as `a`, and ignores other computed keys. */
const SKIP_DYNAMIC_KEYS = {
  customGroups: [
    {
      groupName: 'dynamic-key',
      matchesAstSelector: 'Property[key.type!="Identifier"][key.type!="Literal"]',
    },
  ],
  groups: ['unknown', { group: 'dynamic-key', pinned: true }],
}

export default {
  convert([order, options = {}]: [string?, Options?], { note }) {
    const { allowLineSeparatedGroups = false, minKeys = 2 } = options
    note('Keys whose order matters, such as those with side effects in their values, keep it.')
    const literals = {
      ...keyOrder(order, options),
      ...(options.ignoreComputedKeys ? { partitionByComputedKey: true } : SKIP_DYNAMIC_KEYS),
      partitionByNewLine: allowLineSeparatedGroups,
      // `minElements` would not count spreads, as the tool does.
      useConfigurationIf:
        minKeys > 2
          ? { matchesAstSelector: `ObjectExpression[properties.length>=${minKeys}]` }
          : { objectType: 'non-destructured' },
    }
    return { 'sort-objects': [literals, { type: 'unsorted' }] }
  },
  ids: ['sort-keys'],
  schemas: keySchemas({ ...KEY_SCOPE, ignoreComputedKeys: BOOLEAN }),
} satisfies Tool
