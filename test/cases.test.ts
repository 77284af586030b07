import { describe } from 'vitest'

import conventions from './cases/conventions.json' with { type: 'json' }
import engine from './cases/engine.json' with { type: 'json' }
import harm from './cases/harm.json' with { type: 'json' }
import libraries from './cases/libraries.json' with { type: 'json' }
import logicalOrder from './cases/logical-order.json' with { type: 'json' }
import markers from './cases/markers.json' with { type: 'json' }
import observed from './cases/observed.json' with { type: 'json' }
import reported from './cases/reported.json' with { type: 'json' }
import safety from './cases/safety.json' with { type: 'json' }
import strict from './cases/strict.json' with { type: 'json' }
import v4Options from './cases/v4-options.json' with { type: 'json' }
import { runCases } from './support/cases.ts'

describe('v4 option spellings', () => runCases(v4Options))
describe('what a fix may never change', () => runCases(safety))
describe('errors that users of sorting tools meet', () => runCases(reported))
describe('conventions', () => runCases(conventions))
describe('logical order', () => runCases(logicalOrder))
describe('order that the file or a library looks at', () => runCases(observed))
describe('comments, directives and exemptions', () => runCases(harm))
describe('marker comments', () => runCases(markers))
describe('hidden state, regions and comments on order', () => runCases(engine))
describe('strict safety', () => runCases(strict))
describe('order that a library reads', () => runCases(libraries))
