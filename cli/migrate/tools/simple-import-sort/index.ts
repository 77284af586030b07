import type { Tool } from '../../tool.ts'

import { arrayOf, objectOf, STRING } from '../../../../utils/options/schema.ts'
import { COLLATED } from '../shared/comparisons.ts'
import { PINNED_REQUIRES, REQUIRES, REQUIRES_NOTE, SIDE_EFFECTS } from '../shared/other-code.ts'
import { convertGroups } from './groups.ts'

/** What `convertGroups` would make of the tool's default, said more simply. */
const DEFAULT_GROUPS = {
  customGroups: [
    REQUIRES,
    { ...SIDE_EFFECTS, type: 'unsorted' },
    { elementNamePattern: '^node:', groupName: 'node' },
    { elementNamePattern: '^@?\\w', groupName: 'packages' },
    { elementNamePattern: '^\\.', groupName: 'relative' },
  ],
  groups: ['side-effects', 'node', 'packages', 'unknown', 'relative', PINNED_REQUIRES],
  sortSideEffects: true,
}

/**
 * Paths go `../a`, `.`, `./a`, and `a.b`, `a/b`, `a_b`, `a-b`. Each of these signs is replaced
 * with one that English puts in that place.
 */
const BY_PATH = {
  ...COLLATED,
  nameReplacements: [
    { pattern: '^([./]*\\.)(/?)$', replacement: '$1/,$2' },
    { flags: 'g', pattern: '-', replacement: '\\' },
    { flags: 'g', pattern: '_', replacement: '"' },
    { flags: 'g', pattern: '/', replacement: '-' },
    { flags: 'g', pattern: '\\.', replacement: '_' },
  ],
}

/** The tool leaves no blank line between two names. */
const IN_BRACES = { ...COLLATED, newlinesInside: 0 }

const imports: Tool = {
  convert([{ groups } = {}]: [{ groups?: string[][] }?], { note }) {
    note('Value imports of one path keep their written order.')
    note(REQUIRES_NOTE)
    return {
      'sort-imports': [
        {
          ...BY_PATH,
          ...(groups ? convertGroups(groups, note) : DEFAULT_GROUPS),
          fallbackSort: { type: 'type-import-first' },
        },
      ],
      'sort-named-imports': [
        {
          ...IN_BRACES,
          fallbackSort: { sortBy: 'alias', type: 'alphabetical' },
          ignoreAlias: true,
        },
      ],
    }
  },
  ids: ['simple-import-sort/imports'],
  schemas: [objectOf({ groups: arrayOf(arrayOf(STRING)) })],
}

const exports: Tool = {
  convert: () => ({
    'sort-exports': [
      {
        ...BY_PATH,
        fallbackSort: { type: 'subgroup-order' },
        groups: [['type-export', 'value-export']],
        newlinesInside: 0,
        partitionByComment: true,
        partitionByStatement: true,
      },
    ],
    'sort-named-exports': [IN_BRACES],
  }),
  ids: ['simple-import-sort/exports'],
  schemas: [],
}

export default [imports, exports]
