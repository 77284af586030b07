import { ConfigError, quote, suggest } from '../../../../utils/options/config-error.ts'
import { arrayOf, BOOLEAN, either, STRING, words } from '../../../../utils/options/schema.ts'
import { openObjectOf } from '../shared/lenient-json.ts'

export interface OwnGroup {
  elementNamePattern?: string[]
  groupName?: string
  modifiers?: string[]
  selector?: string
}

export type Entry = string | string[] | { newlinesBetween: boolean }

export interface Options {
  customGroups?: OwnGroup[]
  groups?: Entry[]
  ignoreCase?: boolean
  internalPattern?: string[]
  newlinesBetween?: boolean
  order?: 'asc' | 'desc'
  partitionByComment?: boolean
  partitionByNewline?: boolean
  sortSideEffects?: boolean
}

/** The selectors that depend on the path alone. */
export const PATH_SELECTORS = [
  'builtin',
  'external',
  'internal',
  'subpath',
  'parent',
  'sibling',
  'index',
  'style',
]
const SELECTORS = [...PATH_SELECTORS, 'type', 'side_effect', 'side_effect_style', 'import']
const MODIFIERS = ['side_effect', 'type', 'value', 'default', 'wildcard', 'named']

export const SCHEMA = either(
  BOOLEAN,
  openObjectOf({
    customGroups: arrayOf(
      openObjectOf({
        elementNamePattern: arrayOf(STRING),
        groupName: STRING,
        modifiers: arrayOf(words(...MODIFIERS)),
        selector: words(...SELECTORS),
      }),
    ),
    groups: arrayOf(
      either(
        STRING,
        arrayOf(STRING),
        openObjectOf({ newlinesBetween: BOOLEAN }, { required: ['newlinesBetween'] }),
      ),
    ),
    ignoreCase: BOOLEAN,
    internalPattern: arrayOf(STRING),
    newlinesBetween: BOOLEAN,
    order: words('asc', 'desc'),
    partitionByComment: BOOLEAN,
    partitionByNewline: BOOLEAN,
    sortSideEffects: BOOLEAN,
  }),
)

export function isMarker(entry: Entry | undefined): entry is { newlinesBetween: boolean } {
  return typeof entry === 'object' && !Array.isArray(entry)
}

/** The parts of a predefined name such as `type-sibling`. Other names have none. */
export function parseGroupName(
  name: string,
): undefined | { modifiers: string[]; selector: string } {
  const parts = name.split('-')
  const selector = parts.pop()!
  if (!SELECTORS.includes(selector) || !parts.every(part => MODIFIERS.includes(part)))
    return undefined
  return { modifiers: MODIFIERS.filter(modifier => parts.includes(modifier)), selector }
}

const isPredefined = (name: string): boolean => name === 'unknown' || !!parseGroupName(name)

/** Refuses what the tool refuses, beyond the schema. */
export function check({
  customGroups = [],
  groups = [],
  newlinesBetween = true,
  partitionByNewline,
}: Options): void {
  const ownNames = customGroups.map(({ groupName = '' }) => groupName)
  const taken = ownNames.find(isPredefined)
  if (taken)
    throw new ConfigError('customGroups', `has ${quote(taken)}, a predefined name. Rename it.`)
  for (const [index, entry] of groups.entries()) {
    if (isMarker(entry)) {
      if (index > 0 && index < groups.length - 1 && !isMarker(groups[index - 1])) continue
      throw new ConfigError(`groups[${index}]`, 'does not stand between two groups. Remove it.')
    }
    const stranger = [entry].flat().find(name => !isPredefined(name) && !ownNames.includes(name))
    if (stranger === undefined) continue
    const cure = suggest(stranger, [...SELECTORS, 'unknown', ...ownNames])
    throw new ConfigError('groups', `names ${quote(stranger)}, which is no group. ${cure}`)
  }
  if (partitionByNewline && (newlinesBetween || groups.some(isMarker))) {
    throw new ConfigError(
      'partitionByNewline',
      'keeps blank lines as they are. Set "newlinesBetween" to false, and leave it out of "groups".',
    )
  }
}
