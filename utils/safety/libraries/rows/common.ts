import type { Row } from '../row.ts'

import { all } from '../keepers.ts'

export const FIRST_WINS = 'the first that fits wins'

export const ALL_KEYS = { in: ['object'], keep: all, stays: 'All keys' } satisfies Partial<Row>
