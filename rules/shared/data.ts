// What the rules for JSON and YAML have in common.

import type { Constraints, List } from '../../utils/rule/index.ts'
import type { Item } from '../../utils/safety/libraries/row.ts'
import type { Node, Span } from '../../utils/source/ast.ts'
import type { DataCollection, DataEntry } from '../../utils/source/data/model.ts'
import type { Source } from '../../utils/source/source.ts'

import { keepLibraryOrder } from '../../utils/safety/libraries/keep-library-order.ts'
import { PACKAGE_JSON } from '../../utils/source/data/data-file.ts'
import { keysTo } from '../../utils/source/data/model.ts'

/** A collection is no node of the linter's tree, but has all that the pipeline asks of a container. */
export function asContainer(collection: DataCollection): Node {
  return collection as Span as Node
}

export function isPackageJson({ filename }: Source): boolean {
  return PACKAGE_JSON.test(filename)
}

export function nameOfEntry({ key, scalar = '' }: DataEntry): string {
  return typeof key === 'string' ? key : scalar
}

export function isCommentKey({ key }: DataEntry): boolean {
  return typeof key === 'string' && key.startsWith('//')
}

/** JSON has no comments, so a key such as `//` stands in for one. With no key below, it stays last. */
export function keepCommentKeys({ elements }: List<DataEntry>, constraints: Constraints): void {
  for (const element of elements) {
    if (!isCommentKey(element.entry)) continue
    if (element === elements.at(-1)) constraints.pin(element, { code: 'comment-key' })
    else constraints.keepAdjacent(element, { code: 'comment-key' })
  }
}

/** The fields of `package.json` whose arrays are sets. Any other may list steps, preferences or people by rank. */
export const PACKAGE_SETS = new Set([
  'activationEvents',
  'bundledDependencies',
  'bundleDependencies',
  'categories',
  'cpu',
  'eslintIgnore',
  'extensionDependencies',
  'extensionPack',
  'files',
  'keywords',
  'libc',
  'os',
  'sideEffects',
  'trustedDependencies',
])

/** The table of libraries knows an object by the last few keys that lead to it. */
const MOST_KEYS_IN_PATH = 8
const DEEPEST_VALUE = 4

/** A value as a script would have it, for the libraries that are recognised by values. */
function nodeFor({ scalar, value }: DataEntry, depth = DEEPEST_VALUE): Node {
  if (value?.type !== 'DataObject' || depth === 0) return { type: 'Literal', value: scalar } as Node
  const properties = value.entries.map(entry => ({
    key: { type: 'Literal', value: entry.key },
    type: 'Property',
    value: nodeFor(entry, depth - 1),
  }))
  return { properties, type: 'ObjectExpression' } as Node
}

export function keepLibraryOrderInData(
  { elements }: List<DataEntry>,
  constraints: Constraints,
): void {
  const { parent: collection } = elements[0]!.entry
  const path = keysTo(collection).map(String)
  const items = elements.map((element): Item => ({
    element,
    key: element.name,
    get value() {
      return nodeFor(element.entry)
    },
  }))
  keepLibraryOrder('data', items, constraints, [{ path }])
  if (collection.type === 'DataArray') return
  const tail = path.slice(-MOST_KEYS_IN_PATH)
  keepLibraryOrder(
    'object',
    items,
    constraints,
    tail.map((_, start) => ({ path: tail.slice(start) })),
  )
}
