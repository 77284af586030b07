import { isDeepStrictEqual } from 'node:util'

import type { Schema } from '../../../../utils/options/schema.ts'
import type { Converted, RuleOptions, Tool } from '../../tool.ts'
import type { RankedGroup } from '../shared/groups.ts'
import type { MemberTypes } from './member-types.ts'

import { arrayOf, either, objectOf, oneOrMany, words } from '../../../../utils/options/schema.ts'
import { isRecord } from '../../../../utils/options/validate.ts'
import { nat, unit } from '../shared/comparisons.ts'
import { customGroupsOf, entriesOf, entryOf } from '../shared/groups.ts'
import { classGroups } from './class-groups.ts'
import { DEFAULT_CLASS_GROUPS } from './default-groups.ts'
import { ALL_TYPES, DEFAULT_TYPES, SIGNATURE_TYPES } from './member-types.ts'
import { rankingOf } from './ranking.ts'
import { signatureGroups } from './signature-groups.ts'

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

interface Grouping {
  customGroups?: unknown[]
  groups: unknown[]
}

type Choice = 'never' | MemberTypes | Ordering
type Place = 'classes' | 'classExpressions' | 'interfaces' | 'typeLiterals'
type Options = Partial<Record<'default' | Place, Choice>>

/** The tool reads `#a`, `[a]`, `[a: string]` and `'a'(): void` as `a`. */
const BARE_NAMES = [
  {
    pattern: String.raw`^#|^(?:readonly )?\[([^:\]]*)[^]*|^['"](.*?)['"]\??[(<][^]*`,
    replacement: '$1$2',
  },
]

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
  if (!optionalityOrder) return ['unknown']
  const group = entryOf(optional)
  return optionalityOrder === 'optional-first' ? [group, 'unknown'] : ['unknown', group]
}

function groupingOf(ranked: RankedGroup[]): Grouping {
  return { customGroups: customGroupsOf(ranked), groups: entriesOf(ranked) }
}

function classGrouping(memberTypes: MemberTypes, optionalityOrder?: string): Grouping {
  return memberTypes === DEFAULT_TYPES && !optionalityOrder
    ? DEFAULT_CLASS_GROUPS
    : groupingOf(classGroups(rankingOf(memberTypes, optionalityOrder)))
}

function signatureGrouping(memberTypes: MemberTypes, optionalityOrder?: string): Grouping {
  return groupingOf(signatureGroups(rankingOf(memberTypes, optionalityOrder)))
}

/** Gives `undefined` if the tool checks nothing. */
function sortingOf(
  { memberTypes, optionalityOrder, order = 'as-written' }: Ordering,
  groupingFor: (memberTypes: MemberTypes, optionalityOrder?: string) => Grouping,
  optionalGroups: string[],
): RuleOptions | undefined {
  const grouping = Array.isArray(memberTypes)
    ? groupingFor(memberTypes, optionalityOrder)
    : { groups: halves(optionalityOrder, optionalGroups) }
  if (order !== 'as-written') return { ...ORDERS[order], ...grouping, nameReplacements: BARE_NAMES }
  const ranks = grouping.groups.filter(entry => !isRecord(entry))
  return ranks.length > 1 ? { ...ORDERS[order], ...grouping } : undefined
}

function classOptions(options: Options): RuleOptions[] {
  const [declarations, expressions] = (['classes', 'classExpressions'] as const).map(place =>
    sortingOf(orderingAt(place, options), classGrouping, ['optional-property', 'optional-method']),
  )
  if (!declarations && !expressions) return []
  const useConfigurationIf = { matchesAstSelector: 'ClassExpression > ClassBody' }
  const sortings = isDeepStrictEqual(declarations, expressions)
    ? [declarations]
    : [{ ...(expressions ?? UNSORTED), useConfigurationIf }, declarations ?? UNSORTED]
  return sortings.map(sorting => ({
    ...sorting,
    hoistDependencies: false,
    newlinesBetweenOverloadSignatures: 'ignore',
  }))
}

function signatureOptions(ordering: Ordering): RuleOptions[] {
  const sorting = sortingOf(ordering, signatureGrouping, ['optional-member'])
  return sorting ? [{ ...sorting, alsoSort: ['call-signature', 'construct-signature'] }] : []
}

function splitsListedTypes(choice: Choice): boolean {
  return (
    typeof choice === 'object' && 'optionalityOrder' in choice && Array.isArray(choice.memberTypes)
  )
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
        'A field stays after those that it reads, fields with side effects keep their order, and overloads go with their implementation.',
      )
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
