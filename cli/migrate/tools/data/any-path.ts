// In `sort-data`, an options object for arrays takes the objects at its paths too. One for arrays at
// any path would so sort all keys, and hide the options that are meant for them.

import { isDeepStrictEqual } from 'node:util'

import type { RuleRequest } from '../../merge.ts'
import type { RuleOptions } from '../../tool.ts'

import { withoutUndefined } from '../../../../utils/options/option.ts'
import { defaultsFor } from '../../defaults.ts'

/** Such an object is kept only beside one that sorts the keys at any path in the same way. */
export function placeArraysAtAnyPath(
  request: RuleRequest,
  note: (sentence: string) => void,
): RuleRequest {
  const isForAllArrays = (entry: RuleOptions): boolean =>
    !!entry['sortArrays'] && takesAnyPath(entry)
  const arrays = request.entries.find(isForAllArrays)
  if (!arrays) return request
  const entries = request.entries.filter(entry => !isForAllArrays(entry))
  const index = entries.findIndex(takesAnyPath)
  if (isDeepStrictEqual(orderIn(entries[index]!), orderIn(arrays)))
    return { ...request, entries: entries.toSpliced(index, 0, arrays) }
  note(
    `${request.id}: The options for arrays at any path are not carried over, since they would sort all keys too. Name the paths of the arrays.`,
  )
  return { ...request, entries }
}

/** A pattern that fits a path which no list has is meant for all. */
function takesAnyPath({ useConfigurationIf = {} }: RuleOptions): boolean {
  const { pathMatchesPattern = '' } = useConfigurationIf as { pathMatchesPattern?: string }
  return new RegExp(pathMatchesPattern).test('\0')
}

function orderIn(entry: RuleOptions): RuleOptions {
  const options = { ...defaultsFor('sort-data', entry), ...withoutUndefined(entry) }
  return { ...options, sortArrays: undefined, useConfigurationIf: undefined }
}
