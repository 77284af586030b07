// A list that stays unsorted gets no report. Its reasons go to whoever listens on a channel.

import { channel } from 'node:diagnostics_channel'

import type { KeptList } from '../base/kept-lists.ts'
import type { RuleFile } from '../list/model.ts'
import type { RuleContext } from '../source/source.ts'

import { KEPT_LISTS_CHANNEL } from '../base/kept-lists.ts'
import { sentenceFor } from '../list/reasons.ts'

const keptLists = channel(KEPT_LISTS_CHANNEL)

/** `undefined` while nobody listens, so that an ordinary run never looks for reasons. */
export function explainerFor(context: RuleContext): RuleFile['explain'] {
  if (!keptLists.hasSubscribers) return undefined
  return ({ loc: { start } }, kept) => {
    const message: KeptList = {
      column: start.column + 1,
      filename: context.filename,
      line: start.line,
      reasons: kept.map(each => ({ code: each.reason.code, text: sentenceFor(each) })),
      ruleId: context.id,
    }
    keptLists.publish(message)
  }
}
