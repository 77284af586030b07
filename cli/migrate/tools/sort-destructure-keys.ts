import type { Tool } from '../tool.ts'

import { BOOLEAN, objectOf } from '../../../utils/options/schema.ts'
import { nat } from './shared/comparisons.ts'

export default {
  convert([{ caseSensitive = true } = {}]: [{ caseSensitive?: boolean }?], { note }) {
    note(
      'A pattern in which a default reads another of its names is sorted too, as far as that allows.',
    )
    const patterns = {
      ...nat(!caseSensitive),
      customGroups: [
        { groupName: 'computed-key', matchesAstSelector: '[computed=true][key.type!="Literal"]' },
      ],
      groups: ['unknown', { group: 'computed-key', type: 'unsorted' }],
      useConfigurationIf: { objectType: 'destructured' },
    }
    return { 'sort-objects': [patterns, { type: 'unsorted' }] }
  },
  ids: ['sort-destructure-keys/sort-destructure-keys'],
  schemas: [objectOf({ caseSensitive: BOOLEAN })],
} satisfies Tool
