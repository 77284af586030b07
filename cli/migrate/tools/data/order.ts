// The `order` of eslint-plugin-jsonc and eslint-plugin-yml: one comparison, or a list of names and patterns.

import type { Conversion, RuleOptions } from '../../tool.ts'
import type { KeyComparison } from '../shared/key-order.ts'

import { compilePattern } from '../../../../utils/options/patterns.ts'
import { escapeRegExp } from '../shared/escape.ts'
import { entryOf } from '../shared/groups.ts'
import { keyOrder } from '../shared/key-order.ts'

export interface Comparison extends KeyComparison {
  /** The property by which an array of objects is sorted. */
  key?: string
  type?: 'asc' | 'desc' | 'ignore'
}

export type Item = string | { keyPattern?: string; order?: Comparison; valuePattern?: string }

interface Group {
  comparison?: Comparison
  name: string
  pattern?: string
}

const UNLISTED: Group = { name: 'unknown', comparison: { type: 'ignore' } }

export function optionsForOrder(order: Comparison | Item[], note: Conversion['note']): RuleOptions {
  if (!Array.isArray(order))
    return order.type === 'ignore' ? { type: 'unsorted' } : keyOrder(order.type, order)
  return order.every(item => typeof item === 'string') ? asSequence(order) : asGroups(order, note)
}

/** Names alone need no group each. */
function asSequence(names: string[]): RuleOptions {
  if (names.length < 2) return { type: 'unsorted' }
  return {
    customGroups: [
      { elementNamePattern: `^(${names.map(escapeRegExp).join('|')})$`, groupName: 'listed' },
    ],
    groups: ['listed', { group: 'unknown', pinned: true }],
    sequences: [names],
    type: 'unsorted',
  }
}

/** The marks around a name keep it apart from the names of our own groups. */
function groupOf(item: Item): Group {
  if (typeof item === 'string') return { name: `<${item}>`, pattern: `^${escapeRegExp(item)}$` }
  const { keyPattern, order: comparison = {}, valuePattern } = item
  const pattern = keyPattern ?? valuePattern
  if (!pattern) return { ...UNLISTED, comparison }
  compilePattern(pattern, keyPattern ? 'keyPattern' : 'valuePattern')
  return { name: `/${pattern}/`, comparison, pattern }
}

/** The first item that fits wins, so a repeat stays empty, like all after one without a pattern. */
function reachable(groups: Group[]): Group[] {
  return groups
    .slice(0, groups.findIndex(({ pattern }) => !pattern) + 1)
    .filter((group, index) => groups.findIndex(({ name }) => name === group.name) === index)
}

function asGroups(items: Item[], note: Conversion['note']): RuleOptions {
  const groups = reachable([...items.map(groupOf), UNLISTED])
  const comparisons = groups.flatMap(({ comparison }): RuleOptions[] =>
    comparison && comparison.type !== 'ignore' ? [keyOrder('asc', comparison)] : [],
  )
  if (new Set(comparisons.map(each => JSON.stringify(each))).size > 1) {
    note(
      'The items of one "order" list share one "caseSensitive" and one "natural": those of the first that sorts.',
    )
  }
  return {
    ...comparisons[0],
    customGroups: groups.flatMap(({ name, pattern }) =>
      pattern ? { elementNamePattern: pattern, groupName: name } : [],
    ),
    groups: groups.map(({ name, comparison: { type } = {} }) =>
      entryOf(
        [name],
        type === 'ignore' ? { pinned: true } : type === 'desc' ? { order: type } : {},
      ),
    ),
  }
}
