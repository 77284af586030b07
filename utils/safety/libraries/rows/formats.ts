// Grammars, binary layouts, tables and other things that are read in turn.

import type { Row } from '../row.ts'

import { ALL_KEYS, FIRST_WINS } from './common.ts'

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
]
