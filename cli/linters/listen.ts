// Collects what the rules publish, in the process that runs them.

import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import type { CheckedText, Insertion, KeptList, UnsortedList } from '../../utils/base/channels.ts'

import { attempt } from '../../utils/base/attempt.ts'
import {
  CHECKED_TEXTS_CHANNEL,
  KEPT_LISTS_CHANNEL,
  UNSORTED_LISTS_CHANNEL,
} from '../../utils/base/channels.ts'
import { readUtf8 } from '../../utils/base/files.ts'
import { lazy } from '../../utils/base/memoize.ts'

/** The lists to look for. Either kind costs time, so a command asks for one. */
export type Topic = 'kept' | 'unsorted'

export interface MarkableList extends Omit<UnsortedList, 'keepWith'> {
  /** The comments that keep it, with `NOTE` for their words. None if the file takes no comments. */
  insertions: Insertion[]
}

export interface Heard {
  /** The files that a rule of this plugin has run on. */
  checked: Set<string>
  kept: KeptList[]
  ruleIds: Set<string>
  /** The text of each file that has unsorted lists, without a byte order mark. */
  texts: Map<string, string>
  unsorted: MarkableList[]
}

export const NOTE = 'perfectionist-x-adopt-undecided'

/** Gives the function that stops listening. */
export function listen(topic: Topic): () => Heard {
  const heard: Heard = {
    checked: new Set(),
    kept: [],
    ruleIds: new Set(),
    texts: new Map(),
    unsorted: [],
  }
  let last: CheckedText | undefined
  let place: () => Place

  function onChecked(message: unknown): void {
    const checked = message as CheckedText
    heard.checked.add(checked.filename)
    heard.ruleIds.add(checked.ruleId)
    if (checked.filename !== last?.filename || checked.text !== last.text)
      place = lazy(() => placeOf(checked))
    last = checked
  }

  function onKept(message: unknown): void {
    const list = message as KeptList
    const { linesAbove } = place()
    const column = list.column + (list.line === 1 ? linesAbove.at(-1)!.length : 0)
    heard.kept.push({ ...list, column, line: list.line + linesAbove.length - 1 })
  }

  function onUnsorted(message: unknown): void {
    const { keepWith, ...list } = message as UnsortedList
    const { fileText, start } = place()
    const insertions = keepWith(NOTE).map(({ offset, text }) => ({ offset: start + offset, text }))
    // Otherwise the file has changed since the linter read it.
    if (start === -1 && insertions.length > 0) return
    heard.texts.set(list.filename, fileText)
    heard.unsorted.push({ ...list, insertions })
  }

  const [channel, onList] =
    topic === 'kept' ? [KEPT_LISTS_CHANNEL, onKept] : [UNSORTED_LISTS_CHANNEL, onUnsorted]
  subscribe(CHECKED_TEXTS_CHANNEL, onChecked)
  subscribe(channel, onList)
  return () => {
    unsubscribe(CHECKED_TEXTS_CHANNEL, onChecked)
    unsubscribe(channel, onList)
    return heard
  }
}

/** Where a linted text is in its file. oxlint gives a rule one script of a component at a time. */
interface Place {
  fileText: string
  /** The last is the part of the text's first line that comes before it. */
  linesAbove: string[]
  start: number
}

function placeOf({ filename, text }: CheckedText): Place {
  const fileText = (attempt(() => readUtf8(filename)) ?? '').replace(/^\uFEFF/, '')
  const start = fileText.indexOf(text)
  return { fileText, linesAbove: fileText.substring(0, start).split(/\r\n?|\n/), start }
}
