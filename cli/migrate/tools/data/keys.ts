import type { Conversion, Converted, RuleOptions, Tool } from '../../tool.ts'
import type { KeyComparison } from '../shared/key-order.ts'
import type { Comparison, Item } from './order.ts'

import { arrayOf, STRING, words } from '../../../../utils/options/schema.ts'
import { isRecord } from '../../../../utils/options/validate.ts'
import { KEY_COMPARISON, KEY_SCOPE, keyOrder, keySchemas } from '../shared/key-order.ts'
import { optionsForOrder } from './order.ts'
import { byPath, pathSchema } from './paths.ts'

interface Scope {
  allowLineSeparatedGroups?: boolean
  minKeys?: number
}

interface AtPath extends Scope {
  hasProperties?: string[]
  order: Comparison | Item[]
  pathPattern: string
}

type Everywhere = [string?, (KeyComparison & Scope)?]

const AT_PATH = pathSchema(
  'keyPattern',
  { ...KEY_COMPARISON, type: words('asc', 'desc', 'ignore') },
  { ...KEY_SCOPE, hasProperties: arrayOf(STRING) },
)

const KEPT_NOTE =
  'Lock files are not checked, and keys whose order a tool reads, such as those of `exports`, keep it.'

function scopeOf({ allowLineSeparatedGroups, minKeys }: Scope): RuleOptions {
  return { minElements: minKeys, partitionByNewLine: allowLineSeparatedGroups }
}

function convertEverywhere([order, options = {}]: Everywhere, { id, note }: Conversion): Converted {
  note(KEPT_NOTE)
  if (id !== 'yml/sort-keys') note('package.json is not checked: turn on `sort-package-json`.')
  return { 'sort-data': [{ ...keyOrder(order, options), ...scopeOf(options) }] }
}

function convertPaths(given: AtPath[], { note }: Conversion): Converted {
  note(KEPT_NOTE)
  if (given.slice(0, -1).some(({ minKeys = 2 }) => minKeys > 2))
    note('An object with fewer keys than "minKeys" is not passed on to later options.')
  return byPath(given, each => {
    if (!each.hasProperties?.length)
      return { ...optionsForOrder(each.order, note), ...scopeOf(each) }
    note(
      `"hasProperties" is not carried over: no object at ${JSON.stringify(each.pathPattern)} is sorted, unless earlier options pick it.`,
    )
    return { type: 'unsorted' }
  })
}

export default [
  {
    convert: (options: AtPath[] | Everywhere, conversion) =>
      isRecord(options[0])
        ? convertPaths(options as AtPath[], conversion)
        : convertEverywhere(options as Everywhere, conversion),
    ids: ['jsonc/sort-keys', 'yml/sort-keys'],
    schemas: options => (isRecord(options[0]) ? options.map(() => AT_PATH) : keySchemas(KEY_SCOPE)),
  },
  { convert: convertEverywhere, ids: ['json/sort-keys'], schemas: keySchemas(KEY_SCOPE) },
] satisfies Tool[]
