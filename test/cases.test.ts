import { describe } from 'vitest'

import olderOptions from './cases/older-options.json' with { type: 'json' }
import { runCases } from './support/cases.ts'

describe('older option spellings', () => runCases(olderOptions))
