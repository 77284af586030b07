import type { Filter } from '../options/filters.ts'
import type { Declarations } from '../options/option.ts'
import type { CustomGroup } from '../options/shared.ts'

import { ConfigError } from '../options/config-error.ts'
import { readAll } from '../options/option.ts'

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
