import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { typeMemberConditions, typeMemberRule, typeMembers } from './shared/type-members.ts'

export default defineSortRule({
  name: 'sort-interfaces',
  description: 'Sort the members of interfaces',
  ...typeMemberRule,
  conditions: typeMemberConditions(node =>
    node.type === 'TSInterfaceDeclaration' ? node.id.name : undefined,
  ),
  lists: {
    TSInterfaceDeclaration: (node, { sort }) =>
      sort(node.body.body, typeMembers, { markedAs: node.body }),
  },
  messageIds: messageIds('InterfaceProperties', 'InterfaceMembers'),
})
