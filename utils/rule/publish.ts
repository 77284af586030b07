// What the commands need to know beyond the reports goes to whoever listens on a channel.

import { channel } from 'node:diagnostics_channel'

import type {
  CheckedList,
  CheckedText,
  FoundList,
  KeptList,
  UnsortedList,
} from '../base/channels.ts'
import type { Element, List, RuleFile } from '../list/model.ts'
import type { Span } from '../source/ast.ts'
import type { RuleContext } from '../source/source.ts'
import type { Unsorted } from './keep-list.ts'

import {
  CHECKED_LISTS_CHANNEL,
  CHECKED_TEXTS_CHANNEL,
  FOUND_LISTS_CHANNEL,
  IDLE_MARKER,
  KEPT_LISTS_CHANNEL,
  UNSORTED_LISTS_CHANNEL,
} from '../base/channels.ts'
import { markedNodeOf, markerOf } from '../list/markers.ts'
import { isSorted, partitionsOf } from '../list/order/sort.ts'
import { kindOf, sentenceFor } from '../list/reasons.ts'
import { idleMarkersIn } from '../source/markers/idle-markers.ts'
import { columnAt, sourceOf } from '../source/source.ts'
import { commentsKeeping } from './keep-list.ts'

const checkedLists = channel(CHECKED_LISTS_CHANNEL)
const checkedTexts = channel(CHECKED_TEXTS_CHANNEL)
const foundLists = channel(FOUND_LISTS_CHANNEL)
const keptLists = channel(KEPT_LISTS_CHANNEL)
const unsortedLists = channel(UNSORTED_LISTS_CHANNEL)

export function publishChecked(context: RuleContext): void {
  if (!checkedTexts.hasSubscribers) return
  const { id, physicalFilename, sourceCode } = context
  const message: CheckedText = {
    comments: () => sourceOf(context).comments.map(({ range }) => range),
    filename: physicalFilename,
    ruleId: id,
    text: sourceCode.text,
  }
  checkedTexts.publish(message)
  for (const { advice, comment } of keptLists.hasSubscribers
    ? idleMarkersIn(sourceOf(context))
    : [])
    publishKept(context, comment, [
      { code: IDLE_MARKER, kind: '', text: `This marker marks nothing. ${advice}` },
    ])
}

export function publishFound(context: RuleContext, list: List): void {
  if (!foundLists.hasSubscribers) return
  const spans = list.entries.filter(entry => !!entry)
  if (spans.length < 2 || markerOf(list) === 'order' || spans.every(list.file.isDisabled)) return
  const node = markedNodeOf(list)
  const message: FoundList = {
    entries: spans.map(({ range }) => range[0]),
    filename: context.physicalFilename,
    keepWith: note => commentsKeeping({ node, spans }, note, context),
    range: node.range,
    ruleId: context.id,
    type: node.type,
  }
  foundLists.publish(message)
}

export function publishList(elements: Element[], isFixed: boolean): void {
  if (!checkedLists.hasSubscribers || elements.length === 0) return
  const length = partitionsOf(elements).reduce(
    (most, partition) => Math.max(most, partition.filter(({ pin }) => !pin).length),
    0,
  )
  const unchanged = isSorted(elements) ? 'sorted' : 'kept'
  // Elements that all tie are in order either way.
  const isTied = unchanged === 'sorted' && isSorted(elements.toReversed())
  const message: CheckedList = {
    length: isTied ? 1 : length,
    state: isFixed ? 'unsorted' : unchanged,
  }
  checkedLists.publish(message)
}

/** `undefined` while nobody listens, so that an ordinary run never looks for reasons. */
export function explainerFor(context: RuleContext): RuleFile['explain'] {
  if (!keptLists.hasSubscribers) return undefined
  return (at, kept) =>
    publishKept(
      context,
      at,
      kept.map(each => ({
        code: each.reason.code,
        kind: kindOf(each.reason),
        text: sentenceFor(each),
      })),
    )
}

function publishKept(
  context: RuleContext,
  { loc, range }: Span,
  reasons: KeptList['reasons'],
): void {
  const message: KeptList = {
    column: columnAt(range[0], context.sourceCode.text) + 1,
    filename: context.physicalFilename,
    line: loc.start.line,
    reasons,
    ruleId: context.id,
  }
  keptLists.publish(message)
}

export function publishUnsorted(context: RuleContext, list: Unsorted): void {
  if (!unsortedLists.hasSubscribers) return
  const message: UnsortedList = {
    filename: context.physicalFilename,
    keepWith: note => commentsKeeping(list, note, context),
    lines: [list.spans[0]!.loc.start.line, list.spans.at(-1)!.loc.end.line],
    ruleId: context.id,
  }
  unsortedLists.publish(message)
}
