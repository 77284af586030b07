import type { Converted, Tool } from '../../tool.ts'
import type { Slot } from './groups.ts'

import { arrayOf, BOOLEAN, objectOf, STRING } from '../../../../utils/options/schema.ts'
import { locale } from '../shared/comparisons.ts'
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
  importOrderCaseSensitive?: boolean
  importOrderSafeSideEffects?: string[]
  importOrderTypeScriptVersion?: string
}

const TYPES = '<TYPES>'

/** TypeScript has `import { type A }` since 4.5. */
const HAS_INLINE_TYPES = /^(?:4\.[5-9]|[5-9]|\d\d)/

/** The tool puts `a2` before `a`. So does a sign after each name, as digits go before all signs. */
const CASE_SENSITIVE = {
  ...numbersFirst(false),
  nameReplacements: [{ pattern: '$', replacement: '!' }],
}

const isSeparator = (entry: string): boolean => entry.trim() === ''

function slotOf(entry: string): Slot {
  if (entry === TYPES) return { precedence: 2, selector: 'type' }
  if (entry.includes(TYPES))
    return slotFor(entry.replace(TYPES, ''), { precedence: 1, selector: 'type' })
  if (entry === BUILTINS) return { precedence: 3, selector: 'builtin' }
  return entry === THIRD_PARTY ? { precedence: 4 } : slotFor(entry, { precedence: 3 })
}

export default {
  convert([options = {}]: [Options?], { note }): Converted {
    const { importOrder = ['^[.]'], importOrderTypeScriptVersion = '' } = options
    note(REMOVAL_NOTE)
    const [first] = importOrder
    if (first === undefined) return {}

    const layout = { setsOffSideEffects: importOrder.some(isSeparator) }
    for (const sentence of commonNotes('prettier-ignore', layout)) note(sentence)
    if (
      HAS_INLINE_TYPES.test(importOrderTypeScriptVersion) ||
      importOrder.some(entry => entry.includes(TYPES))
    )
      note(
        '`type` is not moved into or out of braces: `import type { A }` and `import { type A }` stay as they are written.',
      )
    if (options.importOrderSafeSideEffects?.length)
      note(
        '`importOrderSafeSideEffects` is not carried over: every side-effect import stays in place.',
      )
    // This one is about the comments at the top of a file, and parts no groups.
    const hasLeadingGap = isSeparator(first)
    if (hasLeadingGap)
      note(
        "The leading `''` of `importOrder` is not carried over: no blank line is added below the comments at the top of a file.",
      )

    const comparison = options.importOrderCaseSensitive ? CASE_SENSITIVE : locale(true, 'en-u-kn')
    const order = including([BUILTINS, THIRD_PARTY], importOrder.slice(hasLeadingGap ? 1 : 0))
    return {
      'sort-imports': [
        {
          ...comparison,
          ...convertGroups(
            blocksOf(order, isSeparator).map(block => block.map(slotOf)),
            layout,
          ),
          mergeDuplicates: true,
          partitionByStatement: false,
        },
      ],
      'sort-named-imports': [{ ...comparison, groups: ['value-import', 'type-import'] }],
    }
  },
  ids: ['@ianvs/prettier-plugin-sort-imports'],
  isExternal: true,
  schemas: [
    objectOf({
      importOrder: arrayOf(STRING),
      importOrderCaseSensitive: BOOLEAN,
      importOrderParserPlugins: arrayOf(STRING),
      importOrderSafeSideEffects: arrayOf(STRING),
      importOrderTypeScriptVersion: STRING,
    }),
  ],
} satisfies Tool
