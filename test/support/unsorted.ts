import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import { UNSORTED_LISTS_CHANNEL } from '../../utils/base/channels.ts'
import { lint } from './lint.ts'

/** For each list that a fix would change, the code with the comments that keep that list. */
export function keptVersionsOf(code, setup) {
  const versions = []
  const insert = (text, { offset, text: comment }) =>
    text.slice(0, offset) + comment + text.slice(offset)
  const listen = list => versions.push(list.keepWith('why').reduceRight(insert, code))
  subscribe(UNSORTED_LISTS_CHANNEL, listen)
  try {
    lint(code, setup)
  } finally {
    unsubscribe(UNSORTED_LISTS_CHANNEL, listen)
  }
  return [...new Set(versions)]
}
