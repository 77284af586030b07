// Two tools may convert to the same rule. A rule has only one entry, so their options are merged.

import { isDeepStrictEqual } from 'node:util'

import type { Severity } from './index.ts'
import type { RuleOptions } from './tool.ts'

import { withoutUndefined } from '../../utils/options/option.ts'
import { defaultsFor, isUnconditional } from './defaults.ts'

/** What one tool asks of a rule. */
export interface RuleRequest {
  entries: RuleOptions[]
  id: string
  severity: Severity
}

/** If two requests cannot both be met, the earlier one is kept. */
export function merge(
  name: string,
  requests: RuleRequest[],
  note: (sentence: string) => void,
): RuleRequest {
  const isIdle = (entry: RuleOptions): boolean =>
    sortsNothing({ ...defaultsFor(name, entry), ...entry })
  /** It picks some lists by their conditions, and leaves all others alone. */
  const isSelective = ({ entries }: RuleRequest): boolean =>
    entries.some(isUnconditional) && entries.filter(isUnconditional).every(isIdle)

  return requests.reduce((kept, next) => {
    const severity =
      kept.severity === 'error' || kept.severity === 2 ? kept.severity : next.severity
    if (isDeepStrictEqual(kept.entries, next.entries)) return { ...kept, severity }
    const [first, second] = isSelective(kept) ? [kept, next] : [next, kept]
    if (!isSelective(first)) {
      note(
        `${kept.id} and ${next.id} both become ${name}, which keeps one order: that of ${kept.id}.`,
      )
      return kept
    }
    note(
      `${first.id} and ${second.id} share ${name}, at the higher severity. Where both apply, the order of ${first.id} holds.`,
    )
    const picked = first.entries.filter(
      entry =>
        !isUnconditional(entry) && !second.entries.some(other => isDeepStrictEqual(entry, other)),
    )
    const id = `${first.id} with ${second.id}`
    const entries = keysBeforeAllArrays([...picked, ...second.entries], sentence =>
      note(`${id}: ${sentence}`),
    )
    return { entries, id, severity }
  })
}

/**
 * In `sort-data`, an options object for arrays takes the objects at its paths too. So one for arrays
 * at any path has to wait for those that sort keys, unless they sort alike.
 */
function keysBeforeAllArrays(
  entries: RuleOptions[],
  note: (sentence: string) => void,
): RuleOptions[] {
  const arrays = entries.find(entry => entry['sortArrays'] && takesAnyPath(entry))
  if (!arrays) return entries
  const others = entries.filter(entry => entry !== arrays)
  const index = others.findIndex(takesAnyPath)
  const keys = others[index]!
  if ((isUnconditional(keys) && sortsNothing(keys)) || sortAlike(keys, arrays))
    return others.toSpliced(index, 0, arrays)
  note('Arrays and keys at any path cannot have different orders. Only the keys are sorted.')
  return others
}

/** A pattern that fits a path which no file has is meant for all. */
function takesAnyPath({ useConfigurationIf = {} }: RuleOptions): boolean {
  const { pathMatchesPattern = '' } = useConfigurationIf as { pathMatchesPattern?: string }
  return new RegExp(pathMatchesPattern).test('\0')
}

function sortAlike(...entries: [RuleOptions, RuleOptions]): boolean {
  const [left, right] = entries.map(entry => ({
    ...defaultsFor('sort-data', entry),
    ...withoutUndefined(entry),
    sortArrays: undefined,
    useConfigurationIf: undefined,
  }))
  return isDeepStrictEqual(left, right)
}

function sortsNothing({ groups = [], type }: RuleOptions): boolean {
  return type === 'unsorted' && isDeepStrictEqual(groups, [])
}
