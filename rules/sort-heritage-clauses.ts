import type { Heritage } from '../utils/source/parsers/trees.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { heritageOf, lastNameIn } from '../utils/source/parsers/trees.ts'
import { keepCallablesInOrder } from './shared/callable-types.ts'

const clauses = defineList<Heritage>({
  constrain: keepCallablesInOrder,
  nameOf: (clause, { source }) => nameOf(lastNameIn(clause), source),
})

export default defineSortRule({
  name: 'sort-heritage-clauses',
  description: 'Sort what an interface extends and what a class implements',
  fixesEachPartition: true,
  lists: {
    ClassDeclaration: (node, { sort }) => sort(heritageOf(node), clauses),
    TSInterfaceDeclaration: (node, { sort }) => sort(heritageOf(node), clauses),
  },
  messageIds: messageIds('HeritageClauses'),
})
