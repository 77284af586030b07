import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import { KEPT_LISTS_CHANNEL, UNSORTED_LISTS_CHANNEL } from '../../utils/base/channels.ts'
import { lint } from './lint.ts'

function messagesOn(channel, work) {
  const messages = []
  const listen = message => messages.push(message)
  subscribe(channel, listen)
  try {
    work()
  } finally {
    unsubscribe(channel, listen)
  }
  return messages
}

/** The lists that stay unsorted while `work` runs, each with its reasons. */
export function keptDuring(work) {
  return messagesOn(KEPT_LISTS_CHANNEL, work)
}

/** For each list that a fix would change, the code with the comments that keep that list. */
export function keptVersionsOf(code, setup) {
  const insert = (text, { offset, text: comment }) =>
    text.slice(0, offset) + comment + text.slice(offset)
  const lists = messagesOn(UNSORTED_LISTS_CHANNEL, () => lint(code, setup))
  return [...new Set(lists.map(list => list.keepWith('why').reduceRight(insert, code)))]
}
