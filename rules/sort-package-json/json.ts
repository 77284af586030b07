// As much of the tree of `@eslint/json` as the rule reads.

import type { Span } from '../../utils/source/ast.ts'
import type { Source } from '../../utils/source/source.ts'

export type JsonString = Span & { type: 'String'; value: string }

export interface Member extends Span {
  /** JSON5 allows a key without quotes. */
  name: JsonString | { name: string; type: 'Identifier' }
  value: Value
}

type Value =
  | JsonString
  | { elements: { value: Value }[]; type: 'Array' }
  | { members: Member[]; type: 'Object' }
  | { type: 'Boolean' | 'Null' | 'Number' }

export function keyOf({ name }: Member): string {
  return name.type === 'String' ? name.value : name.name
}

/** None in another file, nor in a dialect's file with comments, which a fix would leave behind. */
export function fieldsOfPackage({ code, filename }: Source): Member[] {
  if (!/(?:^|[/\\])package\.json$/.test(filename)) return []
  const { ast, comments } = code as unknown as { ast: { body?: Value }; comments?: unknown[] }
  return ast.body?.type === 'Object' && !comments?.length ? ast.body.members : []
}

/** The items of an array that holds nothing but strings. */
export function stringsIn(value: Value): JsonString[] {
  const items = value.type === 'Array' ? value.elements.map(element => element.value) : []
  return items.every(item => item.type === 'String') ? items : []
}
