// The nodes that comments stand before or behind. Offsets are given in rising order.

import type { Node, Span } from '../ast.ts'
import type { Source } from '../source.ts'

import { bisect } from '../../base/collections.ts'
import { decoratorsOf, startOf } from '../ast.ts'
import { dataNodesByStart, dataOf } from '../data/data-file.ts'
import { skipTrivia, skipWhitespace } from '../trivia.ts'
import { walk } from '../walk.ts'

/** In JSX, comments stand in braces. For those from `start` to `end`, the code after all such braces. */
export function codeAfterBraces(start: number, end: number, source: Source): number | undefined {
  const { text } = source
  if (text[start - 1] !== '{' || text[end] !== '}') return undefined
  let offset = skipWhitespace(source, end + 1)
  for (let close; text[offset] === '{' && text[(close = skipTrivia(source, offset + 1))] === '}';)
    offset = skipWhitespace(source, close + 1)
  return offset
}

/** A marker before the braces of these is about the whole statement. */
const AT_BARE_BRACES = /^(?:(?:Ex|Im)portSpecifier|SwitchCase|TSEnum(?:Body|Member))$/

/**
 * For each offset, the outermost node that starts there, or else after the `(`, `{`, `|` or `&`
 * there. What has decorators also starts after them.
 */
export function nodesStartingAt(offsets: number[], source: Source): Map<number, Node> {
  const data = dataOf(source)
  if (data) return dataNodesByStart(data) as Map<number, Span> as Map<number, Node>
  const { text } = source
  const nodes = new Map<number, Node>()
  let end = 0
  const ends = offsets.map(offset => {
    if (offset < end) return end
    end = text[offset] === '{' ? skipTrivia(source, offset + 1) : offset
    while (/[&(|]/.test(text.charAt(end))) end = skipTrivia(source, end + 1)
    return end
  })
  walk(source.code.ast, source, (node, key) => {
    if (key === '') return true
    const start = startOf(node)
    const first = bisect(ends, each => each >= start)
    for (let index = first; index < offsets.length && offsets[index]! <= start; index++) {
      const offset = offsets[index]!
      const isForParent = text[offset] === '{' && AT_BARE_BRACES.test(node.type)
      if (!nodes.has(offset)) nodes.set(offset, isForParent ? node.parent! : node)
    }
    const decorator = decoratorsOf(node).at(-1)
    if (decorator) nodes.set(skipTrivia(source, decorator.range[1]), node)
    return first < offsets.length && offsets[first]! < node.range[1]
  })
  return nodes
}

/** For each offset, the outermost node that ends there. */
export function nodesEndingAt(offsets: number[], source: Source): Map<number, Node> {
  const nodes = new Map<number, Node>()
  function add(node: Span): void {
    if (!nodes.has(node.range[1])) nodes.set(node.range[1], node as Node)
  }
  const data = dataOf(source)
  if (data) {
    for (const { entries } of data.collections) entries.forEach(add)
    return nodes
  }
  walk(source.code.ast, source, (node, key) => {
    if (key === '') return true
    add(node)
    return (offsets[bisect(offsets, each => each > node.range[0])] ?? Infinity) <= node.range[1]
  })
  return nodes
}
