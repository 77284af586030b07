import type { Tool } from '../../tool.ts'
import type { Slot } from './groups.ts'

import {
  arrayOf,
  BOOLEAN,
  either,
  objectOf,
  STRING,
  words,
} from '../../../../utils/options/schema.ts'
import {
  blocksOf,
  BUILTINS,
  commonNotes,
  including,
  numbersFirst,
  REMOVAL_NOTE,
  THIRD_PARTY,
} from './common.ts'
import { convertGroups, slotFor } from './groups.ts'

interface Options {
  importOrder?: string[]
  importOrderCaseInsensitive?: boolean
  importOrderExclude?: string[]
  importOrderGroupNamespaceSpecifiers?: boolean
  importOrderSeparation?: boolean
  importOrderSideEffects?: boolean
  importOrderSortByLength?: 'asc' | 'desc' | null
  importOrderSortSpecifiers?: boolean
}

const SEPARATOR = '<SEPARATOR>'
const TYPES = '<TS_TYPES>'

function slotOf(entry: string): Slot {
  if (entry === BUILTINS) return { precedence: 1, selector: 'builtin' }
  if (entry.startsWith(TYPES))
    return slotFor(entry.slice(TYPES.length), { precedence: 2, selector: 'type' })
  if (entry === '<THIRD_PARTY_TS_TYPES>') return { precedence: 4, selector: 'type' }
  return entry === THIRD_PARTY ? { precedence: 5 } : slotFor(entry, { precedence: 3 })
}

function blocksIn({ importOrder = [], importOrderSeparation }: Options): string[][] {
  const blocks = blocksOf(including([THIRD_PARTY], importOrder), entry => entry === SEPARATOR)
  if (!importOrderSeparation) return [blocks.flat()]
  return importOrder.includes(SEPARATOR) ? blocks : blocks.flat().map(entry => [entry])
}

export default {
  convert([options = {}]: [Options?], { note }) {
    const { importOrderSeparation = false, importOrderSideEffects = true } = options
    const layout = {
      namespacesFirst: options.importOrderGroupNamespaceSpecifiers,
      setsOffSideEffects: importOrderSeparation && !importOrderSideEffects,
    }
    note(REMOVAL_NOTE)
    for (const sentence of commonNotes('sort-imports-ignore', layout)) note(sentence)
    if (importOrderSideEffects) {
      note(
        '`importOrderSideEffects` is not carried over: sorting side-effect imports can move a polyfill below its users.',
      )
    }
    if (options.importOrderSortByLength)
      note('`importOrderSortByLength` is not carried over: imports are sorted by their paths.')
    if (options.importOrderExclude?.length)
      note('`importOrderExclude` is not carried over: list those files in `ignores` of this entry.')

    const comparison = numbersFirst(options.importOrderCaseInsensitive ?? false)
    const blocks = blocksIn(options).map(block => block.map(slotOf))
    return {
      'sort-imports': [
        {
          ...comparison,
          ...convertGroups(blocks, layout),
          partitionByStatement: false,
        },
      ],
      ...(options.importOrderSortSpecifiers && { 'sort-named-imports': [comparison] }),
    }
  },
  ids: ['@trivago/prettier-plugin-sort-imports'],
  isExternal: true,
  schemas: [
    objectOf({
      importOrder: arrayOf(STRING),
      importOrderCaseInsensitive: BOOLEAN,
      importOrderExclude: arrayOf(STRING),
      importOrderGroupNamespaceSpecifiers: BOOLEAN,
      importOrderImportAttributesKeyword: STRING,
      importOrderParserPlugins: arrayOf(STRING),
      importOrderSeparation: BOOLEAN,
      importOrderSideEffects: BOOLEAN,
      importOrderSortByLength: either(words('asc', 'desc'), { type: 'null' }),
      importOrderSortSpecifiers: BOOLEAN,
    }),
  ],
} satisfies Tool
