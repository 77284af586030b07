// Tests for the kind of document that a list is a part of.

import type { DataCollection, DataEntry } from '../../source/data/model.ts'
import type { Source } from '../../source/source.ts'
import type { Item } from './row.ts'

import { memoize } from '../../base/memoize.ts'
import { perFile } from '../../source/source.ts'

const TASKFILE = /(?:^|[/\\])(?:[^/\\]*taskfile[^/\\]*|\.?taskfiles[/\\].*)\.ya?ml$/i

const entriesByKey = memoize(
  ({ entries }: DataCollection) => new Map(entries.map(entry => [entry.key, entry])),
)

function rootEntriesOf([first]: Item[]): Map<number | string, DataEntry> {
  let collection = (first!.element.entry as DataEntry).parent
  while (collection.parent) collection = collection.parent.parent
  return entriesByKey(collection)
}

export function isInSopsFile(items: Item[]): boolean {
  const metadata = rootEntriesOf(items).get('sops')?.value
  return !!metadata && entriesByKey(metadata).has('mac')
}

/** One that another includes may have any name. */
export function isInTaskfile(items: Item[], { filename }: Source): boolean {
  const root = rootEntriesOf(items)
  return TASKFILE.test(filename) || (root.has('version') && root.has('tasks'))
}

/** By the text, since a script may put the document together from several objects. */
const hasOpenApiKey = perFile(({ text }) => /\b(?:openapi|swagger)["']?\s*:/.test(text))

export function isInOpenApiFile(_: Item[], source: Source): boolean {
  return hasOpenApiKey(source)
}
