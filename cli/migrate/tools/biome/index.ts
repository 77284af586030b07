import type { Tool } from '../../tool.ts'
import type { Matcher } from './groups.ts'

import { ConfigError } from '../../../../utils/options/config-error.ts'
import {
  arrayOf,
  BOOLEAN,
  either,
  objectOf,
  oneOrMany,
  STRING,
  words,
} from '../../../../utils/options/schema.ts'
import { unit } from '../shared/comparisons.ts'
import { layoutOf, LEFT_ALONE } from '../shared/layout.ts'
import { openObjectOf, withoutNulls } from '../shared/lenient-json.ts'
import { REQUIRES_NOTE } from '../shared/other-code.ts'
import { convertGroups } from './groups.ts'

interface Options {
  groups?: Matcher[]
  identifierOrder?: 'lexicographic' | 'natural'
  sortBareImports?: boolean
}

const DIGITS_AND_LETTERS = '0123456789AaBbCcDdEeFfGgHhIiJjKkLlMmNnOoPpQqRrSsTtUuVvWwXxYyZz'

const BY_NAME = {
  lexicographic: unit(false),
  natural: { ...unit(false), alphabet: `_$${DIGITS_AND_LETTERS}`, numeric: true },
}

/** Paths go `/a`, `../../a`, `..`, `../a`, `.`, `./a`. A space sorts after a slash and a dot. */
const BY_PATH = {
  ...unit(false),
  alphabet: `/?#=&;,@:. _-+*!%$()[]{}<>|^~${DIGITS_AND_LETTERS}`,
  nameReplacements: [
    { pattern: String.raw`^((\.\./)*\.\.)(/|$)`, replacement: '$1/ ' },
    { pattern: String.raw`^\.(/|$)`, replacement: ' ' },
  ],
  numeric: true,
}

const FILTER = openObjectOf({
  kind: words('bare', '!bare'),
  source: oneOrMany(STRING),
  type: BOOLEAN,
})

function noteDifferences(sortBareImports: boolean, note: (sentence: string) => void): void {
  note(
    'Set `assist.actions.source.organizeImports` to "off" in the Biome configuration: `eslint --fix` does its work now.',
  )
  if (sortBareImports)
    note(
      '`sortBareImports` and `kind` are not carried over: a side-effect import stays in place, and no import crosses it.',
    )
  note(
    'A comment with a blank line below it does not start a new run of imports or exports. Name such comments in `partitionByComment`.',
  )
  note('Exports of one path are not merged, and `export { a }` without a path is not moved.')
  note('Among imports of one path, types go first and the rest keep their written order.')
  note(REQUIRES_NOTE)
  note('A `biome-ignore` comment has no effect here. `init` adds `@keep-order` for it.')
}

export default {
  convert(
    [{ groups: matchers = [], identifierOrder = 'natural', sortBareImports = false } = {}]: [
      Options?,
    ],
    { note },
  ) {
    if (!sortBareImports && matchers.flat().some(item => typeof item === 'object' && item.kind))
      throw new ConfigError('groups', 'has a "kind". Set "sortBareImports" to true, or remove it.')
    const { customGroups, tiers } = convertGroups(matchers)
    const { groups, newlinesBetween } = layoutOf(tiers)
    const statements = {
      ...BY_PATH,
      customGroups,
      groups,
      newlinesBetween: matchers.length > 0 ? newlinesBetween : 'ignore',
      newlinesInside: matchers.length > 0 ? 0 : 'ignore',
    }
    noteDifferences(sortBareImports, note)
    return {
      'sort-exports': [{ ...statements, partitionByStatement: true }],
      'sort-imports': [
        {
          ...statements,
          customGroups: [...LEFT_ALONE.customGroups, ...customGroups],
          fallbackSort: { type: 'type-import-first' },
          groups: [...groups, ...LEFT_ALONE.groups],
          mergeDuplicates: true,
        },
      ],
      'sort-named-exports': [{ ...BY_NAME[identifierOrder], ignoreAlias: true }],
      'sort-named-imports': [BY_NAME[identifierOrder]],
    }
  },
  ids: ['biome/organizeImports'],
  isExternal: true,
  normalize: withoutNulls,
  schemas: [
    objectOf({
      groups: arrayOf(oneOrMany(either(STRING, FILTER))),
      identifierOrder: words(...Object.keys(BY_NAME)),
      sortBareImports: BOOLEAN,
    }),
  ],
} satisfies Tool
