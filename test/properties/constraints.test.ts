import { Linter } from 'eslint'
import fc from 'fast-check'
import { expect, it } from 'vitest'

import { dependencyOptions } from '../../rules/shared/options.ts'
import { defineList, defineSortRule, messageIdsWithDependencies } from '../../utils/rule/index.ts'
import { fix, lint } from '../support/lint.ts'
import { SCALE } from './scale.ts'

const NAMES = [...'abcdef']
const name = fc.constantFrom(...NAMES)
const names = fc.shuffledSubarray(NAMES, { minLength: NAMES.length })
const pair = fc.shuffledSubarray(NAMES, { maxLength: 2, minLength: 2 })
const constraint = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('keepBefore'), pair), weight: 4 },
  { arbitrary: fc.tuple(fc.constantFrom('reads', 'writes'), fc.tuple(name)), weight: 3 },
  {
    arbitrary: fc.tuple(
      fc.constantFrom('barrier', 'keepAdjacent', 'pin', 'pin', 'splitBefore'),
      fc.tuple(name),
    ),
    weight: 3,
  },
)

/** A rule for arrays of names, whose constraints and dependencies the test sets. */
let given
const reason = { code: 'strict' }
const kind = defineList({
  constrain({ elements }, constraints) {
    given.collected = constraints
    for (const [type, about] of given.constraints) {
      const targets = elements.filter(element => about.includes(element.name))
      if (type === 'reads') constraints.conflict('state', targets[0], reason, type)
      else if (type === 'writes') constraints.conflict('state', targets[0], reason)
      else if (type === 'keepAdjacent' && targets[0] === elements.at(-1)) continue
      else constraints[type](...targets, reason)
    }
  },
  dependenciesOf: ({ elements }) =>
    elements.map(user =>
      elements
        .filter(needed => given.uses.some(([a, b]) => a === user.name && b === needed.name))
        .map(({ index }) => index),
    ),
  nameOf: node => node.name,
})
const rule = defineSortRule({
  name: 'names',
  description: 'Sort names',
  lists: { ArrayExpression: (node, { sort }) => sort(node.elements, kind) },
  messageIds: messageIdsWithDependencies('Names'),
  options: dependencyOptions,
})
const linter = new Linter()
const plugins = { test: { rules: { names: rule } } }

it(
  'no constraint adds a report, and one fix leaves none',
  () => {
    let changed = 0
    const input = fc.record({
      added: fc.array(constraint, { maxLength: 4, minLength: 4 }),
      constraints: fc.array(constraint, { maxLength: 6 }),
      hoistDependencies: fc.constantFrom(true, true, false),
      order: names,
      uses: fc.array(pair, { maxLength: 3 }),
    })
    fc.assert(
      fc.property(input, ({ added, constraints, hoistDependencies, order, uses }) => {
        const config = { plugins, rules: { 'test/names': ['error', { hoistDependencies }] } }
        given = { constraints: [...constraints], uses }
        const { fixed, messages, output } = linter.verifyAndFix(`[${order}]`, config)
        expect(messages).toEqual([])
        if (fixed) changed++
        // Where the search gave up on keeping neighbours together, one more constraint may help it.
        if (given.collected?.isFrozen) return
        for (const each of added) {
          given.constraints.push(each)
          expect(linter.verify(output, config)).toEqual([])
        }
      }),
      { numRuns: 300 * SCALE, seed: 1 },
    )
    expect(changed).toBeGreaterThan(150 * SCALE)
  },
  30_000 * SCALE,
)

const VALUES = ['1', 'p', 'p++', 'z', 'z++', 'f()', 'f(z)']
const HEAD = "import { f } from 'f'\nlet p = 0, z = 0\n"
it.each([
  ['sort-objects', VALUES, items => `use({ ${items.map(item => item.join(': '))} })`],
  [
    'sort-classes',
    [...VALUES, 'this.a', 'this.c', 'this.f', 'f(this)'],
    items => `class C { ${items.map(item => item.join(' = ')).join('; ')} }`,
  ],
])(
  '%s: strict safety accepts what the default has fixed',
  (ruleName, values, print) => {
    const allValues = fc.array(fc.constantFrom(...values), { maxLength: 6, minLength: 6 })
    fc.assert(
      fc.property(names, allValues, (keys, chosen) => {
        const code = HEAD + print(keys.map((key, index) => [key, chosen[index]]))
        const setup = { parser: 'espree', rules: { [ruleName]: [] } }
        const { left, output } = fix(code, setup)
        expect(left).toEqual([])
        expect(lint(output, { ...setup, settings: { safety: 'strict' } })).toEqual([])
      }),
      { numRuns: 150 * SCALE, seed: 1 },
    )
  },
  30_000 * SCALE,
)
