import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { typeMemberRule, typeMembers } from './shared/type-members.ts'

export default defineSortRule({
  name: 'sort-object-types',
  description: 'Sort the members of object types',
  ...typeMemberRule,
  lists: { TSTypeLiteral: (node, { sort }) => sort(node.members, typeMembers) },
  messageIds: messageIds('ObjectTypes', 'ObjectTypeMembers'),
})
