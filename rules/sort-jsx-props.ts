import type { Constraints, List } from '../utils/rule/index.ts'
import type { Ast } from '../utils/source/ast.ts'

import { patternTest } from '../utils/options/patterns.ts'
import { defineList, defineSortRule, elementValuePattern, messageIds } from '../utils/rule/index.ts'
import { keepEvaluationOrder } from '../utils/safety/evaluation-order.ts'
import { keepEqualKeys } from '../utils/safety/keys.ts'
import { keepLibraryOrder } from '../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../utils/safety/libraries/row.ts'
import { isMultiline } from '../utils/source/ast.ts'
import { isUnquoted } from '../utils/source/parsers/trees.ts'
import { textOf } from '../utils/source/source.ts'
import { keepInferenceOrder } from './shared/inference.ts'

function tagOf({ container, source }: List): string {
  return textOf((container as Ast.JSXElement).openingElement.name, source)
}

/** In the last place of `<img width=10 alt="x"/>`, the value `10` would swallow the slash. */
function keepUnquotedFromSlash(
  { elements, source }: List<Ast.JSXAttribute>,
  constraints: Constraints,
): void {
  const last = elements.at(-1)!
  if (source.text[last.entry.range[1]] !== '/') return
  for (const element of elements.slice(0, -1))
    if (isUnquoted(element.entry, source)) constraints.keepBefore(element, last, { code: 'syntax' })
}

const props = defineList<Ast.JSXAttribute>({
  constrain(list, constraints) {
    for (const element of list.elements) keepEqualKeys(constraints, element, element.name)
    keepUnquotedFromSlash(list, constraints)
    keepInferenceOrder(list, constraints)
    keepLibraryOrder('props', list.elements.map(itemByName), constraints, [{ path: [tagOf(list)] }])
    keepEvaluationOrder(list, constraints)
  },
  modifiersOf: prop => [
    ...(isMultiline(prop) ? ['multiline'] : []),
    ...(prop.value ? [] : ['shorthand']),
  ],
  nameOf: ({ name }) =>
    name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`,
  selectorsOf: () => ['prop'],
  valueTextOf: ({ value }, { source }) => (value ? textOf(value, source) : undefined),
})

export default defineSortRule({
  name: 'sort-jsx-props',
  description: 'Sort the props of a JSX element',
  conditions: {
    tagMatchesPattern: patternTest<List>('The text of the tag matches.', (list, matches) =>
      matches(tagOf(list)),
    ),
  },
  filters: { elementValuePattern },
  fixesEachPartition: true,
  lists: { JSXElement: (node, { sort }) => sort(node.openingElement.attributes, props) },
  messageIds: messageIds('JSXProps', 'JSXPropsMembers'),
  modifiers: ['shorthand', 'multiline'],
  selectors: ['prop'],
  without: ['partitionByComment'],
})
