import { parse } from '@typescript-eslint/parser'
import fc from 'fast-check'
import { expect, it } from 'vitest'

import { fix } from '../support/lint.ts'

// `N` stands for a fresh name, and `C` for the fresh text of a comment.
const CLAUSES = [
  'N',
  '* as N',
  '{ N }',
  '{N,N,}',
  'N, { N }',
  'N, {}',
  '{}',
  'type N',
  'type * as N',
  'type { N, N }',
  '{ type N }',
  'N, { type N }',
  "{ N, type 'a b' as N }",
  '/* C */ { /* C */ N /* C */, type /* C */ N } /* C */',
  '{ // C\n  N, // C\n\n  // C\n  type N\n  // C\n}',
]
const statement = fc
  .tuple(
    fc.constantFrom(
      '',
      '',
      '',
      '// C\n',
      '/** C */ ',
      '// C\n\n',
      '// @ts-ignore C\n',
      "import 'effect'\n",
      'run()\n',
    ),
    fc.constantFrom(...CLAUSES),
    fc.constantFrom('x', 'x', './y'),
    fc.constantFrom(
      '\n',
      ';\n',
      '; ',
      '\n\n',
      '\n;',
      ' // C\n',
      '; /* C */ // C\n',
      " with { type: 'json' }\n",
    ),
  )
  .map(([above, clause, path, end]) => `${above}import ${clause} from '${path}'${end}`)
const file = fc
  .tuple(fc.array(statement, { maxLength: 7, minLength: 2 }), fc.constantFrom('\n', '\r\n'))
  .map(([statements, lineBreak]) => {
    let count = 0
    return statements
      .join('')
      .replace(/[NC]/g, letter => letter + count++)
      .replaceAll('\n', lineBreak)
  })
const options = fc.record({
  mergeDuplicates: fc.constant(true),
  partitionByNewLine: fc.boolean(),
  partitionByStatement: fc.boolean(),
  typeImportStyle: fc.constantFrom('preserve', 'separate', 'inline'),
})

function contentOf(code) {
  const { body, comments } = parse(code, { comment: true, range: true })
  const bindings = body.flatMap(({ attributes, importKind, source, specifiers = [] }) =>
    specifiers.map(({ imported, importKind: ownKind, local, type }) =>
      [
        local.name,
        type,
        imported?.name ?? imported?.value,
        source.value,
        attributes.length,
        [importKind, ownKind].includes('type'),
      ].join(),
    ),
  )
  return { bindings: bindings.sort(), comments: comments.map(({ value }) => value).sort() }
}

const pathsOf = code => code.match(/from '.*?'/g) ?? []

it('merging keeps every binding and comment, and one run finishes', { timeout: 60_000 }, () => {
  const numRuns = 200
  const counts = { merged: 0, reordered: 0 }
  fc.assert(
    fc.property(file, options, (code, given) => {
      const { left, output } = fix(code, {
        rules: { 'sort-imports': [given], 'sort-named-imports': [] },
      })
      expect(left).toEqual([])
      expect(contentOf(output)).toEqual(contentOf(code))
      if (code.includes('\r')) expect(output).not.toMatch(/[^\r]\n/)
      const [before, after] = [code, output].map(pathsOf)
      if (after.length < before.length) counts.merged++
      if (`${[...new Set(after)]}` !== `${[...new Set(before)]}`) counts.reordered++
    }),
    { numRuns, seed: 7 },
  )
  // Doing nothing meets every property above.
  for (const [change, count] of Object.entries(counts))
    expect(count, change).toBeGreaterThan(numRuns / 10)
})
