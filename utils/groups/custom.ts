import type { Element } from '../model.ts'
import type { Filter } from '../options/filters.ts'
import type { Declarations } from '../options/option.ts'
import type { Patterns } from '../options/patterns.ts'
import type { CustomGroup } from '../options/shared.ts'

import { ConfigError } from '../options/config-error.ts'
import { readAll } from '../options/option.ts'
import { compilePattern } from '../options/patterns.ts'
import { toArray } from '../source/collections.ts'

/** The test for the members of one entry of `customGroups`. */
export function memberTest(customGroup: CustomGroup, filters: Declarations<Filter>): Filter {
  const path = `customGroups.${customGroup.groupName}.`
  const beside = Object.keys(filters).find(name => customGroup[name] !== undefined)
  if (customGroup.anyOf && beside) {
    throw new ConfigError(
      path + beside,
      'stands beside "anyOf". Move it into the items of "anyOf".',
    )
  }
  const choices = (customGroup.anyOf ?? [customGroup]).map(given =>
    Object.values(readAll(filters, given, path)),
  )
  return element => choices.some(tests => tests.every(test => test(element)))
}

/**
 * How much of an element's name the patterns of a group match at most, or -1 if it is no member.
 */
function matchLength(
  customGroup: CustomGroup,
  filters: Declarations<Filter>,
): (element: Element) => number {
  const { groupName } = customGroup
  const choices = (customGroup.anyOf ?? [customGroup]).map(given => ({
    expressions: toArray((given['elementNamePattern'] ?? '') as Patterns).map(pattern =>
      compilePattern(pattern, groupName),
    ),
    has: memberTest({ ...given, groupName }, filters),
  }))
  return element => {
    const lengths = choices
      .filter(({ has }) => has(element))
      .flatMap(({ expressions }) =>
        expressions.map(expression => element.name.match(expression)?.[0].length ?? 0),
      )
    return Math.max(-1, ...lengths)
  }
}

/** Finds the name of the custom group that an element belongs to. */
export function customMatcher(
  customGroups: CustomGroup[],
  winner: 'first' | 'longest',
  filters: Declarations<Filter>,
): (element: Element) => string | undefined {
  if (customGroups.length === 0) return () => undefined
  if (winner === 'first') {
    const tests = customGroups.map(group => memberTest(group, filters))
    return element => customGroups[tests.findIndex(has => has(element))]?.groupName
  }
  const measures = customGroups.map(group => matchLength(group, filters))
  return element => {
    const lengths = measures.map(lengthOf => lengthOf(element))
    return customGroups[lengths.indexOf(Math.max(0, ...lengths))]?.groupName
  }
}
