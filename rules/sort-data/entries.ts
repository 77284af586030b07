import type { Constraints, List, Placement, Reason } from '../../utils/rule/index.ts'
import type { DataEntry } from '../../utils/source/data/model.ts'

import { defineList } from '../../utils/rule/index.ts'
import { keepEqualKeys } from '../../utils/safety/keys.ts'
import { isMultiline } from '../../utils/source/ast.ts'
import { sizeOf } from '../../utils/source/source.ts'
import { isPackageJson, keepWhatIsRead, nameOfEntry, PACKAGE_SETS } from '../shared/data.ts'
import { constrainYaml, yamlSyntax } from './yaml.ts'

/** A glob or a regular expression. Of several, the first that fits often wins. */
const PATTERN = /^\^|\$$|[*\\]/

function placementOf({ hasSpecialKey, key }: DataEntry): Placement | undefined {
  if (hasSpecialKey) return { barrier: { code: 'special-key' } }
  const isPattern = typeof key === 'string' && PATTERN.test(key) && !/\s/.test(key)
  return isPattern ? { barrier: { code: 'first-match' } } : undefined
}

function reasonToKeepArray({ elements, source }: List<DataEntry>): Reason | undefined {
  const { parent, tag } = elements[0]!.entry.parent
  if (elements.some(({ name }) => name.startsWith('!'))) return { code: 'negated-pattern' }
  const isField = isPackageJson(source) && parent && !parent.parent.parent
  return tag || (isField && !PACKAGE_SETS.has(String(parent.key)))
    ? { code: 'ordered-data' }
    : undefined
}

function constrain(list: List<DataEntry>, constraints: Constraints): void {
  const { elements, source } = list
  const { tag, type } = elements[0]!.entry.parent
  const reason: Reason | undefined =
    type === 'DataArray'
      ? reasonToKeepArray(list)
      : tag?.endsWith('omap')
        ? { code: 'ordered-data' }
        : undefined
  if (reason) return constraints.freeze(reason)
  keepWhatIsRead(list, constraints)
  if (type === 'DataObject')
    for (const element of elements) keepEqualKeys(constraints, element, `key ${element.name}`)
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
