import type { Converted, Tool } from '../tool.ts'

import { ConfigError, quoteAll } from '../../../utils/options/config-error.ts'
import { arrayOf, BOOLEAN, objectOf, words } from '../../../utils/options/schema.ts'
import { unit } from './shared/comparisons.ts'
import { PINNED_REQUIRES, REQUIRES, REQUIRES_NOTE } from './shared/other-code.ts'

interface Options {
  allowSeparatedGroups?: boolean
  ignoreCase?: boolean
  ignoreDeclarationSort?: boolean
  ignoreMemberSort?: boolean
  memberSyntaxSortOrder?: string[]
}

/** The first that matches wins. */
const SYNTAX_GROUPS = [
  { groupName: 'none', matchesAstSelector: 'ImportDeclaration[specifiers.length=0]' },
  {
    groupName: 'all',
    matchesAstSelector: 'ImportDeclaration[specifiers.0.type="ImportNamespaceSpecifier"]',
  },
  { groupName: 'multiple', matchesAstSelector: 'ImportDeclaration[specifiers.length>1]' },
  { groupName: 'single', matchesAstSelector: 'ImportDeclaration[specifiers.length=1]' },
]

const SYNTAXES = SYNTAX_GROUPS.map(({ groupName }) => groupName)

export default {
  convert([options = {}]: [Options?], { note }) {
    const { allowSeparatedGroups, ignoreCase = false, memberSyntaxSortOrder = SYNTAXES } = options
    if (memberSyntaxSortOrder.toSorted().join() !== SYNTAXES.toSorted().join()) {
      throw new ConfigError(
        'memberSyntaxSortOrder',
        `is ${JSON.stringify(memberSyntaxSortOrder)}. List each of ${quoteAll(SYNTAXES)} once.`,
      )
    }
    const converted: Converted = {}
    if (!options.ignoreDeclarationSort) {
      note(
        'The fix now moves whole statements, side-effect imports included, which keep their order among themselves.',
      )
      if (allowSeparatedGroups) note(REQUIRES_NOTE)
      converted['sort-imports'] = [
        {
          ...unit(ignoreCase),
          customGroups: [...SYNTAX_GROUPS, REQUIRES],
          groups: [...memberSyntaxSortOrder, PINNED_REQUIRES],
          newlinesBetween: 'ignore',
          newlinesInside: 'ignore',
          sortBy: 'specifier',
          sortSideEffects: true,
          ...(allowSeparatedGroups
            ? { partitionByComment: true, partitionByNewLine: true }
            : { partitionByStatement: false }),
        },
      ]
    }
    if (!options.ignoreMemberSort) converted['sort-named-imports'] = [unit(ignoreCase)]
    return converted
  },
  ids: ['sort-imports'],
  schemas: [
    objectOf({
      allowSeparatedGroups: BOOLEAN,
      ignoreCase: BOOLEAN,
      ignoreDeclarationSort: BOOLEAN,
      ignoreMemberSort: BOOLEAN,
      memberSyntaxSortOrder: arrayOf(words(...SYNTAXES)),
    }),
  ],
} satisfies Tool
