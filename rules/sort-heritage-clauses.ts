import type { Sorter } from '../utils/rule/index.ts'
import type { Ast } from '../utils/source/ast.ts'
import type { Heritage } from '../utils/source/parsers/trees.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { heritageOf, lastNameIn } from '../utils/source/parsers/trees.ts'
import { keepCallablesInOrder } from './shared/callable-types.ts'

const clauses = defineList<Heritage>({
  constrain: keepCallablesInOrder,
  nameOf: (clause, { source }) => nameOf(lastNameIn(clause), source),
})

function sortClauses(
  node: Ast.ClassDeclaration | Ast.TSInterfaceDeclaration,
  { sort }: Sorter<unknown>,
): void {
  const all = heritageOf(node)
  sort(all, clauses, { markedAs: all[0] })
}

export default defineSortRule({
  name: 'sort-heritage-clauses',
  description: 'Sort what an interface extends and what a class implements',
  fixesEachPartition: true,
  lists: {
    ClassDeclaration: sortClauses,
    TSInterfaceDeclaration: sortClauses,
  },
  messageIds: messageIds('HeritageClauses'),
})
