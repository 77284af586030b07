import type { ListKind } from '../../utils/model.ts'
import type { Sorter } from '../../utils/rule-definition.ts'
import type { Ast } from '../../utils/source/ast.ts'

import { nameOf } from '../../utils/source/names.ts'

const attributes: ListKind<Ast.ImportAttribute> = {
  fixesEachPartition: true,
  nameOf: ({ key }, { source }) => nameOf(key, source),
}

/** Older parsers have no `attributes`. */
export function sortAttributes(
  node: { attributes?: Ast.ImportAttribute[] },
  { sort }: Sorter<unknown>,
): void {
  if (node.attributes) sort(node.attributes, attributes)
}
