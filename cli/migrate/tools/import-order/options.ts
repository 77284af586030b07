import type { MinimatchOptions } from 'minimatch'

import type { Schema } from '../../../../utils/options/schema.ts'
import type { Direction, Newlines } from '../shared/import-ranks.ts'

import { ConfigError } from '../../../../utils/options/config-error.ts'
import {
  arrayOf,
  BOOLEAN,
  COUNT,
  either,
  objectOf,
  oneOrMany,
  STRING,
  words,
} from '../../../../utils/options/schema.ts'
import { DIRECTION, NEWLINES } from '../shared/import-ranks.ts'

export const KINDS = [
  'builtin',
  'external',
  'internal',
  'private',
  'unknown',
  'parent',
  'sibling',
  'index',
  'object',
  'type',
] as const

export type Kind = (typeof KINDS)[number]

export interface PathGroup {
  group: Kind
  pattern: string
  patternOptions?: MinimatchOptions
  position?: 'after' | 'before'
}

export type Named = Partial<
  Record<'cjsExports' | 'enabled' | 'export' | 'import' | 'require', boolean>
> & { types?: 'mixed' | 'types-first' | 'types-last' }

export interface Options {
  alphabetize?: { caseInsensitive?: boolean; order?: Direction; orderImportKind?: Direction }
  consolidateIslands?: 'inside-groups' | 'never'
  distinctGroup?: boolean
  followTsOrganizeImports?: boolean
  forceFix?: boolean
  groups?: (Kind | Kind[])[]
  named?: boolean | Named
  'newlines-between'?: Newlines
  'newlines-between-types'?: Newlines
  pathGroups?: PathGroup[]
  pathGroupsExcludedImportTypes?: string[]
  sortTypesGroup?: boolean
  warnOnUnassignedImports?: 'top' | boolean
}

const KIND = words(...KINDS)

export const schema: Schema = objectOf({
  alphabetize: objectOf({ caseInsensitive: BOOLEAN, order: DIRECTION, orderImportKind: DIRECTION }),
  consolidateIslands: words('inside-groups', 'never'),
  distinctGroup: BOOLEAN,
  followTsOrganizeImports: BOOLEAN,
  forceFix: BOOLEAN,
  groups: arrayOf(oneOrMany(KIND)),
  named: either(
    BOOLEAN,
    objectOf({
      cjsExports: BOOLEAN,
      enabled: BOOLEAN,
      export: BOOLEAN,
      import: BOOLEAN,
      require: BOOLEAN,
      types: words('mixed', 'types-first', 'types-last'),
    }),
  ),
  'newlines-between': NEWLINES,
  'newlines-between-types': NEWLINES,
  pathGroups: arrayOf(
    objectOf(
      {
        group: KIND,
        pattern: STRING,
        patternOptions: objectOf({}, { additionalProperties: either(BOOLEAN, COUNT, STRING) }),
        position: words('after', 'before'),
      },
      { required: ['pattern', 'group'] },
    ),
  ),
  pathGroupsExcludedImportTypes: arrayOf(STRING),
  sortTypesGroup: BOOLEAN,
  warnOnUnassignedImports: either(BOOLEAN, words('top')),
})

/** Throws on an option that lacks the one it depends on. */
export function checkDependencies(options: Options): void {
  const { 'newlines-between': values, 'newlines-between-types': types } = options
  if (types && !options.sortTypesGroup)
    throw new ConfigError('newlines-between-types', 'needs "sortTypesGroup". Set that to true.')
  if (options.consolidateIslands && ![types, values].includes('always-and-inside-groups')) {
    throw new ConfigError(
      'consolidateIslands',
      'needs "always-and-inside-groups". Set "newlines-between" or "newlines-between-types" to that.',
    )
  }
}
