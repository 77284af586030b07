// Two tools may convert to the same rule. A rule has only one entry, so their options are merged.

import { isDeepStrictEqual } from 'node:util'

import type { Severity } from './index.ts'
import type { RuleOptions } from './tool.ts'

import { defaultsFor, isUnconditional } from './defaults.ts'
import { placeArraysAtAnyPath } from './tools/data/any-path.ts'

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

  const merged = requests.reduce((kept, next) => {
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
    return {
      entries: [...picked, ...second.entries],
      id: `${first.id} with ${second.id}`,
      severity,
    }
  })
  return name === 'sort-data' ? placeArraysAtAnyPath(merged, note) : merged
}

function sortsNothing({ groups = [], type }: RuleOptions): boolean {
  return type === 'unsorted' && isDeepStrictEqual(groups, [])
}
