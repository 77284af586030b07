import { defineSortRule } from '../utils/define-sort-rule.ts'
import { messageIds } from '../utils/report/messages.ts'
import { typeMemberRule, typeMembers } from './shared/type-members.ts'

export default defineSortRule({
  name: 'sort-object-types',
  description: 'Sort the members of object types',
  ...typeMemberRule,
  lists: { TSTypeLiteral: (node, { sort }) => sort(node.members, typeMembers) },
  messageIds: messageIds('ObjectTypes', 'ObjectTypeMembers'),
})
