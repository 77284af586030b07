import type { Ast, Node, Span } from '../source/ast.ts'
import type { Source } from '../source/source.ts'

import { unexported } from '../source/ast.ts'

type Names = Partial<Record<'id' | 'key' | 'name' | 'source', null | number | Span | string>>

const REST_OF_LINE = /.*/y

/** A report starts with its element, and ends with the name of that, or else with the line. */
export function underlineOf(at: Span, { text }: Source): Ast.SourceLocation {
  const { end, start } = at.loc
  const { name, id, key, source } = unexported(at as Node) as Names
  const label = key ?? id ?? name ?? source
  if (label && typeof label === 'object' && label.loc.end.line === start.line)
    return { end: label.loc.end, start }
  if (end.line === start.line) return at.loc
  REST_OF_LINE.lastIndex = at.range[0]
  const { length } = REST_OF_LINE.exec(text)![0].trimEnd()
  return { end: { column: start.column + length, line: start.line }, start }
}
