import { describe } from 'vitest'

import { pairRows, placeRows, reportRows } from '../support/rows.ts'
import { errorTable, table } from '../support/table.ts'

const { matches, places } = placeRows("{ b: '', a: '' }", "{ a: '', b: '' }")

describe.each([
  ['import', 'ImportAttributes', 'ImportDeclaration', "import('x', { with: % })"],
  ['export', 'ExportAttributes', 'ExportNamedDeclaration', "export * from 'x' with %"],
])('sort-%s-attributes', (keyword, id, container, ignored) => {
  const rule = `sort-${keyword}-attributes`
  const head = `${keyword} { x } from 'x'`
  const write = (...entries) => `${head} with {\n${entries.join(',\n')}\n}`
  const { named, swaps } = pairRows(write)

  table(rule, [
    ...reportRows(write, "a: ''", "b: ''", id),
    ...places({}, [`${head} with %`, `${head} assert %`], [ignored]),
    named("'b-c': ''", 'b-c', "a: ''"),
    swaps("a: 'long'", "bb: ''", { type: 'line-length' }),
    swaps("b: ''", "a: ''", {}, { parser: 'espree' }),
    ...matches({ allNamesMatchPattern: '^[ab]$', matchesAstSelector: container }, [
      `${head} with %`,
    ]),
    ...matches({ allNamesMatchPattern: '^a$' }, [], [`${head} with %`]),
    [
      'sorts each partition',
      write("d: ''", "c: ''", "\nb: ''", "a: ''"),
      write("c: ''", "d: ''", "\na: ''", "b: ''"),
      { options: { partitionByNewLine: true } },
    ],
  ])
  errorTable(rule, write("a: ''", "b: ''"), [
    ['has no selectors', { groups: [keyword] }, ['groups']],
  ])
})
