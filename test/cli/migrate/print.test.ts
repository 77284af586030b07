import { expect, it } from 'vitest'

import { printEntries } from '../../../cli/migrate/command/print/entries.ts'
import { convert } from '../../../cli/migrate/index.ts'

const evaluate = text => new Function('perfectionist', `return [${text}\n]`)()
const print = (...entries) =>
  printEntries(entries, { file: 'src/a.js', notes: [], prefix: 'perfectionist' })
const converted = (...ids) => convert(Object.fromEntries(ids.map(id => [id, 'error'])))

it.each([
  "it's \\",
  'a\nb\r\nc',
  'a\u2028b\u2029c',
  '*/ a',
  '`${a}`',
  '\u001b[0m',
  'a '.repeat(99),
])('prints %j as a string or a comment', text => {
  const options = { alphabet: text.repeat(9), groups: [text, text.repeat(9)] }
  const rules = { [text]: ['error', options], other: ['warn', { ...options, order: 'desc' }] }
  const entry = { files: [text], ignores: [text], notes: [text], rules }
  const printed = printEntries([entry], { file: text, notes: [text], prefix: 'perfectionist' })
  expect(evaluate(printed)).toMatchObject([{ files: [text], ignores: [text], rules }])
  expect(printed.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u2029]/u)
  expect(printed).not.toMatch(/^\/\/.*\*\//m)
})

it.each([
  [['simple-import-sort/imports', 'simple-import-sort/exports'], 46],
  [['@typescript-eslint/member-ordering'], 70],
  [['biome/organizeImports'], 70],
  [['import/order', 'sort-keys', 'sort-imports', 'react/jsx-sort-props'], 70],
])('prints what %j become in at most %i lines', (ids, lines) => {
  const result = converted(...ids)
  const printed = print(result)
  expect(evaluate(printed)[0].rules).toEqual(
    Object.fromEntries(
      Object.entries(result.rules).map(([id, rule]) => [id, rule.length === 1 ? rule[0] : rule]),
    ),
  )
  expect(printed.split('\n').length).toBeLessThanOrEqual(lines)
})

it('names a shared value once, and explains an option once', () => {
  const printed = print(converted('simple-import-sort/imports', 'simple-import-sort/exports'))
  expect(printed.match(/en-u-kn|replacement: '_'|Rewrites names|Numbers go by/g)).toHaveLength(4)
  expect(printed).toMatch(/\/\/ Rewrites names.*\n {2}const nameReplacements = /)
})

it('gives two values of one option two names', () => {
  const [one, two] = ['a', 'b'].map(letter => ({ groups: [letter.toUpperCase().repeat(50)] }))
  const rules = { a: ['error', one, two], b: ['error', { ...one, x: 1 }, { ...two, x: 1 }] }
  const printed = print({ notes: [], rules })
  expect(printed.match(/const \w+/g)).toEqual(['const groups', 'const groups2'])
  expect(evaluate(printed)[0].rules).toEqual(rules)
})
