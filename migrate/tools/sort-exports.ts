// The `exports` rule of eslint-plugin-sort.

import type { Tool } from '../tool.ts'

import { compilePattern } from '../../utils/options/patterns.ts'
import { arrayOf, BOOLEAN, either, objectOf, STRING, words } from '../../utils/options/schema.ts'
import { locale, nat, unit } from '../comparisons.ts'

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

interface Matcher {
  filter: Record<string, unknown>
  name: string
  order: number
}

const KINDS = {
  default: { matchesAstSelector: 'ExportDefaultDeclaration' },
  dependency: { elementNamePattern: String.raw`^@?\w` },
  sourceless: { matchesAstSelector: 'ExportNamedDeclaration:not([source])' },
  type: { modifiers: ['type'] },
}

const NUMBER = { type: 'number' } as const

/** A group that has both a type and a regex takes what fits either. */
function matchersOf({ order, regex, type }: Group, index: number): Matcher[] {
  const matchers: Matcher[] = []
  if (type && type !== 'other')
    matchers.push({ name: `${type}-exports`, filter: KINDS[type], order })
  if (regex) {
    compilePattern(regex, `groups[${index}].regex`)
    matchers.push({ name: `paths-${index + 1}`, filter: { elementNamePattern: regex }, order })
  }
  return matchers
}

function convertGroups(groups: Group[], typeOrder: Options['typeOrder']): Record<string, unknown> {
  const all = groups.flatMap(matchersOf)
  // `other` takes all that is left, so that no later group is reached.
  const other = groups.find(({ type }) => type === 'other')
  const reached = other ? groups.slice(0, groups.indexOf(other)).flatMap(matchersOf) : all
  const matchers = reached.filter(
    matcher => matcher === reached.find(({ name }) => name === matcher.name),
  )
  const restOrder = other?.order ?? 0
  const orders = [...new Set([restOrder, ...matchers.map(({ order }) => order)])]
  const splitsTypes = typeOrder !== 'preserve'
  const mayBeEither = ({ filter }: Matcher): boolean =>
    splitsTypes && filter !== KINDS.type && filter !== KINDS.default

  function namesAt(order: number): string | string[] {
    const members = matchers.filter(matcher => matcher.order === order)
    const types = members.filter(({ filter }) => filter === KINDS.type).map(({ name }) => name)
    const values = members.filter(({ filter }) => filter !== KINDS.type).map(({ name }) => name)
    types.push(...members.filter(mayBeEither).map(({ name }) => `${name}-of-types`))
    if (order === restOrder) {
      if (splitsTypes) types.push('type-export')
      values.push('unknown')
    }
    const names = typeOrder === 'last' ? [...values, ...types] : [...types, ...values]
    return names.length === 1 ? names[0]! : names
  }

  if (matchers.length === 0 && !splitsTypes) return {}
  return {
    customGroups: matchers.flatMap(matcher => {
      const group = { groupName: matcher.name, ...matcher.filter }
      const types = { ...group, ...KINDS.type, groupName: `${matcher.name}-of-types` }
      return mayBeEither(matcher) ? [types, group] : [group]
    }),
    groups: orders.sort((left, right) => left - right).map(namesAt),
    ...(splitsTypes && { fallbackSort: { type: 'subgroup-order' } }),
  }
}

export default {
  convert([options = {}]: [Options?], { note }) {
    const { caseSensitive, groups = [], natural = true, typeOrder = 'preserve', ...rest } = options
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
