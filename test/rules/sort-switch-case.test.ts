import { expect, it } from 'vitest'

import { lint } from '../support/lint.ts'
import { pairRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const rule = 'sort-switch-case'
const write = (...clauses) => `function f() { switch (x) {\n${clauses.join('\n')}\n} }`
const { stays, swaps } = pairRows(write)
const [ONE, TWO, DEFAULT] = ['case 1: break', 'case 2: break', 'default: break']
const row = (title, code, output, more) => [title, write(code), write(output), more]
const at = (...lines) => ({ reports: lines.map(line => `${line}:unexpectedSwitchCaseOrder`) })
const byLength = { fallbackSort: { type: 'natural' }, type: 'line-length' }

table(rule, [
  ...['true', '!a', 'a + 1', 'a in b', 'a ?? b'].flatMap(test => [
    [`leaves switch (${test})`, write(TWO, ONE).replace('(x)', `(${test})`), CLEAN],
    stays(TWO, `${ONE}; case ${test}: break`),
  ]),
  ...['typeof a', '-1', 'a ? 1 : 2', "'default'"].map(test =>
    swaps("case 'z': break", `case ${test}: break`),
  ),
  swaps(TWO, ONE, {}, { parser: 'espree', ...at(3) }),
  swaps('case 0x20: break', 'case 17: break'),
  swaps("case 'a': break", 'case 22: break', { type: 'line-length' }),
  stays(TWO, ONE, { type: 'subgroup-order' }),
  stays('case 2:', ONE, { ...byLength, type: 'subgroup-order' }),
  swaps(TWO, ONE, {}, { settings: { newlinesInside: 1, partitionByComment: true } }),

  row('labels of a run', 'case 2:\ncase 1: g()', 'case 1:\ncase 2: g()', at(3)),
  row('labels use fallbackSort', 'case 2:\ncase 1: g()', 'case 1:\ncase 2: g()', {
    options: byLength,
  }),
  row(
    'only a comment after the colon follows a label',
    '// top\ncase 2: // two\ncase 1:\ng()',
    '// top\ncase 1:\ncase 2: // two\ng()',
  ),
  row('a label in parentheses', 'case (2):\ncase 1: // one\ng()', 'case 1: // one\ncase (2):\ng()'),
  row('default ends its run', 'default: // d\ncase 1:\ng()', 'case 1:\ndefault: // d\ng()', at(2)),
  row('also when unsorted', 'default:\ncase 1: g()', 'case 1:\ndefault: g()', {
    options: { type: 'unsorted' },
  }),
  row('a head keeps its whitespace', 'default:\ncase  1 : g()', 'case  1 :\ndefault: g()'),
  row('a head keeps its parentheses', 'default: case (1): g()', 'case (1): default: g()'),

  ...['return', '{ break }', 'break; g()', '{ return } g()'].map(body =>
    swaps(`case 2: ${body}`, ONE),
  ),
  ...['g()', 'throw e', 'if (c) break', '{ g() } break'].map(body => stays(`case 2: ${body}`, ONE)),
  swaps('case 2: g()\ncase 0: break', ONE),
  stays(TWO, 'case 1: g()'),
  stays(DEFAULT, 'case 1: g()'),
  stays(TWO, ONE, byLength),
  ...[{}, { order: 'desc' }, { type: 'unsorted' }].map(options =>
    swaps(DEFAULT, 'case z: break', options),
  ),
  swaps('case 0:\ndefault: break', ONE),
  swaps(`// two\n${TWO} // end`, ONE),
  row(
    'labels first, then blocks',
    `${TWO}\ncase 3:\ncase 1: break`,
    `case 1:\ncase 3: break\n${TWO}`,
  ),
  row('blank lines stay', `${TWO}\n\n${ONE}`, `${ONE}\n\n${TWO}`),
  row(
    'a semicolon within a line',
    'case 2: { break } case 1: { break }',
    'case 1: { break }; case 2: { break }',
  ),
  row(
    'but none after a bare label',
    'case 2: case 3: break; case 1: break;',
    'case 1: break; case 2: case 3: break;',
  ),
  row(
    'a disabled clause stays',
    `case 3: break\n${TWO}\n${ONE}\ncase 0: break // eslint-disable-line`,
    `${ONE}\n${TWO}\ncase 3: break\ncase 0: break // eslint-disable-line`,
  ),
])

it('names the last label of one block and the first of the next', () => {
  const code = write('case 30:', 'case 40: break', 'case 10:', 'case 20: break')
  const reports = lint(code, { rules: { [rule]: [] } })
  expect(reports.map(({ message }) => message.match(/\d+/g).sort())).toEqual([['10', '40']])
})

errorTable(rule, write(ONE, TWO), [
  ['has no groups', { groups: [] }, ['groups']],
  ['takes one options object', [{}, { order: 'desc' }], []],
])
