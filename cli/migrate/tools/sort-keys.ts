import type { Tool } from '../tool.ts'

import { BOOLEAN, objectOf, words } from '../../../utils/options/schema.ts'
import { nat, unit } from './shared/comparisons.ts'

interface Options {
  allowLineSeparatedGroups?: boolean
  caseSensitive?: boolean
  ignoreComputedKeys?: boolean
  minKeys?: number
  natural?: boolean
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
  convert([order = 'asc', options = {}]: [string?, Options?], { note }) {
    const { allowLineSeparatedGroups = false, caseSensitive = true, minKeys = 2 } = options
    note('Keys whose order matters, such as those with side effects in their values, keep it.')
    const literals = {
      ...(options.natural ? nat : unit)(!caseSensitive),
      ...(options.ignoreComputedKeys ? { partitionByComputedKey: true } : SKIP_DYNAMIC_KEYS),
      order,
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
  schemas: [
    words('asc', 'desc'),
    objectOf({
      allowLineSeparatedGroups: BOOLEAN,
      caseSensitive: BOOLEAN,
      ignoreComputedKeys: BOOLEAN,
      minKeys: { minimum: 2, type: 'integer' },
      natural: BOOLEAN,
    }),
  ],
} satisfies Tool
