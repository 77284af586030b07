import type { Sorter } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { defineList } from '../../utils/rule/index.ts'
import { nameOf } from '../../utils/source/names.ts'

const attributes = defineList<Ast.ImportAttribute>({
  nameOf: ({ key }, { source }) => nameOf(key, source),
})

interface WithAttributes {
  attributes?: Ast.ImportAttribute[]
}

/** Older parsers leave them out. */
export function attributesOf(node: WithAttributes): Ast.ImportAttribute[] {
  return node.attributes ?? []
}

export function sortAttributes(node: WithAttributes, { sort }: Sorter<unknown>): void {
  sort(attributesOf(node), attributes)
}
