import { Linter } from 'eslint'
import fc from 'fast-check'
import { expect, it, onTestFinished } from 'vitest'

import { dependencyOptions } from '../../rules/shared/options.ts'
import { TABLE } from '../../utils/list/conventions/table.ts'
import { defineList, defineSortRule, messageIdsWithDependencies } from '../../utils/rule/index.ts'
import { SCALE } from './scale.ts'

const POOLS = [
  'id x y width height min max age zone',
  'name value onChange label description r g b a',
  'xs sm md lg xl',
].map(pool => pool.split(' '))

/** A rule for arrays of names, whose constraints and dependencies the test sets. */
let given
const reason = { code: 'strict' }
const kind = defineList({
  constrain({ elements }, constraints) {
    for (const [type, about] of given.constraints) {
      const targets = elements.filter(element => about.includes(element.name))
      if (type === 'reads') constraints.conflict('state', targets[0], reason, type)
      else if (type === 'writes') constraints.conflict('state', targets[0], reason)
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

const inputs = fc
  .constantFrom(...POOLS)
  .chain(pool => fc.shuffledSubarray(pool, { minLength: 4 }))
  .chain(names => {
    const some = length => fc.shuffledSubarray(names, { maxLength: length, minLength: length })
    const constraint = fc.oneof(
      fc.tuple(fc.constant('keepBefore'), some(2)),
      fc.tuple(fc.constantFrom('reads', 'writes'), some(1)),
      fc.tuple(fc.constantFrom('reads', 'reads', 'barrier', 'pin', 'splitBefore'), some(1)),
    )
    const options = {
      customGroups: some(2).map(own => [
        { elementNamePattern: `^(${own.join('|')})$`, groupName: 'own' },
      ]),
      groups: fc.constantFrom([['own', 'unknown']], ['own', 'unknown'], ['unknown', 'own']),
      hoistDependencies: fc.constantFrom(true, true, false),
      order: fc.constantFrom('asc', 'desc'),
      sequences: fc.array(some(4), { maxLength: 1 }),
      type: fc.constantFrom('natural', 'natural', 'line-length'),
    }
    return fc.record({
      added: constraint,
      constraints: fc.array(constraint, { maxLength: 5 }),
      divider: fc.nat(20),
      names: fc.constant(names),
      options: fc.record(options),
      row: some(3),
      uses: fc.oneof(fc.constant([]), fc.array(some(2), { maxLength: 2 })),
    })
  })

function check(property) {
  fc.assert(
    fc.property(inputs, input => {
      given = input
      const configs = [false, true].map(conventions => ({
        plugins,
        rules: { 'test/names': ['error', { ...input.options, conventions }] },
      }))
      property(`[${input.names.toSpliced(input.divider, 0, '...rest')}]`, ...configs)
    }),
    { numRuns: 200 * SCALE, seed: 1 },
  )
}

const TIMEOUT = 30_000 * SCALE

it(
  'turning conventions on adds no report',
  () => {
    let spared = 0
    check((code, off, on) => {
      const { output } = linter.verifyAndFix(code, off)
      expect(linter.verify(output, on)).toEqual([])
      if (linter.verify(linter.verifyAndFix(code, on).output, off).length > 0) spared++
    })
    expect(spared).toBeGreaterThan(30 * SCALE)
  },
  TIMEOUT,
)

it(
  'one fix keeps the constraints and leaves no report, even under a further one',
  () => {
    check((code, _, on) => {
      const { messages, output } = linter.verifyAndFix(code, on)
      expect(messages).toEqual([])
      const [before, after] = [code, output].map(text => text.slice(1, -1).split(','))
      const users = type => given.constraints.filter(each => each[0] === type).map(each => each[1])
      const conflicts = users('writes').flatMap(([writer]) =>
        [...users('reads'), ...users('writes')].map(([other]) => [writer, other]),
      )
      for (const [a, b] of [...users('keepBefore'), ...conflicts])
        expect(after.indexOf(a) < after.indexOf(b)).toBe(before.indexOf(a) < before.indexOf(b))
      for (const [name] of [...users('pin'), ...users('barrier')])
        expect(after.indexOf(name)).toBe(before.indexOf(name))

      given = { ...given, constraints: [...given.constraints, given.added] }
      expect(linter.verify(output, on)).toEqual([])
    })
  },
  TIMEOUT,
)

it(
  'a new row adds no report',
  () => {
    const released = { ...TABLE }
    onTestFinished(() => void Object.assign(TABLE, released))
    let changed = 0
    check((code, _, on) => {
      Object.assign(TABLE, released)
      const { output } = linter.verifyAndFix(code, on)
      TABLE.sequences = [...released.sequences, given.row.join(' ')]
      TABLE.leadingNames = [...released.leadingNames, given.row[0]]
      expect(linter.verify(output, on)).toEqual([])
      if (linter.verifyAndFix(code, on).output !== output) changed++
    })
    expect(changed).toBeGreaterThan(5 * SCALE)
  },
  TIMEOUT,
)
