import { Linter } from 'eslint'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'

import { rules } from '../../../index.ts'
import { errorIn } from '../../../utils/options/validate.ts'
import { optionSchemasOf } from '../../../utils/rule/define-sort-rule.ts'
import { lint } from '../../support/lint.ts'

function errorOf(rule, options, settings) {
  try {
    lint('', { rules: { [rule]: options }, settings })
  } catch (error) {
    return error
  }
}

describe('a wrong configuration gets one message, with the rule once, the option, the value and the cure', () => {
  const group = filters => ({ customGroups: [{ groupName: 'x', ...filters }] })
  it.each([
    [
      [group({ elementNamePattern: /^on/ })],
      '"customGroups[0].elementNamePattern" is the RegExp /^on/. Write it as a string: "^on".',
    ],
    [
      [{ partitionByComment: [/a/i] }],
      'is the RegExp /a/i. Write it as a string: { pattern: "a", flags: "i" }.',
    ],
    [
      [{ newlinesBetween: true }],
      '"newlinesBetween" is true. It must be "ignore", or a number from 0 up, or an object with "min". Did you mean 1?',
    ],
    [
      [{ type: 'alphabetic' }],
      /"type" is "alphabetic"\. It must be one of .* Did you mean "alphabetical"\?/,
    ],
    [
      [{ minElements: '3' }],
      '"minElements" is "3". It must be an integer from 0 up. Did you mean 3?',
    ],
    [[{ groups: 'method' }], '"groups" is "method". It must be an array. Did you mean ["method"]?'],
    [
      [{ groups: ['method-private'] }],
      'names "method-private", which is no group. Did you mean "private-method"?',
    ],
    [[{ groups: [{ newlinesBetween: -1 }] }], '"groups[0].newlinesBetween" is -1.'],
    [[{ groups: [{ group: 'method' }] }], 'It must be an object with "group" and one more key.'],
    [
      [{ customGroups: [{ selector: 'method', type: 'natural' }] }],
      'which lacks "groupName". Add it.',
    ],
    [
      [{}, { ordre: 'asc' }],
      '"options[1].ordre" is "asc", but there is no option "ordre". Did you mean "order"?',
    ],
    [[{ ordre: undefined }], 'Did you mean "order"?'],
    [[{ safety: 'strikt' }], /"safety" is "strikt"\. .* Did you mean "strict"\?/],
    [[{ safety: false }], '"safety" is false, but safety cannot be turned off'],
    [[{}, { safety: 'off' }], '"options[1].safety" is "off", but safety cannot be turned off'],
    [[], '"settings.perfectionist.safety" is "strikt". It must be', { safety: 'strikt' }],
    [['asc'], '"options[0]" is "asc". It must be an object'],
    [[{ order: 'asc' }, { order: 'asc' }], 'like one before it'],
    [
      [],
      '"settings.perfectionist.groups" is ["method"], but is not a setting. Move it into the options',
      { groups: ['method'] },
    ],
    [
      [],
      '"settings.perfectionist.safety" is "off", but safety cannot be turned off',
      { safety: 'off' },
    ],
  ])('%j', (options, text, settings) => {
    const { message, stack } = errorOf('sort-classes', options, settings)
    expect(message).toMatch(text)
    expect(message.split('sort-classes')).toHaveLength(2)
    expect(stack).toBe(message)
  })

  it('for a second options object, or a repeated word', () => {
    expect(errorOf('sort-modules', [{}, { order: 'asc' }]).message).toMatch(
      'takes one options object',
    )
    expect(
      errorOf('sort-exports', [{ alsoSort: ['local-export', 'local-export'] }]).message,
    ).toMatch('twice')
  })
})

const ODD = [null, true, -1, 0.5, Infinity, NaN, '', 'x', [], [[]], {}, { x: 1 }, /x/]

/** Values that mostly fit a schema, with something odd in a few places. */
function nearly(schema) {
  const { additionalProperties, anyOf, items, properties = {}, type } = schema
  let fitting = fc.constantFrom(...(schema.enum ?? [{ boolean: true, string: 'x' }[type] ?? 1]))
  if (anyOf) fitting = fc.oneof(...anyOf.map(nearly))
  if (items) fitting = fc.array(nearly(items), { maxLength: 2 })
  if (type === 'object') {
    const parts = Object.entries(additionalProperties ? { x: additionalProperties } : properties)
    const entry = fc.oneof(...parts.map(([key, part]) => fc.tuple(fc.constant(key), nearly(part))))
    fitting = fc.array(entry, { maxLength: 3 }).map(Object.fromEntries)
  }
  return fc.oneof(
    { arbitrary: fitting, weight: 6 },
    { arbitrary: fc.constantFrom(...ODD), weight: 1 },
  )
}

it.each(['sort-imports', 'sort-objects'])(
  'accepts just what ESLint would under the full schema of %s',
  name => {
    const [schema] = optionSchemasOf(rules[name])
    const plugins = {
      full: { rules: { rule: { create: () => ({}), meta: { schema: [schema] } } } },
    }
    const counts = { false: 0, true: 0 }
    const property = fc.property(nearly(schema), value => {
      let isAccepted = true
      try {
        new Linter().verify('', { plugins, rules: { 'full/rule': ['error', value] } })
      } catch {
        isAccepted = false
      }
      counts[isAccepted]++
      expect(!errorIn(value, schema, '')).toBe(isAccepted)
    })
    fc.assert(property, { numRuns: 600, seed: 1 })
    expect(Math.min(counts.false, counts.true)).toBeGreaterThan(100)
  },
)

it.each([
  ['strict', undefined, 0],
  ['strict', 'default', 0],
  ['default', 'strict', 1],
  [undefined, 'strict', 0],
])('takes safety %s from a rule before %s from the settings', (option, setting, reports) => {
  const setup = { rules: { 'sort-objects': [{ safety: option }] }, settings: { safety: setting } }
  expect(lint('export const a = { c: f(), b: g() }', setup)).toHaveLength(reports)
})
