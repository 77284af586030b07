import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import { KEPT_LISTS_CHANNEL } from '../../utils/base/channels.ts'

/** The lists that stay unsorted while `work` runs, each with its reasons. */
export function keptDuring(work) {
  const kept = []
  const listen = message => kept.push(message)
  subscribe(KEPT_LISTS_CHANNEL, listen)
  try {
    work()
  } finally {
    unsubscribe(KEPT_LISTS_CHANNEL, listen)
  }
  return kept
}
