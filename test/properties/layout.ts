// Ways to write a list down, and options to sort it by.

import fc from 'fast-check'

import { optionSchemasOf } from '../../utils/rule/define-sort-rule.ts'

const BREAKS = ['\n', '\n', '\n', '\n  ', '\n\t', '\n\n', '\n \n\n']
const COMMENTS = [
  ' // after\n',
  ' /* after */\n',
  '\n// above\n',
  '\n// one\n// two\n',
  '\n/**\n * doc\n\n */\n',
  '\n\n// detached\n\n',
  '\n/** spaced doc */\n\n',
  '\n// part\n',
  '\n/* eslint-disable no-undef */\n',
  '\n// oxlint-disable\n',
  ' /* eslint-enable */ ',
  '\n// #region\n',
  '\n// @ts-expect-error\n',
  '\n// eslint-disable-next-line\n',
  ' // eslint-disable-line\n',
  '\n/* eslint-disable */\n',
  '\n/* eslint-enable */\n',
  '\n/** doc */ ',
  ' /* inline */ ',
]

const gap = fc.oneof(
  { arbitrary: fc.constantFrom(...BREAKS), weight: 4 },
  { arbitrary: fc.constant(' '), weight: 1 },
  { arbitrary: fc.constantFrom(...COMMENTS), weight: 3 },
)

export const layout = fc.array(
  fc.record({ gap, isSeparatorLate: fc.nat(3).map(x => x === 0), omitsSemicolon: fc.boolean() }),
  {
    maxLength: 7,
    minLength: 7,
  },
)

export function write(items, separator, gaps) {
  const pieces = items.map(({ text }, index) => {
    const { gap, isSeparatorLate, omitsSemicolon } = gaps[index + 1]
    if (index === items.length - 1) return text + gap
    if (separator === ';') {
      const isNeeded =
        !gap.includes('\n') ||
        /^(?:[[(*]|in )/.test(items[index + 1].text) ||
        /^(?:static )?get$/.test(text)
      return text + (omitsSemicolon && !isNeeded ? '' : ';') + gap
    }
    return isSeparatorLate ? `${text}${gap}${separator} ` : text + separator + gap
  })
  return gaps[0].gap + pieces.join('')
}

const comparison = {
  fallbackSort: fc.constantFrom({ type: 'alphabetical' }, { order: 'desc', type: 'line-length' }),
  ignoreCase: fc.boolean(),
  order: fc.constantFrom('asc', 'desc'),
  specialCharacters: fc.constantFrom('keep', 'remove', 'trim'),
  type: fc.constantFrom('alphabetical', 'natural', 'natural', 'line-length', 'unsorted'),
}

const customGroups = [
  { elementNamePattern: '[bz]', groupName: 'first' },
  { elementNamePattern: 'c', groupName: 'second', order: 'desc' },
]

const grouping = fc.constantFrom(
  {},
  { customGroups, groups: ['first', 'unknown', 'second'] },
  { customGroups, groups: [{ commentAbove: 'Second', group: 'second' }, 'first'] },
)

const spacing = fc.constantFrom(
  {},
  { partitionByNewLine: true },
  { newlinesBetween: 1 },
  { newlinesBetween: 0, newlinesInside: 1 },
  { newlinesBetween: 2, newlinesInside: 'ignore' },
)

const partitions = fc.constantFrom(
  {},
  {},
  { partitionByComment: true },
  { partitionByComment: 'part' },
)

/** Options for a rule, with just the keys that its schema takes. */
export function optionsFor(rule) {
  const { properties, required = [] } = optionSchemasOf(rule)[0]
  const usage = fc.constantFrom(
    {},
    {},
    properties.type.enum.includes('usage') ? { type: 'usage' } : {},
  )
  const hoisting = fc.constantFrom({}, {}, { hoistDependencies: false })
  return fc
    .tuple(
      fc.record(comparison, { requiredKeys: [] }),
      grouping,
      spacing,
      partitions,
      usage,
      hoisting,
    )
    .map(parts => ({
      ...Object.fromEntries(
        Object.entries(Object.assign({}, ...parts)).filter(([key]) => key in properties),
      ),
      ...Object.fromEntries(
        required.map(key => [key, { matchesAstSelector: ':not(VariableDeclarator > *)' }]),
      ),
    }))
}
