import { isDeepStrictEqual } from 'node:util'

import type { Schema } from '../../utils/options/schema.ts'
import type { Converted, Tool } from '../tool.ts'
import type { MemberTypes } from './member-ordering/member-types.ts'
import type { RankedGroup, Ranking } from './member-ordering/ranking.ts'

import { arrayOf, either, objectOf, oneOrMany, words } from '../../utils/options/schema.ts'
import { isRecord } from '../../utils/options/validate.ts'
import { nat, unit } from '../comparisons.ts'
import { classGroups } from './member-ordering/class-groups.ts'
import { ALL_TYPES, DEFAULT_TYPES, SIGNATURE_TYPES } from './member-ordering/member-types.ts'
import { groupingOf, rankingOf } from './member-ordering/ranking.ts'
import { signatureGroups } from './member-ordering/signature-groups.ts'

const ORDERS = {
  alphabetically: unit(false),
  'alphabetically-case-insensitive': unit(true),
  'as-written': { type: 'unsorted' },
  natural: nat(false),
  'natural-case-insensitive': nat(true),
}

interface Ordering {
  memberTypes?: 'never' | MemberTypes
  optionalityOrder?: string
  order?: keyof typeof ORDERS
}

type Choice = 'never' | MemberTypes | Ordering
type Place = 'classes' | 'classExpressions' | 'interfaces' | 'typeLiterals'
type Options = Partial<Record<'default' | Place, Choice>>
type Sorting = Record<string, unknown>

/** The tool reads `#a`, `[a]` and `[a: string]` as `a`. */
const BARE_NAMES = [{ pattern: String.raw`^#|^(?:readonly )?\[([^:\]]*).*`, replacement: '$1' }]

const UNSORTED = { groups: [], type: 'unsorted' }

function schemaFor(types: string[]): Schema {
  const memberTypes = either(words('never'), arrayOf(oneOrMany(words(...new Set(types)))))
  return either(
    memberTypes,
    objectOf({
      memberTypes,
      optionalityOrder: words('optional-first', 'required-first'),
      order: words(...Object.keys(ORDERS)),
    }),
  )
}

/** Only under `default` does an object without `memberTypes` get the default ones. */
function orderingAt(place: Place, options: Options): Ordering {
  const choice = options[place] ?? options.default ?? {}
  if (choice === 'never' || Array.isArray(choice)) return { memberTypes: choice }
  return {
    ...choice,
    memberTypes: choice.memberTypes ?? (options[place] ? 'never' : DEFAULT_TYPES),
  }
}

function halves(optionalityOrder: string | undefined, optional: string[]): unknown[] {
  const group = optional.length === 1 ? optional[0] : optional
  if (!optionalityOrder) return ['unknown']
  return optionalityOrder === 'optional-first' ? [group, 'unknown'] : ['unknown', group]
}

/** Gives `undefined` if the tool checks nothing. */
function sortingOf(
  { memberTypes, optionalityOrder, order = 'as-written' }: Ordering,
  groupsFor: (ranking: Ranking) => RankedGroup[],
  optionalGroups: string[],
): Sorting | undefined {
  const grouping = Array.isArray(memberTypes)
    ? groupingOf(groupsFor(rankingOf(memberTypes, optionalityOrder)))
    : { groups: halves(optionalityOrder, optionalGroups) }
  if (order !== 'as-written') return { ...ORDERS[order], ...grouping, nameReplacements: BARE_NAMES }
  const ranks = grouping.groups.filter(entry => !isRecord(entry))
  return ranks.length > 1 ? { ...ORDERS[order], ...grouping } : undefined
}

function classOptions(options: Options): Sorting[] {
  const [declarations, expressions] = (['classes', 'classExpressions'] as const).map(place =>
    sortingOf(orderingAt(place, options), classGroups, ['optional-property', 'optional-method']),
  )
  if (!declarations && !expressions) return []
  const useConfigurationIf = { matchesAstSelector: 'ClassExpression > ClassBody' }
  const sortings = isDeepStrictEqual(declarations, expressions)
    ? [declarations]
    : [{ ...(expressions ?? UNSORTED), useConfigurationIf }, declarations ?? UNSORTED]
  return sortings.map(sorting => ({ ...sorting, newlinesBetweenOverloadSignatures: 'ignore' }))
}

function signatureOptions(ordering: Ordering): Sorting[] {
  const sorting = sortingOf(ordering, signatureGroups, ['optional-member'])
  return sorting ? [{ ...sorting, alsoSort: ['call-signature', 'construct-signature'] }] : []
}

export default {
  convert([options = {}]: [Options?], { note }): Converted {
    const rules = {
      'sort-classes': classOptions(options),
      'sort-interfaces': signatureOptions(orderingAt('interfaces', options)),
      'sort-object-types': signatureOptions(orderingAt('typeLiterals', options)),
    }
    if (rules['sort-classes'].length > 0)
      note(
        'A field stays after those that it reads, and fields with side effects keep their order.',
      )
    const splitsListedTypes = (choice: Choice): boolean =>
      typeof choice === 'object' &&
      'optionalityOrder' in choice &&
      Array.isArray(choice.memberTypes)
    if (Object.values(options).some(splitsListedTypes))
      note('"optionalityOrder" does not move a member whose type is not in "memberTypes".')
    return Object.fromEntries(Object.entries(rules).filter(([, sortings]) => sortings.length > 0))
  },
  ids: ['@typescript-eslint/member-ordering'],
  schemas: [
    objectOf({
      classes: schemaFor(ALL_TYPES),
      classExpressions: schemaFor(ALL_TYPES),
      default: schemaFor(ALL_TYPES),
      interfaces: schemaFor(SIGNATURE_TYPES),
      typeLiterals: schemaFor(SIGNATURE_TYPES),
    }),
  ],
} satisfies Tool
