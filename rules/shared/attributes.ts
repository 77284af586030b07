import type { Sorter } from '../../utils/rule/index.ts'
import type { Ast } from '../../utils/source/ast.ts'
import type { WithAttributes } from '../../utils/source/parsers/trees.ts'

import { defineList } from '../../utils/rule/index.ts'
import { nameOf } from '../../utils/source/names.ts'
import { attributesOf } from '../../utils/source/parsers/trees.ts'

const attributes = defineList<Ast.ImportAttribute>({
  nameOf: ({ key }, { source }) => nameOf(key, source),
})

export function sortAttributes(node: WithAttributes, { sort }: Sorter<unknown>): void {
  const all = attributesOf(node)
  sort(all, attributes, { markedAs: all[0] })
}
