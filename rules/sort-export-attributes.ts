import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { sortAttributes } from './shared/attributes.ts'

export default defineSortRule({
  name: 'sort-export-attributes',
  description: 'Sort the attributes of an export',
  fixesEachPartition: true,
  lists: { ExportNamedDeclaration: sortAttributes },
  messageIds: messageIds('ExportAttributes'),
  without: ['conventions'],
})
