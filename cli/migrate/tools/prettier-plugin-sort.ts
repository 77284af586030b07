import type { Converted, Tool } from '../tool.ts'

import { arrayOf, BOOLEAN, objectOf, STRING, words } from '../../../utils/options/schema.ts'
import { locale, unit } from './shared/comparisons.ts'
import { entryOf } from './shared/groups.ts'
import { PINNED_REQUIRES, REQUIRES } from './shared/other-code.ts'

interface Options {
  exportOrder?: boolean
  importOrder?: boolean
  importOrderGroups?: string[]
  importOrderMergeDuplicates?: boolean
  importOrderSeparation?: boolean
  importOrderTypeImports?: keyof typeof NAME_GROUPS
  packageJsonOrder?: boolean
  packageJsonOrderExcludeKeys?: string[]
}

const DEFAULT_KINDS = ['builtin', 'external', 'parent', 'sibling', 'index']
const KINDS = [...DEFAULT_KINDS, 'internal']

/** The groups inside the braces, for each style of type imports. */
const NAME_GROUPS = {
  'inline-first': ['type-import', 'value-import'],
  'inline-last': ['value-import', 'type-import'],
  mixed: [],
  separate: [],
}

/** As a custom group, since the built-in one would move them. */
const SIDE_EFFECTS = { groupName: 'side-effects', selector: 'side-effect' }

const BY_ORIGINAL_NAME = { ...locale(true), ignoreAlias: true }

function convertImports({
  importOrderGroups = DEFAULT_KINDS,
  importOrderMergeDuplicates = true,
  importOrderSeparation = true,
  importOrderTypeImports = 'separate',
}: Options): Converted {
  const omitted = KINDS.filter(kind => !importOrderGroups.includes(kind))
  return {
    'sort-imports': [
      {
        ...unit(true),
        customGroups: [
          REQUIRES,
          SIDE_EFFECTS,
          // These two widen the built-in groups of their names.
          { elementNamePattern: '^(node|bun|deno):', groupName: 'builtin' },
          { elementNamePattern: String.raw`^\./index\.\w+$`, groupName: 'index' },
        ],
        fallbackSort: { type: 'type-import-first' },
        groups: [
          { group: 'side-effects', newlinesAround: 1, newlinesInside: 'ignore' },
          ...new Set(importOrderGroups),
          ...(omitted.length > 0 ? [entryOf(omitted)] : []),
          PINNED_REQUIRES,
        ],
        internalPattern: ['^(/|~|@/)'],
        mergeDuplicates: importOrderMergeDuplicates,
        newlinesBetween: importOrderSeparation ? 1 : 0,
        typeImportStyle: importOrderTypeImports === 'separate' ? 'separate' : 'inline',
      },
    ],
    'sort-named-imports': [{ ...BY_ORIGINAL_NAME, groups: NAME_GROUPS[importOrderTypeImports] }],
  }
}

export default {
  convert([options = {}]: [Options?], { note }) {
    const { exportOrder = true, importOrder = true, packageJsonOrder = true } = options
    note('Remove the plugin from the Prettier configuration: `eslint --fix` does its work now.')
    if (importOrder) note('Every run of imports is sorted, not only the first of a file.')
    note(
      '`sort-package-json` needs a config entry for package.json with the `json/json` language of @eslint/json.',
    )
    if (packageJsonOrder) {
      note(
        'In package.json, `workspaces`, `browserslist` and arrays with a `!` pattern keep their order, which has a meaning.',
      )
    }
    return {
      ...(importOrder && convertImports(options)),
      ...(exportOrder && { 'sort-named-exports': [BY_ORIGINAL_NAME] }),
      'sort-package-json': [
        { ignoreKeys: options.packageJsonOrderExcludeKeys ?? [], sortFields: packageJsonOrder },
      ],
    }
  },
  ids: ['prettier-plugin-sort'],
  isExternal: true,
  schemas: [
    objectOf({
      exportOrder: BOOLEAN,
      importOrder: BOOLEAN,
      importOrderGroups: arrayOf(words(...KINDS)),
      importOrderMergeDuplicates: BOOLEAN,
      importOrderSeparation: BOOLEAN,
      importOrderTypeImports: words(...Object.keys(NAME_GROUPS)),
      packageJsonOrder: BOOLEAN,
      packageJsonOrderExcludeKeys: arrayOf(STRING),
    }),
  ],
} satisfies Tool
