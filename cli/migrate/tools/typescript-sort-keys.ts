import type { Tool } from '../tool.ts'
import type { KeyComparison } from './shared/key-order.ts'

import { BOOLEAN } from '../../../utils/options/schema.ts'
import { keyOrder, keySchemas } from './shared/key-order.ts'

/** The tool reads `[a]` and `['a']` as `a`, and has no name for other computed keys. */
const DYNAMIC_KEY = {
  groupName: 'dynamic-key',
  matchesAstSelector: '[computed=true][key.type!="Identifier"][key.type!="Literal"]',
}

const STRING_ENUM = ':not(:has(TSEnumMember:not([initializer.value=type(string)])))'

const interfaces: Tool = {
  convert([order, options]: [string?, (KeyComparison & { requiredFirst?: boolean })?], { note }) {
    note(
      'A key such as `[Symbol.iterator]` stays in place, but the members around it are sorted as one run.',
    )
    const members = {
      ...keyOrder(order, options),
      customGroups: [DYNAMIC_KEY],
      groups: [
        ...(order === 'desc' ? ['unknown', 'index-signature'] : ['index-signature', 'unknown']),
        ...(options?.requiredFirst ? ['optional-member'] : []),
        { group: DYNAMIC_KEY.groupName, pinned: true },
      ],
    }
    return { 'sort-interfaces': [members], 'sort-object-types': [members] }
  },
  ids: ['typescript-sort-keys/interface'],
  schemas: keySchemas({ requiredFirst: BOOLEAN }),
}

const stringEnums: Tool = {
  convert: ([order, options]: [string?, KeyComparison?]) => ({
    'sort-enums': [
      { ...keyOrder(order, options), useConfigurationIf: { matchesAstSelector: STRING_ENUM } },
      { type: 'unsorted' },
    ],
  }),
  ids: ['typescript-sort-keys/string-enum'],
  schemas: keySchemas(),
}

export default [interfaces, stringEnums]
