// The tree of yaml-eslint-parser, which eslint-plugin-yml uses too.

import type { Span } from '../ast.ts'
import type { DataCollection, DataEntry, DataFile } from './model.ts'

import { columnAt } from '../source.ts'
import { addCollection, addEntry } from './model.ts'

type Content = Span &
  (
    | {
        anchor: null | (Span & { name: string })
        tag: null | { tag: string }
        type: 'YAMLWithMeta'
        value: Content | null
      }
    | { chomping?: string; type: 'YAMLScalar'; value: unknown }
    | { entries: (Content | null)[]; style: string; type: 'YAMLSequence' }
    | { name: string; type: 'YAMLAlias' }
    | { pairs: Pair[]; style: string; type: 'YAMLMapping' }
  )

interface Pair extends Span {
  key: Content | null
  value: Content | null
}

export function readYaml(ast: object, file: DataFile, text: string): void {
  /** What lies in a key goes here, so that it is never sorted. Its anchors still count. */
  const inKeys: DataFile = { ...file, collections: [] }

  function read(
    node: Content | null,
    parent: DataEntry | undefined,
    into: DataFile,
  ): DataCollection | undefined {
    switch (node?.type) {
      case 'YAMLAlias':
        file.anchors.push({ name: node.name, isAlias: true, loc: node.loc, range: node.range })
        return undefined
      case 'YAMLMapping':
        return readMapping(node, parent, into)
      case 'YAMLScalar':
        if (parent) parent.scalar = String(node.value)
        if (node.chomping)
          file.blockScalars.push({
            loc: node.loc,
            ownsBlankLines:
              node.chomping === 'keep' ||
              endsInSpaces(String(node.value)) ||
              mayEndInSpaces(node, text),
            range: node.range,
          })
        return undefined
      case 'YAMLSequence':
        return readSequence(node, parent, into)
      case 'YAMLWithMeta': {
        const { anchor, tag, value } = node
        if (anchor)
          file.anchors.push({
            name: anchor.name,
            isAlias: false,
            loc: anchor.loc,
            range: anchor.range,
          })
        const collection = read(value, parent, into)
        if (collection) collection.tag = tag?.tag
        if (parent) parent.scalar = undefined
        return collection
      }
      default:
        return undefined
    }
  }

  function readMapping(
    node: Extract<Content, { type: 'YAMLMapping' }>,
    parent: DataEntry | undefined,
    into: DataFile,
  ): DataCollection {
    const mapping = addCollection(into, 'DataObject', node, parent)
    // The `a: 1` of `[a: 1]` has no brackets either.
    mapping.isBlock = node.style === 'block' && (parent?.parent.isBlock ?? true)
    for (const pair of node.pairs) {
      const key = pair.key?.type === 'YAMLWithMeta' ? pair.key.value : pair.key
      const name = key?.type === 'YAMLScalar' ? String(key.value) : undefined
      const entry = addEntry(mapping, name ?? text.slice(...(key ?? pair).range), pair)
      entry.hasSpecialKey =
        name === undefined ||
        name === '<<' ||
        /^\?\s/.test(text.slice(pair.range[0], pair.range[0] + 2))
      read(pair.key, undefined, inKeys)
      read(pair.value, entry, into)
      if (mapping.isBlock) entry.range = blockRange(entry, pair.range[0], text)
    }
    return mapping
  }

  function readSequence(
    node: Extract<Content, { type: 'YAMLSequence' }>,
    parent: DataEntry | undefined,
    into: DataFile,
  ): DataCollection {
    const sequence = addCollection(into, 'DataArray', node, parent)
    sequence.isBlock = node.style === 'block'
    let dash = node.range[0]
    node.entries.forEach((item, index) => {
      const entry = addEntry(sequence, index, item ?? { loc: node.loc, range: [dash, dash + 1] })
      read(item, entry, into)
      if (!sequence.isBlock) return
      entry.range = blockRange(entry, dash, text)
      dash = endOfMatch(TO_NEXT_TOKEN, entry.range[1], text)
    })
    return sequence
  }

  for (const { content, range } of (ast as { body: (Span & { content: Content | null })[] }).body) {
    const root = read(content, undefined, file)
    if (root) file.roots.set(endOfMatch(TO_NEXT_TOKEN, range[0], text), root)
  }
}

const REST_OF_LINE = /[^\n\r]*/y
const WHITESPACE = /\s*/y
const TO_NEXT_TOKEN = /\s*(?:#[^\n\r]*\s*)*/y
const NEXT_COMMENT_LINE = /\s*[\n\r]([ \t]*)#[^\n\r]*/y

/** The pattern has to match the empty text too. */
function endOfMatch(pattern: RegExp, offset: number, text: string): number {
  pattern.lastIndex = offset
  return offset + pattern.exec(text)![0].length
}

/** A blank line is text if it has more spaces than the lines above it. */
function endsInSpaces(value: string): boolean {
  return /\n[ \t]/.test(value.slice(value.trimEnd().length))
}

/** With its indentation given, as in `|2`, the parser leaves such a line out of the value. */
function mayEndInSpaces({ range: [start, end] }: Span, text: string): boolean {
  if (!/^.[+-]?\d/.test(text.slice(start, start + 3))) return false
  const lastText = start + text.slice(start, end).trimEnd().length
  const blank = text.slice(lastText, endOfMatch(WHITESPACE, lastText, text) + 1)
  return /[\n\r][ \t]+(?:[\n\r]|$)/.test(blank)
}

/**
 * An entry takes in the rest of its last line, and the comments below it that are indented deeper.
 * If it left them behind, they would become the text of a block scalar that moves into its place.
 * A tab counts as deeper, as it may not follow a block scalar.
 */
function blockRange({ range, value }: DataEntry, start: number, text: string): [number, number] {
  const column = columnAt(start, text)
  let end = Math.max(range[1], value?.entries.at(-1)?.range[1] ?? 0)
  while (end > start && /[\n\r]/.test(text[end - 1]!)) end--
  end = endOfMatch(REST_OF_LINE, end, text)
  for (;;) {
    NEXT_COMMENT_LINE.lastIndex = end
    const indent = NEXT_COMMENT_LINE.exec(text)?.[1]
    if (indent === undefined || (indent.length <= column && !indent.includes('\t')))
      return [start, end]
    end = NEXT_COMMENT_LINE.lastIndex
  }
}
