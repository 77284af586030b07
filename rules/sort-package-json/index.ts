import type { ValuesOf } from '../../utils/options/option.ts'
import type { Sorter } from '../../utils/rule/index.ts'
import type { Node } from '../../utils/source/ast.ts'
import type { DataCollection } from '../../utils/source/data/model.ts'

import { compareUnits } from '../../utils/base/compare-units.ts'
import { flag, option } from '../../utils/options/option.ts'
import { arrayOf, STRING } from '../../utils/options/schema.ts'
import { GROUPING_OPTIONS } from '../../utils/options/shared/index.ts'
import { defineSortRule } from '../../utils/rule/index.ts'
import { dataOf } from '../../utils/source/data/data-file.ts'
import { asContainer, isPackageJson, PACKAGE_SETS } from '../shared/data.ts'
import { dependencies, dependenciesByCodeUnit, fields, MAPS, strings } from './lists.ts'
import { evidenceOfCodeUnitOrder } from './package-manager.ts'

const options = {
  ignoreKeys: option<string[]>(
    arrayOf(STRING),
    [],
    'The top-level fields whose values are not sorted.',
  ),
  sortFields: flag(true, 'Also sort the top-level fields, and the arrays in them that are sets.'),
}

type PackageSorter = Sorter<ValuesOf<typeof options>>

/** Checks the list without reporting. */
function isInNpmOrder(list: DataCollection, { sort }: PackageSorter): boolean {
  let isInOrder = true
  sort(list.entries, dependencies, {
    container: asContainer(list),
    problemsOf(_, { fixPositions }) {
      isInOrder = fixPositions.every((position, index) => position === index)
      return []
    },
  })
  return isInOrder
}

function sortDependencies(list: DataCollection, sorter: PackageSorter): void {
  const evidence = evidenceOfCodeUnitOrder(sorter.source)
  // A lock file may be left over from another package manager, so npm's order passes too.
  if (evidence === 'lock file' && isInNpmOrder(list, sorter)) return
  const kind = evidence === 'none' ? dependencies : dependenciesByCodeUnit
  sorter.sort(list.entries, kind, { container: asContainer(list) })
}

function sortPackage(_: Node, sorter: PackageSorter): void {
  const {
    options: { ignoreKeys, sortFields },
    sort,
    source,
  } = sorter
  // With comments, it is no `package.json` that npm would read.
  const root =
    isPackageJson(source) && source.comments.length === 0
      ? dataOf(source)?.collections[0]
      : undefined
  if (root?.type !== 'DataObject') return
  for (const { key, value } of root.entries) {
    if (!value || ignoreKeys.includes(String(key))) continue
    const isSet =
      sortFields &&
      PACKAGE_SETS.has(String(key)) &&
      value.entries.every(({ range }) => /["']/.test(source.text[range[0]]!))
    const kind = value.type === 'DataObject' ? MAPS.get(String(key)) : isSet && strings
    if (kind === dependencies) sortDependencies(value, sorter)
    else if (kind) sort(value.entries, kind, { container: asContainer(value) })
  }
  if (sortFields) sort(root.entries, fields, { container: asContainer(root) })
}

export default defineSortRule({
  name: 'sort-package-json',
  description: 'Sort the fields and dependencies of `package.json`',
  defaults: { type: 'npm' },
  isOptIn: true,
  lists: { Document: sortPackage, Program: sortPackage },
  messageIds: { order: 'unexpectedPackageJsonOrder' },
  options,
  sortTypes: {
    npm({ name, list }, other) {
      // Unlike `alphabetical`, npm minds whitespace.
      return list.kind === dependenciesByCodeUnit
        ? compareUnits(name, other.name)
        : name.localeCompare(other.name, 'en')
    },
  },
  takesOneOptionsObject: true,
  without: [
    ...GROUPING_OPTIONS,
    'alphabet',
    'fallbackSort',
    'ignoreCase',
    'locales',
    'nameReplacements',
    'numeric',
    'order',
    'pathSegments',
    'specialCharacters',
    'type',
  ],
})
