// The `exports` rule of eslint-plugin-sort.

import type { RuleOptions, Tool } from '../tool.ts'
import type { RankedGroup } from './shared/groups.ts'

import { compilePattern } from '../../../utils/options/patterns.ts'
import { arrayOf, BOOLEAN, either, objectOf, STRING, words } from '../../../utils/options/schema.ts'
import { locale, nat, unit } from './shared/comparisons.ts'
import { customGroupsOf, entriesOf } from './shared/groups.ts'

interface Group {
  order: number
  regex?: string
  type?: 'other' | keyof typeof KINDS
}

interface Options {
  caseSensitive?: boolean
  groups?: Group[]
  natural?: boolean
  typeOrder?: 'first' | 'last' | 'preserve'
}

const KINDS = {
  default: { matchesAstSelector: 'ExportDefaultDeclaration' },
  dependency: { elementNamePattern: String.raw`^@?\w` },
  sourceless: { matchesAstSelector: 'ExportNamedDeclaration:not([source])' },
  type: { modifiers: ['type'] },
}

const NUMBER = { type: 'number' } as const

/** A group that has both a type and a regex takes what fits either. */
function rankedGroupsOf({ order: rank, regex, type }: Group, index: number): RankedGroup[] {
  const groups: RankedGroup[] = []
  if (type && type !== 'other') groups.push({ name: `${type}-exports`, filters: KINDS[type], rank })
  if (regex)
    groups.push({ name: `paths-${index + 1}`, filters: { elementNamePattern: regex }, rank })
  return groups
}

/**
 * Groups after `other` never match, because it takes all that is left. Nor does a repeated type.
 */
function reachedGroups(groups: Group[]): RankedGroup[] {
  const end = groups.findIndex(({ type }) => type === 'other')
  const ranked = (end === -1 ? groups : groups.slice(0, end)).flatMap(rankedGroupsOf)
  return [
    ...ranked.filter(group => group === ranked.find(({ name }) => name === group.name)),
    { name: 'unknown', rank: groups[end]?.order ?? 0 },
  ]
}

/** The type exports of a group that holds both kinds, as a group of their own. */
function typesOf({ name, filters, rank }: RankedGroup): RankedGroup[] {
  if (!filters) return [{ name: 'type-export', rank }]
  if (filters === KINDS.type || filters === KINDS.default) return []
  return [{ name: `${name}-of-types`, filters: { ...filters, ...KINDS.type }, rank }]
}

function convertGroups(groups: Group[], typeOrder: Options['typeOrder'] = 'preserve'): RuleOptions {
  const reached = reachedGroups(groups)
  if (typeOrder === 'preserve') {
    if (reached.length === 1) return {}
    return { customGroups: customGroupsOf(reached), groups: entriesOf(reached) }
  }
  const types = reached.flatMap(group => (group.filters === KINDS.type ? group : typesOf(group)))
  const values = reached.filter(({ filters }) => filters !== KINDS.type)
  return {
    customGroups: customGroupsOf(reached.flatMap(group => [...typesOf(group), group])),
    fallbackSort: { type: 'subgroup-order' },
    groups: entriesOf(typeOrder === 'first' ? [...types, ...values] : [...values, ...types]),
  }
}

export default {
  convert([options = {}]: [Options?], { note }) {
    const { caseSensitive, groups = [], natural = true, typeOrder, ...rest } = options
    for (const [index, { regex }] of groups.entries())
      if (regex) compilePattern(regex, `groups[${index}].regex`)
    for (const name of Object.keys(rest))
      note(`${JSON.stringify(name)} is no option of this rule, and is left out.`)
    note('Exports inside a namespace or `declare module` are sorted too.')
    note('An `export default` does not cross other code, since it runs where it stands.')
    if (groups.some(({ type }) => type === 'dependency')) {
      note(
        'No path is resolved: `dependency` is every path that looks like a package. Narrow its pattern if your aliases do too.',
      )
    }
    const plain = caseSensitive ? unit(false) : locale(true)
    return {
      'sort-exports': [
        {
          ...(natural ? nat(!caseSensitive) : plain),
          alsoSort: ['local-export', 'default-export'],
          ...convertGroups(groups, typeOrder),
        },
      ],
    }
  },
  ids: ['sort/exports'],
  schemas: [
    objectOf(
      {
        caseSensitive: BOOLEAN,
        groups: arrayOf(
          objectOf(
            { order: NUMBER, regex: STRING, type: words(...Object.keys(KINDS), 'other') },
            { required: ['order'] },
          ),
        ),
        natural: BOOLEAN,
        typeOrder: words('preserve', 'first', 'last'),
      },
      // The rule lets unknown options pass.
      { additionalProperties: either(BOOLEAN, NUMBER, STRING) },
    ),
  ],
} satisfies Tool
