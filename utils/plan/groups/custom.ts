import type { Element } from '../../list/model.ts'
import type { CustomGroup } from '../../options/group-entries.ts'
import type { Declarations } from '../../options/option.ts'
import type { Patterns } from '../../options/patterns.ts'
import type { Filter } from '../filters.ts'

import { toArray } from '../../base/collections.ts'
import { ConfigError } from '../../options/config-error.ts'
import { filterSetsOf } from '../../options/group-entries.ts'
import { readAll } from '../../options/option.ts'
import { compilePattern } from '../../options/patterns.ts'

function pathOf({ groupName }: CustomGroup): string {
  return `customGroups.${groupName}.`
}

/** A test for each set of filters. */
function testsOf(customGroup: CustomGroup, filters: Declarations<Filter>): Filter[] {
  const beside = Object.keys(filters).find(name => customGroup[name] !== undefined)
  if (customGroup.anyOf && beside) {
    throw new ConfigError(
      pathOf(customGroup) + beside,
      'stands beside "anyOf". Move it into the items of "anyOf".',
    )
  }
  return filterSetsOf(customGroup).map(given => {
    const tests = Object.values(readAll(filters, given, pathOf(customGroup)))
    return element => tests.every(test => test(element))
  })
}

/** The test for the members of one entry of `customGroups`. */
export function memberTest(customGroup: CustomGroup, filters: Declarations<Filter>): Filter {
  const tests = testsOf(customGroup, filters)
  return element => tests.some(has => has(element))
}

/** How much of a name the patterns of a group match at most, or -1 if the element is no member. */
function matchLength(
  customGroup: CustomGroup,
  filters: Declarations<Filter>,
): (element: Element) => number {
  const tests = testsOf(customGroup, filters)
  const expressions = filterSetsOf(customGroup).map(({ elementNamePattern = '' }) =>
    toArray(elementNamePattern as Patterns).map(pattern =>
      compilePattern(pattern, `${pathOf(customGroup)}elementNamePattern`),
    ),
  )
  return element => {
    const lengths = expressions
      .filter((_, index) => tests[index]!(element))
      .flatMap(set => set.map(expression => element.name.match(expression)?.[0].length ?? 0))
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
