import type { Graph } from '../../utils/base/graph.ts'
import type { ValuesOf } from '../../utils/options/option.ts'
import type { List } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'

import { skipsDeferred } from '../../utils/analysis/effects/skips.ts'
import { flag } from '../../utils/options/option.ts'
import { defineList } from '../../utils/rule/index.ts'
import { findDependencies, variableLinks } from '../../utils/safety/dependencies.ts'
import { isFunctionValue, isMultiline } from '../../utils/source/ast.ts'
import { bindingsOf, nameOf } from '../../utils/source/names.ts'
import { textOf } from '../../utils/source/source.ts'
import { skippedInPatterns } from '../shared/by-spelling.ts'
import { dependencyOptions, sortByNameOrValue } from '../shared/options.ts'
import { constrain } from './constraints.ts'

export const options = {
  ...dependencyOptions,
  partitionByComputedKey: flag(
    false,
    'In a literal, a computed key stays, and nothing crosses it.',
  ),
  sortBy: sortByNameOrValue,
  styledComponents: flag(true, 'Sort the objects of `css()`, `styled` and `style={…}` too.'),
}

type Options = ValuesOf<typeof options>

/** In a pattern, the default. */
function valueOf({ parent, value }: Ast.Property): Node | undefined {
  if (parent.type === 'ObjectExpression') return value
  return value.type === 'AssignmentPattern' ? value.right : undefined
}

/** `a` or `a = 1`, which refers to nothing. */
function isPlainBinding({ computed, value }: Ast.Property): boolean {
  const hasLiteral = value.type === 'AssignmentPattern' && value.right.type === 'Literal'
  return !computed && (hasLiteral ? value.left : value).type === 'Identifier'
}

function dependenciesOf(list: List<Ast.Property, Options>): Graph | undefined {
  if (
    list.container.type !== 'ObjectPattern' ||
    list.elements.every(({ entry }) => isPlainBinding(entry))
  )
    return undefined
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  const skips = isBySpelling
    ? skippedInPatterns
    : skipsDeferred(list.options.ignoreCallbackDependenciesPatterns)
  return findDependencies(list, {
    ...variableLinks<Ast.Property>(list.source, bindingsOf, isBySpelling),
    codeOf: property =>
      isPlainBinding(property) ? [] : [isBySpelling ? valueOf(property) : property],
    skipsIn: () => skips,
  })
}

export const properties = defineList<Ast.Property, Options>({
  constrain,
  dependenciesOf,
  modifiersOf: property => (isMultiline(property) ? ['multiline'] : []),
  nameOf: ({ key }, { source }) => nameOf(key, source),
  placementOf: ({ computed, parent }, { options }) =>
    computed && options.partitionByComputedKey && parent.type === 'ObjectExpression'
      ? { isDivider: true }
      : undefined,
  selectorsOf: ({ value }) => [isFunctionValue(value) ? 'method' : 'property', 'member'],
  valueTextOf(property, { source }) {
    const value = valueOf(property)
    return !value || isFunctionValue(value) ? undefined : textOf(value, source)
  },
})
