import type { Converted, Tool } from '../tool.ts'

import { arrayOf, BOOLEAN, objectOf, words } from '../../../utils/options/schema.ts'
import { COLLATED, unit } from './shared/comparisons.ts'

interface Options {
  caseSensitive?: boolean
  checkIntersections?: boolean
  checkUnions?: boolean
  groupOrder?: string[]
}

/** Our groups have the same names. */
const KINDS = [
  'named',
  'keyword',
  'operator',
  'literal',
  'function',
  'import',
  'conditional',
  'object',
  'tuple',
  'intersection',
  'union',
  'nullish',
]

/** Our comparison drops whitespace. It is replaced with `_`, which also sorts before the rest. */
const COLLATED_WITH_SPACES = {
  ...COLLATED,
  nameReplacements: [{ flags: 'g', pattern: String.raw`\s`, replacement: '_' }],
}

export default {
  convert([options = {}]: [Options?], { note }) {
    const { checkIntersections = true, checkUnions = true, groupOrder = KINDS } = options
    const sorting = {
      ...(options.caseSensitive ? unit(false) : COLLATED_WITH_SPACES),
      groups: [...new Set(groupOrder)],
    }
    const rules: Converted = {}
    if (checkUnions) rules['sort-union-types'] = [sorting]
    if (checkIntersections) {
      rules['sort-intersection-types'] = [sorting]
      note(
        'An intersection with a callable member is left alone, since its order decides overloads. Set "ignoreCallableTypes" to false to sort it.',
      )
    }
    return rules
  },
  ids: ['@typescript-eslint/sort-type-constituents'],
  schemas: [
    objectOf({
      caseSensitive: BOOLEAN,
      checkIntersections: BOOLEAN,
      checkUnions: BOOLEAN,
      groupOrder: arrayOf(words(...KINDS)),
    }),
  ],
} satisfies Tool
