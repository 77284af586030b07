// Grammars, binary layouts, tables and other things that are read in turn.

import type { Row } from '../row.ts'

import { hasBorshType, hasTokensBesidePrism, isGrammar, isMethodOf } from '../format-shapes.ts'
import { ALL_KEYS, FIRST_WINS } from './common.ts'

const STRUCT = { ...ALL_KEYS, why: 'the fields lie in the bytes in this order' }
const TABLE = { ...ALL_KEYS, why: 'the keys are the columns of the table' }
const XML = {
  ...ALL_KEYS,
  path: /^/,
  stays: 'All keys, and all inside',
  why: 'the elements are written in this order',
}
const PRISM = { ...ALL_KEYS, library: 'Prism', why: FIRST_WINS }

/** The path of an item of an array. */
const ITEM = /^(?:\d+|\[…\])$/
const CSV_STRINGIFY =
  /^csv-stringify(?:\/[\w/]+)?(?:\.stringify|\.Stringifier)?$|^csv(?:\/[\w/]+)?\.stringify$/

export const FORMATS: Row[] = [
  {
    ...ALL_KEYS,
    call: /^async[./](?:parallelLimit|series)$/,
    library: 'async',
    place: 'The first argument of `series` or `parallelLimit` from `async`',
    why: 'the tasks run in this order',
  },
  {
    ...ALL_KEYS,
    call: /^moo\.compile$/,
    library: 'moo',
    place: 'The argument of `compile` from `moo`',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    call: /^moo\.states$/,
    library: 'moo',
    path: /^[^/]*$/,
    place: 'The argument of `states` from `moo`, and each state',
    why: FIRST_WINS,
  },
  {
    ...ALL_KEYS,
    call: /^globalThis\.grammar$/,
    library: 'tree-sitter',
    path: /^rules$/,
    place: '`rules` in the argument of the global `grammar`',
    why: 'the first rule is the start, and earlier tokens win',
  },
  {
    ...PRISM,
    path: /^languages\/[^/]+(?:\/rest)?$|^inside(?:\/rest)?$/,
    place: 'A grammar under `languages` or `inside`, if it has patterns or the file uses Prism',
    when: isGrammar,
  },
  {
    ...PRISM,
    argument: 'any',
    call: /\.languages\.(?:extend|insertBefore)$|^(?:globalThis\.Prism|prismjs\b.*|prism-react-renderer\.Prism)\.(?:highlight|tokenize)$/,
    path: /^(?:rest)?$/,
    place:
      'What is given to `languages.extend`, `languages.insertBefore`, `highlight` or `tokenize`',
  },
  {
    ...PRISM,
    place: 'Any other object of patterns in a file that uses `languages` of Prism',
    when: hasTokensBesidePrism,
  },
  {
    ...ALL_KEYS,
    call: /^effect[./]Effect\.all$/,
    library: 'Effect',
    place: 'The first argument of `Effect.all`',
    why: 'the effects run in this order',
  },
  {
    ...STRUCT,
    argument: 'any',
    call: /^restructure\.(?:Versioned)?Struct$/,
    library: 'restructure',
    path: /^[^/]*$/,
    place: 'The fields of a `Struct`, and of each version of a `VersionedStruct`',
  },
  {
    ...STRUCT,
    argument: 'any',
    call: /^borsh\.(?:de)?serialize$/,
    library: 'borsh',
    path: /(?:^|\/)struct$/,
    place: '`struct` in a schema that is given to `serialize` or `deserialize`',
  },
  {
    ...STRUCT,
    library: 'borsh',
    path: /^struct$/,
    place: "Any `struct` with a type such as `'u8'`",
    when: hasBorshType,
  },
  {
    ...STRUCT,
    argument: 'any',
    call: /^koffi(?:\/indirect)?\.(?:pack|struct)$/,
    library: 'koffi',
    place: 'The fields given to `struct` or `pack`',
  },
  {
    ...STRUCT,
    call: /^typegpu(?:\/data|\.d)\.(?:un)?struct$/,
    library: 'TypeGPU',
    place: 'The argument of `struct` or `unstruct`',
  },
  {
    ...TABLE,
    call: /(?:^papaparse|\bPapa)\.unparse$/,
    library: 'Papa Parse',
    path: /^(?:data\/)?(?:\d+|\[…\])$/,
    place: 'The rows given to `unparse`',
  },
  {
    ...TABLE,
    argument: 'any',
    call: /\.(?:json_to_sheet|sheet_add_json)$/,
    library: 'SheetJS',
    path: ITEM,
    place: 'The rows given to `json_to_sheet` or `sheet_add_json`',
  },
  {
    ...TABLE,
    argument: 'any',
    call: CSV_STRINGIFY,
    library: 'csv-stringify',
    path: /^(?:\d+|\[…\]|columns)$/,
    place: 'The rows given to `stringify`, and `columns`',
  },
  {
    ...TABLE,
    call: /\.write$/,
    library: 'csv-stringify',
    place: 'A row that is written to its stream',
    when: isMethodOf(CSV_STRINGIFY, { file: /['"]csv-stringify/, name: /stringifier/i }),
  },
  { ...XML, call: /\.buildObject$/, library: 'xml2js', place: 'The argument of `.buildObject`' },
  {
    ...XML,
    call: /\.build$/,
    library: 'fast-xml-parser',
    place: 'The argument of `.build` of an `XMLBuilder`',
    when: isMethodOf(/^fast-xml-builder$|\.XMLBuilder$/, { file: /\bXMLBuilder\b/, name: /xml/i }),
  },
]
