import type { ValuesOf } from '../../utils/options/option.ts'
import type { List, Sorter } from '../../utils/rule/index.ts'
import type { Node, Span } from '../../utils/source/ast.ts'
import type { DataCollection } from '../../utils/source/data/model.ts'

import { flag } from '../../utils/options/option.ts'
import { patternTest } from '../../utils/options/patterns.ts'
import { defineSortRule, markerOf, messageIds } from '../../utils/rule/index.ts'
import { dataOf } from '../../utils/source/data/data-file.ts'
import { keysTo } from '../../utils/source/data/model.ts'
import { asContainer, isPackageJson } from '../shared/data.ts'
import { dataEntries } from './entries.ts'

const options = {
  sortArrays: flag(false, 'Also sort the arrays of scalars that this options object is used for.'),
}

type Options = ValuesOf<typeof options>

const LOCK_FILE = /(?:-lock\.(?:json|yaml)|\.lock|(?:^|[/\\])npm-shrinkwrap\.json)$/

function sortData(_: Node, { sort, source }: Sorter<Options>): void {
  const data = LOCK_FILE.test(source.filename) ? undefined : dataOf(source)
  // Inner lists go first, as in a script.
  for (const collection of data?.collections.toReversed() ?? []) {
    if (
      collection.type === 'DataObject' ||
      collection.entries.every(({ scalar }) => scalar !== undefined)
    )
      sort(collection.entries, dataEntries, { container: asContainer(collection) })
  }
}

/** The option that a list would need to be checked. */
function missingOptionFor(list: List<Span, Options>): string | undefined {
  const {
    container,
    options: { sortArrays, useConfigurationIf },
    source,
  } = list
  // The rest of that file is for `sort-package-json`.
  if (isPackageJson(source) && !useConfigurationIf['pathMatchesPattern'])
    return 'pathMatchesPattern'
  return (container as Span).type === 'DataArray' && !sortArrays && !markerOf(list)
    ? 'sortArrays'
    : undefined
}

/** As eslint-plugin-jsonc and eslint-plugin-yml spell it: `themes["high-contrast"].layers[0]`. */
function pathOf(collection: DataCollection): string {
  const steps = keysTo(collection).map(key =>
    typeof key === 'string' && /^[A-Za-z_$][\w$]*$/.test(key)
      ? `.${key}`
      : `[${JSON.stringify(key)}]`,
  )
  return steps.join('').replace(/^\./, '')
}

export default defineSortRule({
  name: 'sort-data',
  description: 'Sort the keys of JSON and YAML files',
  conditions: {
    declarationCommentMatchesPattern: undefined,
    matchesAstSelector: undefined,
    pathMatchesPattern: patternTest<List>(
      'The path of the list matches, as in `themes["high-contrast"].layers[0]`. That of the root is empty.',
      ({ container }, matches) => matches(pathOf(container as Span as DataCollection)),
    ),
  },
  filters: { matchesAstSelector: undefined },
  isOptIn: true,
  lists: { Document: sortData, Program: sortData },
  messageIds: messageIds('Data'),
  modifiers: ['multiline'],
  options,
  selectors: ['property'],
  skips(list) {
    const detail = missingOptionFor(list)
    return detail ? { code: 'option', detail } : undefined
  },
})
