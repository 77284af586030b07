import { describe } from 'vitest'

import cases from '../cases/merging.json' with { type: 'json' }
import { runCases } from '../support/cases.ts'
import { CLEAN, table } from '../support/table.ts'

const merging = { mergeDuplicates: true }
const unsorted = {
  groups: [],
  newlinesBetween: 'ignore',
  newlinesInside: 'ignore',
  type: 'unsorted',
}
const A = "import { a } from 'x'\n"
const B = "import { b } from 'x'\n"
const AB = "import { a, b } from 'x'\n"

describe('cases', () => runCases(cases))

describe('mergeDuplicates', () => {
  table(
    'sort-imports',
    [
      ['is off by default', A + B, CLEAN, { options: {} }],
      ['joins names', A + B, AB, { reports: ['2:unexpectedDuplicateImport'] }],
      [
        'joins a default and a namespace',
        'import * as n from \'x\';\nimport d from "x";\n',
        "import d, * as n from 'x';\n",
      ],
      [
        'joins types',
        "import type {A} from 'x'\nimport type { B } from 'x'",
        "import type {A, B} from 'x'",
      ],
      ['keeps types from values', "import type { T } from 'x'\n" + A, CLEAN],
      [
        'keeps a default type from named ones',
        "import type D from 'x'\nimport type { T } from 'x'",
        CLEAN,
      ],
      [
        'keeps empty braces, which load the module',
        "import {} from 'x'\nimport { type T } from 'x'",
        CLEAN,
      ],
      ['keeps a deferred import', "import defer * as n from 'x'\nimport d from 'x'", CLEAN],
      [
        'keeps string names',
        A + "import { 'b c' as b } from 'x'\n",
        "import { a, 'b c' as b } from 'x'\n",
      ],
      [
        'joins equal attributes',
        "import a from 'x' with { type: 'json' }\nimport { b } from 'x' with { 'type': \"json\" }",
        "import a, { b } from 'x' with { type: 'json' }",
      ],
      ['writes a repeated name once', A + AB, AB],
      ['keeps two meanings of a name apart', A + "import { b as a } from 'x'", CLEAN],
      [
        'follows the first layout, with CRLF',
        "import {\r\n\ta,\r\n} from 'x'\r\nimport { b } from 'x'\r\n",
        "import {\r\n\ta,\r\n\tb,\r\n} from 'x'\r\n",
      ],
      [
        'makes room for a line comment',
        A + "import {\n  b, // why\n} from 'x'\n",
        "import {\n  a,\n  b // why\n} from 'x'\n",
      ],
      [
        'carries comments',
        A + "// above\nimport { b } from 'x' // behind\n",
        "// above\nimport { a, b } from 'x' // behind\n",
      ],
      [
        'does not fuse comments',
        "import { a } from 'x' // 1\nimport { b } from 'x' // 2\n",
        "// 2\nimport { a, b } from 'x' // 1\n",
      ],
      ['keeps a blank line', A + '\n' + B + "import 'y'\n", AB + "\nimport 'y'\n"],
      [
        'keeps a guarding semicolon',
        A + "const c = require('c')\n" + B + ';[c].map(f)',
        AB + "const c = require('c')\n;[c].map(f)",
      ],
      [
        'adds a guarding semicolon',
        A + "const c = require('c')\n" + B + '[c].map(f)',
        AB + "const c = require('c')\n;[c].map(f)",
      ],
      ['stops at a side effect', A + "import 'y'\n" + B, CLEAN],
      ['stops at other code', A + 'run()\n' + B, CLEAN],
      ['stops at a region', A + '// #region\n' + B + '// #endregion', CLEAN],
      [
        'stops at a partition',
        A + '\n' + B,
        CLEAN,
        { options: { ...merging, partitionByNewLine: true } },
      ],
      ['respects a disable comment', '// eslint-disable-next-line\n' + A + B, CLEAN],
      ['respects a comment for the next line', A + '// @ts-expect-error\n' + B, CLEAN],
    ],
    { options: { ...unsorted, ...merging } },
  )
})

describe('typeImportStyle: separate', () => {
  table(
    'sort-imports',
    [
      [
        'splits',
        "import { a, type T } from 'x';",
        "import type { T } from 'x';\nimport { a } from 'x';",
        { reports: ['1:unexpectedInlineTypeImport'] },
      ],
      [
        'leaves no empty braces',
        "import d, { type T } from 'x'",
        "import type { T } from 'x'\nimport d from 'x'",
      ],
      [
        'lifts the keyword',
        "import { type T, type U as V } from 'x'",
        "import type { T, U as V } from 'x'",
      ],
      [
        'stays below the header',
        "// @ts-check\nimport { a, type T } from 'x'",
        "// @ts-check\nimport type { T } from 'x'\nimport { a } from 'x'",
      ],
      ['leaves attributes', "import { a, type T } from 'x' with { type: 'json' }", CLEAN],
      [
        'respects a comment for the next line',
        "// @ts-ignore\nimport { a, type T } from 'x'",
        CLEAN,
      ],
    ],
    { options: { ...unsorted, typeImportStyle: 'separate' } },
  )
})

describe('typeImportStyle: inline', () => {
  table(
    'sort-imports',
    [
      [
        'lowers the keyword',
        "import type { T, U } from 'x'",
        "import { type T, type U } from 'x'",
        { reports: ['1:unexpectedSeparateTypeImport'] },
      ],
      [
        'leaves what has no names',
        "import type D from 'x'\nimport type * as N from 'x'\nimport type {} from 'x'",
        CLEAN,
      ],
      ['respects a disable comment', "import type { T } from 'x' // eslint-disable-line", CLEAN],
    ],
    { options: { ...unsorted, typeImportStyle: 'inline' } },
  )
})
