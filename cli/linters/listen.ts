// Collects what the rules publish, in the process that runs them.

import { subscribe, unsubscribe } from 'node:diagnostics_channel'

import type {
  CheckedText,
  FoundList,
  Insertion,
  KeptList,
  UnsortedList,
} from '../../utils/base/channels.ts'

import { attempt } from '../../utils/base/attempt.ts'
import {
  CHECKED_TEXTS_CHANNEL,
  FOUND_LISTS_CHANNEL,
  KEPT_LISTS_CHANNEL,
  UNSORTED_LISTS_CHANNEL,
} from '../../utils/base/channels.ts'
import { readUtf8 } from '../../utils/base/files.ts'
import { lazy } from '../../utils/base/memoize.ts'

/** All lists, the reasons of those that stay, or the comments that keep the others. Each costs time. */
export type Topic = 'found' | 'kept' | 'unsorted'

export interface MarkableList extends Omit<UnsortedList, 'keepWith'> {
  /** The comments that keep it, with `NOTE` for their words. None if the file takes no comments. */
  insertions: Insertion[]
}

/** The comments and lists of a file, or of one of its scripts. Offsets are those of the file. */
export interface Outline {
  comments: (readonly [number, number])[]
  filename: string
  lists: (Omit<FoundList, 'keepWith'> & Pick<MarkableList, 'insertions'>)[]
}

export interface Heard {
  /** The files that a rule of this plugin has run on. */
  checked: Set<string>
  kept: KeptList[]
  outlines: Outline[]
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
    outlines: [],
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
    if (checked.filename === last?.filename && checked.text === last.text) return
    place = lazy(() => placeOf(checked))
    last = checked
    if (topic === 'found' && place().start !== -1)
      heard.outlines.push({
        comments: checked.comments().map(inFile),
        filename: checked.filename,
        lists: [],
      })
  }

  function inFile([start, end]: readonly [number, number]): [number, number] {
    return [place().start + start, place().start + end]
  }

  function insertionsOf(keepWith: UnsortedList['keepWith']): Insertion[] {
    return keepWith(NOTE).map(({ offset, text }) => ({ offset: place().start + offset, text }))
  }

  function onFound(message: unknown): void {
    const { entries, keepWith, range, ...list } = message as FoundList
    const { start } = place()
    if (start === -1) return
    heard.outlines.at(-1)!.lists.push({
      ...list,
      entries: entries.map(offset => start + offset),
      insertions: insertionsOf(keepWith),
      range: inFile(range),
    })
  }

  function onKept(message: unknown): void {
    const list = message as KeptList
    const { fileText } = place()
    heard.kept.push({ ...list, ...positionIn(fileText, last!.text, list) })
  }

  function onUnsorted(message: unknown): void {
    const { keepWith, ...list } = message as UnsortedList
    const { fileText, start } = place()
    const insertions = topic === 'unsorted' ? insertionsOf(keepWith) : []
    // Otherwise the file has changed since the linter read it.
    if (start === -1 && insertions.length > 0) return
    heard.texts.set(list.filename, fileText)
    heard.unsorted.push({ ...list, insertions })
  }

  const listeners = [
    [CHECKED_TEXTS_CHANNEL, onChecked],
    [UNSORTED_LISTS_CHANNEL, onUnsorted],
    ...(topic === 'found' ? [[FOUND_LISTS_CHANNEL, onFound] as const] : []),
    ...(topic === 'kept' ? [[KEPT_LISTS_CHANNEL, onKept] as const] : []),
  ] as const
  for (const [channel, listener] of listeners) subscribe(channel, listener)
  return () => {
    for (const [channel, listener] of listeners) unsubscribe(channel, listener)
    return heard
  }
}

/** Where a linted text is in its file. oxlint gives a rule one script of a component at a time. */
interface Place {
  fileText: string
  start: number
}

function placeOf({ filename, text }: CheckedText): Place {
  const fileText = (attempt(() => readUtf8(filename)) ?? '').replace(/^\uFEFF/, '')
  return { fileText, start: fileText.indexOf(text) }
}

type Position = Pick<KeptList, 'column' | 'line'>

/** From a position in a script or a block to that in its file. Markdown may indent each line of a block. */
function positionIn(fileText: string, text: string, { column, line }: Position): Position {
  if (fileText === text) return { column, line }
  const [inFile, own] = [fileText, text].map(each => each.split(/\r\n?|\n/)) as [string[], string[]]
  const above = inFile.findIndex((_, start) =>
    own.every((each, index) => inFile[start + index]?.includes(each)),
  )
  if (above < 0) return { column, line }
  return { column: column + inFile[above + line - 1]!.indexOf(own[line - 1]!), line: above + line }
}
