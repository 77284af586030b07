import { pairRows, reportRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const write = (...statements) => `\n${statements.join('\n')}`
const { filter, group, stays, swaps } = pairRows(write)
const [A, B] = ["export * from 'a'", "export * from 'b'"]
const named = "export { x } from 'x'"
const labelled = { groups: [{ commentAbove: 'All', group: 'unknown' }] }

table('sort-exports', [
  ...reportRows(write, A, B, 'Exports'),
  ...[
    "export { z } from 'a'",
    "export * as z from 'a'",
    "export type { Z } from 'a'",
    "export type * from 'a'",
  ].map(code => swaps(B, code)),
  stays(B, 'export { a }'),
  [
    'leaves a leading semicolon on its line',
    `${B}\n${A}\n\n;[].map(f)`,
    `${A}\n${B}\n\n;[].map(f)`,
  ],
  stays(A, B, [{}, { order: 'desc' }]),
  swaps(B, A, { groups: ['value-export'] }, { parser: 'espree' }),
  ...group(
    'type-export',
    A,
    ["export type { X } from 'x'", "export type * from 'x'"],
    ["export { type X } from 'x'"],
  ),
  ...group('value-export', "export type * from 'a'", [B]),
  ...group('named-export', A, [named], ["export * as x from 'x'"]),
  ...group('wildcard-export', named, [A, "export * as y from 'y'"]),
  ...group('multiline-export', A, ["export {\nx } from 'x'"], [named]),
  ...group('singleline-export', "export {\nx } from 'x'", [A]),
  ...filter({ modifiers: ['named'], selector: 'export' }, A, [named], [B]),
  ['sorts across other statements', write(B, 'f()', A), write(A, 'f()', B)],
  [
    'any blank line between partitions',
    write(B, '', 'f()', A),
    CLEAN,
    { options: { partitionByNewLine: true } },
  ],
  [
    'a partition comment has to be above an export',
    write(B, '// p', 'f()', A),
    write(A, '// p', 'f()', B),
    { options: { partitionByComment: true } },
  ],
  ['adds a semicolon within a line', `${B}; ${A}`, `${A}; ${B};`],
  ['never sorts across scopes', write(B, `declare module 'm' { ${A} }`), CLEAN],
  [
    'never edits a string in between',
    write(B, 'f(`\n\n`)', A),
    write(A, 'f(`\n\n`)', B),
    { options: { newlinesBetween: 0 } },
  ],
  [
    'commentAbove on a lone export',
    A,
    `// All\n${A}`,
    { options: labelled, reports: ['1:missedCommentAboveExport'] },
  ],
  [
    'commentAbove is due once in a file',
    write('// All', A, 'f()', B),
    CLEAN,
    { options: labelled },
  ],
])

errorTable('sort-exports', '', [['checks the options in any file', { groups: ['nope'] }, ['nope']]])
