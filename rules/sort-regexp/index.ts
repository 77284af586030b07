import { flag } from '../../utils/options/option.ts'
import { GROUPING_OPTIONS } from '../../utils/options/shared/index.ts'
import { defineSortRule, elementValuePattern } from '../../utils/rule/index.ts'
import { textOf } from '../../utils/source/source.ts'
import { elementNamePattern } from './alternatives.ts'
import { sortLiteral } from './literal.ts'
import { parse } from './syntax.ts'

export default defineSortRule({
  name: 'sort-regexp',
  description: 'Sort the flags, character classes and alternatives of a regular expression',
  filters: { elementNamePattern, elementValuePattern },
  isOptIn: true,
  // Natural order can contradict itself on symbols, of which patterns are full.
  isUnstable: () => true,
  lists: {
    Literal(node, sorter) {
      const syntax = 'regex' in node && parse(textOf(node, sorter.source))
      if (syntax) sortLiteral(syntax, node.range[0], sorter)
    },
  },
  messageIds: { groupOrder: 'unexpectedRegExpGroupOrder', order: 'unexpectedRegExpOrder' },
  options: {
    ignoreAlias: flag(false, 'Compare alternatives without the names of their groups.'),
  },
  selectors: ['alias', 'pattern'],
  takesOneOptionsObject: true,
  without: GROUPING_OPTIONS.filter(name => name !== 'customGroups' && name !== 'groups'),
})
