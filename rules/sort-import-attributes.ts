import { defineSortRule, messageIds } from '../utils/rule/index.ts'
import { sortAttributes } from './shared/attributes.ts'

export default defineSortRule({
  name: 'sort-import-attributes',
  description: 'Sort the attributes of an import',
  fixesEachPartition: true,
  lists: { ImportDeclaration: sortAttributes },
  messageIds: messageIds('ImportAttributes'),
  without: ['conventions'],
})
