import {
  defineSortRule,
  elementValuePattern,
  messageIdsWithDependencies,
} from '../../utils/rule/index.ts'
import { conditions } from './conditions.ts'
import { options, properties } from './properties.ts'
import { isStyleObject } from './style-objects.ts'

export default defineSortRule({
  name: 'sort-objects',
  description: 'Sort the properties of object literals and destructuring patterns',
  conditions,
  filters: { elementValuePattern },
  lists: {
    ObjectExpression: (node, { sort }) => sort(node.properties, properties),
    ObjectPattern: (node, { sort }) => sort(node.properties, properties),
  },
  messageIds: messageIdsWithDependencies('Objects', 'ObjectMembers'),
  modifiers: ['multiline'],
  options,
  selectors: ['method', 'property', 'member'],
  skips: ({ container, options }) =>
    !options.styledComponents && isStyleObject(container)
      ? { code: 'option', detail: 'styledComponents' }
      : undefined,
})
