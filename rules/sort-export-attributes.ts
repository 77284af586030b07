import { defineSortRule } from '../utils/define-sort-rule.ts'
import { messageIds } from '../utils/report/messages.ts'
import { sortAttributes } from './shared/attributes.ts'

export default defineSortRule({
  name: 'sort-export-attributes',
  description: 'Sort the attributes of an export',
  lists: { ExportNamedDeclaration: sortAttributes },
  messageIds: messageIds('ExportAttributes'),
})
