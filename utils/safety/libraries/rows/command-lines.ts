// Command lines and their prompts.

import type { Row } from '../row.ts'

import { among } from '../keepers.ts'
import {
  areCittyArguments,
  isPositionalOption,
  isUnder,
  mayBePositional,
} from '../member-shapes.ts'
import { someValueCalls } from '../shapes.ts'
import { ALL_KEYS } from './common.ts'

const POSITIONS = 'they are the positions of the arguments'

const POSITIONALS = { stays: 'Positional arguments, among themselves', why: POSITIONS }

const CITTY = {
  ...POSITIONALS,
  in: ['object'],
  keep: among(mayBePositional),
  library: 'citty',
} satisfies Partial<Row>

export const COMMAND_LINES: Row[] = [
  {
    ...ALL_KEYS,
    library: 'oclif',
    path: /^args$/,
    place: '`args` whose values call `Args` from `@oclif/core`',
    when: someValueCalls(/^@oclif\/core\.Args\./),
    why: POSITIONS,
  },
  {
    ...ALL_KEYS,
    call: /^@clack\/prompts\.group$/,
    library: 'Clack',
    place: 'The first argument of `group` from `@clack/prompts`',
    why: 'the questions are asked in this order',
  },
  {
    ...CITTY,
    path: /^args$/,
    place: "`args` that go to citty, or of which one has `type: 'positional'`",
    when: areCittyArguments,
  },
  {
    ...CITTY,
    argument: 1,
    call: /^citty\.parseArgs$/,
    place: 'The second argument of `parseArgs` from `citty`',
  },
  {
    ...POSITIONALS,
    in: ['class'],
    keep: among(isPositionalOption),
    library: 'Clipanion',
    place:
      'Fields made by `Option.String` without the name of a flag, `Option.Rest` or `Option.Proxy`',
  },
  {
    ...POSITIONALS,
    in: ['class'],
    keep: among(isUnder(/(?:^|\.)args\.(?:spread|string)$/)),
    library: 'Adonis',
    place: 'Fields under `@args.string` or `@args.spread`',
  },
]
