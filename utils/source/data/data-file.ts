import type { Span } from '../ast.ts'
import type { Source } from '../source.ts'
import type { DataCollection, DataEntry, DataFile } from './model.ts'

import { perFile } from '../source.ts'
import { readEslintJson } from './eslint-json.ts'
import { readJsonc } from './jsonc.ts'
import { readYaml } from './yaml.ts'

export const PACKAGE_JSON = /(?:^|[/\\])package\.json$/

const READERS = { 'eslint-json': readEslintJson, jsonc: readJsonc, yaml: readYaml }

const readOnce = perFile(({ code, language: { tree }, text }): DataFile | false => {
  if (tree === 'script') return false
  const file: DataFile = { anchors: [], blockScalars: [], collections: [], roots: new Map() }
  READERS[tree](code.ast, file, text)
  const [first] = file.collections
  if (first && tree !== 'yaml') file.roots.set(first.range[0], first)
  return file
})

/** `undefined` for a file that is not JSON or YAML. */
export function dataOf(source: Source): DataFile | undefined {
  return readOnce(source) || undefined
}

export function isDataNode(span: Span): span is DataCollection | DataEntry {
  return !!span.type?.startsWith('Data')
}

/** What a comment may stand before, by the offset at which it starts. */
export function dataNodesByStart({
  collections,
  roots,
}: DataFile): Map<number, DataCollection | DataEntry> {
  const nodes = new Map<number, DataCollection | DataEntry>(roots)
  for (const collection of collections) {
    // A block has no bracket, so a comment above it is about its first entry.
    if (!collection.isBlock && !nodes.has(collection.range[0]))
      nodes.set(collection.range[0], collection)
    for (const entry of collection.entries) nodes.set(entry.range[0], entry)
  }
  return nodes
}
