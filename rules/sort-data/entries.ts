import type { Constraints, List, Placement, Reason } from '../../utils/rule/index.ts'
import type { DataCollection, DataEntry } from '../../utils/source/data/model.ts'

import { defineList } from '../../utils/rule/index.ts'
import { keepEqualKeys } from '../../utils/safety/keys.ts'
import { isMultiline } from '../../utils/source/ast.ts'
import { keysTo } from '../../utils/source/data/model.ts'
import { sizeOf } from '../../utils/source/source.ts'
import {
  isCommentKey,
  isPackageJson,
  keepCommentKeys,
  keepLibraryOrderInData,
  nameOfEntry,
  PACKAGE_SETS,
} from '../shared/data.ts'
import { constrainYaml, yamlSyntax } from './yaml.ts'

/** A glob or a regular expression. Of several, the first that fits often wins. */
const PATTERN = /^\^|\$$|[*\\]/

function placementOf({ hasSpecialKey, key }: DataEntry): Placement | undefined {
  if (hasSpecialKey) return { barrier: { code: 'special-key' } }
  const isPattern = typeof key === 'string' && PATTERN.test(key) && !/\s/.test(key)
  return isPattern ? { barrier: { code: 'first-match' } } : undefined
}

/** Steps, preferences or people by rank. Two fields hold such arrays further down too. */
function isRankedInPackage(array: DataCollection): boolean {
  const [field, ...rest] = keysTo(array).map(String)
  return rest.length === 0
    ? !PACKAGE_SETS.has(field!)
    : field === 'browserslist' || field === 'workspaces'
}

function reasonToKeepAll({ elements, source }: List<DataEntry>): Reason | undefined {
  const { parent: collection } = elements[0]!.entry
  const { tag, type } = collection
  if (type === 'DataObject') return tag?.endsWith('omap') ? { code: 'ordered-data' } : undefined
  if (elements.some(({ name }) => name.startsWith('!'))) return { code: 'negated-pattern' }
  const isOrdered = tag || (isPackageJson(source) && isRankedInPackage(collection))
  return isOrdered ? { code: 'ordered-data' } : undefined
}

function constrain(list: List<DataEntry>, constraints: Constraints): void {
  const { elements, source } = list
  const reason = reasonToKeepAll(list)
  if (reason) return constraints.freeze(reason)
  keepLibraryOrderInData(list, constraints)
  keepCommentKeys(list, constraints)
  if (elements[0]!.entry.parent.type === 'DataObject')
    for (const element of elements)
      if (!isCommentKey(element.entry)) keepEqualKeys(constraints, element, `key ${element.name}`)
  if (source.language.tree === 'yaml') constrainYaml(list, constraints)
}

export const dataEntries = defineList<DataEntry>({
  constrain,
  modifiersOf: entry => (isMultiline(entry) ? ['multiline'] : []),
  nameOf: nameOfEntry,
  placementOf,
  selectorsOf: () => ['property'],
  sortKeyOf: ({ written }, { source }, by) =>
    by === 'line-length' ? sizeOf(written, source) : undefined,
  syntax: yamlSyntax,
})
