import { describe } from 'vitest'

import reported from '../cases/reported.json' with { type: 'json' }
import safety from '../cases/safety.json' with { type: 'json' }
import { runCases } from '../support/cases.ts'

describe('fixes that keep a program working', () => runCases(safety))
describe('reported faults', () => runCases(reported))
