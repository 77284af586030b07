import type { Ast } from '../utils/source/ast.ts'

import { defineList, defineSortRule, messageIds } from '../utils/rule/index.ts'
import { nameOf } from '../utils/source/names.ts'
import { keepCallablesInOrder } from './shared/callable-types.ts'

const clauses = defineList<Ast.TSClassImplements | Ast.TSInterfaceHeritage>({
  constrain: keepCallablesInOrder,
  nameOf: ({ expression }, { source }) =>
    nameOf(expression.type === 'MemberExpression' ? expression.property : expression, source),
})

export default defineSortRule({
  name: 'sort-heritage-clauses',
  description: 'Sort what an interface extends and what a class implements',
  fixesEachPartition: true,
  lists: {
    ClassDeclaration: (node, { sort }) => sort(node.implements ?? [], clauses),
    TSInterfaceDeclaration: (node, { sort }) => sort(node.extends ?? [], clauses),
  },
  messageIds: messageIds('HeritageClauses'),
})
