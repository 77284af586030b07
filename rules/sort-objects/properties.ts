import type { Graph } from '../../utils/base/graph.ts'
import type { ValuesOf } from '../../utils/options/option.ts'
import type { List, ListKind } from '../../utils/rule/index.ts'
import type { Ast, Node } from '../../utils/source/ast.ts'

import { skipping, skipsDeferred, TYPE_SYNTAX } from '../../utils/analysis/effects/skips.ts'
import { flag } from '../../utils/options/option.ts'
import { findDependencies, variableLinks } from '../../utils/safety/dependencies.ts'
import { isFunctionValue, isMultiline } from '../../utils/source/ast.ts'
import { bindingsOf, nameOf } from '../../utils/source/names.ts'
import { textOf } from '../../utils/source/source.ts'
import { dependencyOptions } from '../shared/dependency-options.ts'
import { sortBy } from '../shared/keyed-options.ts'
import { constrain } from './constraints.ts'
import { isStyleObject } from './style-objects.ts'

export const options = {
  ...dependencyOptions,
  partitionByComputedKey: flag(
    false,
    'In a literal, a computed key stays, and nothing crosses it.',
  ),
  sortBy,
  styledComponents: flag(true, 'Sort the objects of `css()`, `styled` and `style={…}` too.'),
}

type Options = ValuesOf<typeof options>

const LEGACY_SKIPS = skipping(
  ...TYPE_SYNTAX,
  'ArrowFunctionExpression',
  'ClassExpression',
  'FunctionExpression',
  'ImportExpression',
  'JSXElement',
  'JSXFragment',
  'MemberExpression.property',
  'TaggedTemplateExpression',
)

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
    ? LEGACY_SKIPS
    : skipsDeferred(list.options.ignoreCallbackDependenciesPatterns)
  return findDependencies(list, {
    ...variableLinks<Ast.Property>(list.source, bindingsOf, isBySpelling),
    codeOf: property =>
      isPlainBinding(property) ? [] : [isBySpelling ? valueOf(property) : property],
    skipsIn: () => skips,
  })
}

export const properties: ListKind<Ast.Property, Options> = {
  constrain,
  dependenciesOf,
  isLeftAlone: ({ container, options }) => !options.styledComponents && isStyleObject(container),
  isWall: ({ computed, parent }, { options }) =>
    computed && options.partitionByComputedKey && parent.type === 'ObjectExpression',
  modifiersOf: property => (isMultiline(property) ? ['multiline'] : []),
  nameOf: ({ key }, { source }) => nameOf(key, source),
  selectorsOf: ({ value }) => [isFunctionValue(value) ? 'method' : 'property', 'member'],
  valueTextOf(property, { source }) {
    const value = valueOf(property)
    return !value || isFunctionValue(value) ? undefined : textOf(value, source)
  },
}
