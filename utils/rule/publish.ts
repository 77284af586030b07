// What the commands need to know beyond the reports goes to whoever listens on a channel.

import { channel } from 'node:diagnostics_channel'

import type { CheckedList, CheckedText, KeptList, UnsortedList } from '../base/channels.ts'
import type { Element, RuleFile } from '../list/model.ts'
import type { Node, Span } from '../source/ast.ts'
import type { RuleContext } from '../source/source.ts'

import {
  CHECKED_LISTS_CHANNEL,
  CHECKED_TEXTS_CHANNEL,
  KEPT_LISTS_CHANNEL,
  UNSORTED_LISTS_CHANNEL,
} from '../base/channels.ts'
import { isSorted, partitionsOf } from '../list/order/sort.ts'
import { sentenceFor } from '../list/reasons.ts'
import { keepingComments } from '../source/markers/write-marker.ts'
import { codeRangeOf, outermostStart } from '../source/slots.ts'
import { columnAt, sourceOf } from '../source/source.ts'

const checkedLists = channel(CHECKED_LISTS_CHANNEL)
const checkedTexts = channel(CHECKED_TEXTS_CHANNEL)
const keptLists = channel(KEPT_LISTS_CHANNEL)
const unsortedLists = channel(UNSORTED_LISTS_CHANNEL)

export function publishChecked(context: RuleContext): void {
  if (!checkedTexts.hasSubscribers) return
  const { id, physicalFilename, sourceCode } = context
  const message: CheckedText = { filename: physicalFilename, ruleId: id, text: sourceCode.text }
  checkedTexts.publish(message)
}

export function publishList(elements: Element[], isFixed: boolean): void {
  if (!checkedLists.hasSubscribers || elements.length === 0) return
  const length = partitionsOf(elements).reduce(
    (most, partition) => Math.max(most, partition.filter(({ pin }) => !pin).length),
    0,
  )
  const unchanged = isSorted(elements) ? 'sorted' : 'kept'
  const message: CheckedList = { length, state: isFixed ? 'unsorted' : unchanged }
  checkedLists.publish(message)
}

/** `undefined` while nobody listens, so that an ordinary run never looks for reasons. */
export function explainerFor(context: RuleContext): RuleFile['explain'] {
  if (!keptLists.hasSubscribers) return undefined
  return ({ loc, range }, kept) => {
    const message: KeptList = {
      column: columnAt(range[0], context.sourceCode.text) + 1,
      filename: context.filename,
      line: loc.start.line,
      reasons: kept.map(each => ({ code: each.reason.code, text: sentenceFor(each) })),
      ruleId: context.id,
    }
    keptLists.publish(message)
  }
}

/** `list` is the node that a marker has to reach, and `spans` are what the fix moves. */
export function publishUnsorted(context: RuleContext, list: Node, spans: readonly Span[]): void {
  if (!unsortedLists.hasSubscribers) return
  const { filename, id, physicalFilename } = context
  const source = sourceOf(context)
  // The offsets of a block of code, as in Markdown, are not those of its file.
  const takesComments = filename === physicalFilename
  const span = {
    end: codeRangeOf(spans.at(-1)!, source).end,
    start: outermostStart(spans[0]!, source),
  }
  const message: UnsortedList = {
    filename: physicalFilename,
    keepWith: note => (takesComments ? keepingComments(list, span, id, note, source) : []),
    lines: [spans[0]!.loc.start.line, spans.at(-1)!.loc.end.line],
    ruleId: id,
  }
  unsortedLists.publish(message)
}
