// Command lines and their prompts.

import type { Row } from '../row.ts'

import { someValueCalls } from '../shapes.ts'
import { ALL_KEYS } from './common.ts'

export const COMMAND_LINES: Row[] = [
  {
    ...ALL_KEYS,
    library: 'oclif',
    path: /^args$/,
    place: '`args` whose values call `Args` from `@oclif/core`',
    when: someValueCalls(/^@oclif\/core\.Args\./),
    why: 'they are the positions of the arguments',
  },
  {
    ...ALL_KEYS,
    call: /^@clack\/prompts\.group$/,
    library: 'Clack',
    place: 'The first argument of `group` from `@clack/prompts`',
    why: 'the questions are asked in this order',
  },
]
