import type { Graph } from '../../utils/base/graph.ts'
import type { List } from '../../utils/rule/index.ts'
import type { Options } from './options.ts'
import type { Import } from './statements.ts'

import { skipping } from '../../utils/analysis/effects/skips.ts'
import { defineList } from '../../utils/rule/index.ts'
import { findDependencies } from '../../utils/safety/dependencies.ts'
import { keepEvaluationOrder } from '../../utils/safety/evaluation-order.ts'
import { keepLibraryOrder } from '../../utils/safety/libraries/keep-library-order.ts'
import { itemByName } from '../../utils/safety/libraries/row.ts'
import { keepLoadOrder } from '../../utils/safety/load-order.ts'
import { nameOf } from '../../utils/source/names.ts'
import { sizeOf } from '../../utils/source/source.ts'
import { areInterleaved } from '../shared/interleaved-lists.ts'
import { continuesExpression, withoutFollowersSemicolon } from '../shared/semicolons.ts'
import { isStyle, selectorsOf } from './selectors.ts'
import {
  aliasTargetOf,
  firstSpecifierOf,
  isSideEffectImport,
  localsOf,
  modifiersOf,
  pathOf,
} from './statements.ts'

/** What an import that exceeds `maxLineLength` measures besides its path. */
const WRAPPED_IMPORT_SIZE = 10

/** An alias depends on the import that binds its leftmost name. */
function dependenciesOf(list: List<Import, Options>): Graph | undefined {
  if (!list.elements.some(({ entry }) => aliasTargetOf(entry))) return undefined
  const isBySpelling = !list.options.useExperimentalDependencyDetection
  return findDependencies(list, {
    codeOf: node =>
      [aliasTargetOf(node)].filter(target => !isBySpelling || target?.type === 'TSQualifiedName'),
    namesOf(node) {
      if (node.type !== 'ImportDeclaration')
        return node.type === 'VariableDeclaration' ? [] : [node.id.name]
      if (!isBySpelling) return localsOf(node).map(({ name }) => name)
      return node.specifiers.map(each =>
        nameOf('imported' in each ? each.imported : each.local, list.source),
      )
    },
    skipsIn: () => skipping('TSQualifiedName.right'),
  })
}

export function isBarrier(
  node: Import,
  {
    options: { released = [], sortSideEffects },
    source,
  }: Pick<List<Import, Options>, 'options' | 'source'>,
): boolean {
  if (sortSideEffects || !isSideEffectImport(node, source)) return false
  return !released.some(selector => selector === 'side-effect' || isStyle(pathOf(node, source)))
}

function lineLengthOf(
  node: Import,
  { options: { maxLineLength = Infinity }, source }: List<Import, Options>,
): number {
  const size = sizeOf(node, source)
  const isWrapped =
    size > maxLineLength && node.type === 'ImportDeclaration' && node.specifiers.length > 1
  return isWrapped ? node.source.value.length + WRAPPED_IMPORT_SIZE : size
}

export const imports = defineList<Import, Options>({
  constrain(list, constraints) {
    keepLibraryOrder('imports', list.elements.map(itemByName), constraints)
    keepLoadOrder(list, constraints)
    if (list.elements.every(({ entry }) => entry.type === 'ImportDeclaration')) return
    keepEvaluationOrder(list, constraints, node => ({
      code: node.type === 'ImportDeclaration' ? [] : [node],
      declares: localsOf(node),
    }))
  },
  dependenciesOf,
  modifiersOf: (node, { source }) => modifiersOf(node, source),
  nameOf: (node, { source }) => pathOf(node, source),
  placementOf: (node, list) =>
    isBarrier(node, list) ? { barrier: { code: 'side-effect-import' } } : undefined,
  selectorsOf,
  sortKeyOf(node, list, by) {
    if (by === 'line-length') return lineLengthOf(node, list)
    return by === 'specifier' ? firstSpecifierOf(node, list.source) : undefined
  },
  syntax: {
    needsSemicolon: ({ type }, follower) =>
      follower.isOnSameLine || (type === 'VariableDeclaration' && continuesExpression(follower)),
    partsOf: (statement, source) => [withoutFollowersSemicolon(statement, source)],
    yieldsGap: areInterleaved,
  },
})
