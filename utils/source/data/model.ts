// JSON and YAML come in three kinds of tree. Each is read into this one.

import type { Span } from '../ast.ts'

export interface DataCollection extends Span {
  entries: DataEntry[]
  /** YAML without brackets, whose entries share a column. */
  isBlock: boolean
  /** None for the root of a document. */
  parent: DataEntry | undefined
  /** A YAML tag such as `!Join`, which gives it a meaning of its own. */
  tag: string | undefined
  type: 'DataArray' | 'DataObject'
}

/** A member of an object, or an item of an array. In a YAML block, it has the rest of its last line. */
export interface DataEntry extends Span {
  /** In YAML: a merge key, a `?` key, or a key that is an alias or a collection. */
  hasSpecialKey: boolean
  /** The value of the key as text, or the index of an item. */
  key: number | string
  parent: DataCollection
  /** The value as text, if it is a scalar without an anchor or a tag. */
  scalar: string | undefined
  type: 'DataEntry'
  value: DataCollection | undefined
  /** Its text, without the comments that it has taken in. */
  written: Span
}

export interface Anchor extends Span {
  isAlias: boolean
  name: string
}

/** A YAML scalar after `|` or `>`. */
export interface BlockScalar extends Span {
  /** Whether the blank lines after it are, or may be, a part of its text. */
  ownsBlankLines: boolean
}

export interface DataFile {
  /** In written order, as are the block scalars. */
  anchors: Anchor[]
  blockScalars: BlockScalar[]
  /** Outer ones come before those inside them. None lies in a key. */
  collections: DataCollection[]
  /** The root of each document, by the offset at which that starts. */
  roots: Map<number, DataCollection>
}

export function addCollection(
  file: DataFile,
  type: DataCollection['type'],
  { loc, range }: Span,
  parent: DataEntry | undefined,
): DataCollection {
  const collection: DataCollection = {
    entries: [],
    isBlock: false,
    loc,
    parent,
    range,
    tag: undefined,
    type,
  }
  file.collections.push(collection)
  if (parent) parent.value = collection
  return collection
}

export function addEntry(parent: DataCollection, key: number | string, written: Span): DataEntry {
  const { loc, range } = written
  const entry: DataEntry = {
    hasSpecialKey: false,
    key,
    loc,
    parent,
    range,
    scalar: undefined,
    type: 'DataEntry',
    value: undefined,
    written,
  }
  parent.entries.push(entry)
  return entry
}

/** The keys and indexes that lead to a collection. */
export function keysTo(collection: DataCollection): (number | string)[] {
  const keys = []
  for (let entry = collection.parent; entry; entry = entry.parent.parent) keys.push(entry.key)
  return keys.reverse()
}

/** Whether nothing of its document comes before a node. */
export function startsDocument(node: DataCollection | DataEntry): boolean {
  if (node.type !== 'DataEntry') return !node.parent
  return node.parent.isBlock && !node.parent.parent && node.parent.entries[0] === node
}
