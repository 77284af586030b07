import type { Tool } from '../../tool.ts'

import { arrayOf, objectOf, STRING } from '../../../../utils/options/schema.ts'
import { COLLATED } from '../shared/comparisons.ts'
import { REQUIRES_NOTE } from '../shared/other-code.ts'
import { convertGroups } from './groups.ts'

const DEFAULT_GROUPS = [['^\\u0000'], ['^node:'], ['^@?\\w'], ['^'], ['^\\.']]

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
  convert([{ groups = DEFAULT_GROUPS } = {}]: [{ groups?: string[][] }?], { note }) {
    note(
      'Among imports of one path, types go first and the rest keep their written order, be they namespace, default or named.',
    )
    note(REQUIRES_NOTE)
    return {
      'sort-imports': [
        {
          ...BY_PATH,
          ...convertGroups(groups, note),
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
