// Elements usually move slot by slot. But other code may stand between two slots, such as an
// `export { f }` or a stray `;`, and must not end up between the overloads of a function.

import type { Element } from '../model.ts'

import { split } from '../../base/collections.ts'
import { startOf } from '../../source/ast.ts'
import { skipTrivia } from '../../source/trivia.ts'

/** If that would happen, the elements cut into the runs that have to move as one piece. */
export function runsThatWouldSplit(
  written: Element[],
  order: Element[],
  adjacent: Element[],
): Element[][] | undefined {
  if (adjacent.length === 0) return undefined
  const { source } = written[0]!.list
  const hasCodeAfter = (position: number): boolean =>
    position + 1 < written.length &&
    skipTrivia(source, written[position]!.entry.range[1]) < startOf(written[position + 1]!.entry)
  const joined = new Set(adjacent.filter(({ index }) => !hasCodeAfter(index - written[0]!.index)))
  const wouldSplit = order.some(
    (element, position) => joined.has(element) && hasCodeAfter(position),
  )
  return wouldSplit ? split(written, left => !joined.has(left)) : undefined
}
