import { describe, expect, test } from 'vitest'
import vueParser from 'vue-eslint-parser'

import { fix } from '../../support/lint.ts'
import { keeps, swaps } from '../../support/pairs.ts'
import { CLEAN, table } from '../../support/table.ts'

describe('a field that replaces a method', () =>
  table('sort-classes', [
    ['is not pulled above a use of that method', 'class A {\na = this.z\nz = 1\nz() {}\n}', CLEAN],
  ]))

describe('a line comment that moves', () =>
  table('sort-objects', [
    ['takes in no spaces', 'x = {\nb, // B\na,  \n}', 'x = {\na,\nb, // B\n}'],
  ]))

describe('includes', () =>
  table('sort-array-includes', [
    ['from a position keeps the order', '[3, 1, 2].includes(x, 1)', CLEAN],
    ['from the start does not', '[3, 1, 2].includes(x, 0)', '[1, 2, 3].includes(x, 0)'],
  ]))

describe('a property named like a modifier', () =>
  table('sort-interfaces', [
    [
      'gets a semicolon',
      'interface I {\nset z(v)\nreadonly\n}',
      'interface I {\nreadonly;\nset z(v)\n}',
    ],
  ]))

describe('signatures apart from their implementation', () => {
  const signatures = 'function f(a: 1): void\n\nfunction f(a: 2): void\n'
  table('sort-modules', [
    ['keep their blank lines before a barrier', `${signatures}let i\nfunction f(a) {}`, CLEAN],
    [
      'and before a partition',
      `${signatures}// Body\nfunction f(a) {}`,
      CLEAN,
      { options: { partitionByComment: true } },
    ],
  ])
})

describe('the end of a script', () => {
  const script = code => `<script>\n${code}\n</script>`
  const vue = { filename: 'case.vue', parser: vueParser }
  table('sort-variable-declarations', [
    ['calls for no semicolon', script('let b = 1, a = 2'), script('let a = 2, b = 1'), vue],
  ])
  table('sort-imports', [
    [
      'nor does it after merging',
      script("import { a } from 'a'\nimport { b } from 'a'"),
      script("import { a, b } from 'a'"),
      { ...vue, options: { mergeDuplicates: true } },
    ],
  ])
})

describe('merged imports', () =>
  table('sort-imports', [
    [
      'keep the tabs of their file',
      "import {a} from 'a'\nimport {\n\tb, // B\n} from 'a'",
      "import {\n\ta,\n\tb // B\n} from 'a'",
      { options: { mergeDuplicates: true } },
    ],
  ]))

test.each([
  ["export * from './a'\nexport type A = 1\nexport * from './b'\nexport function f() {}", {}],
  [
    "export * from 'a'\nimport b from 'b'\nexport * from 'c'\nimport d from './d'",
    { 'sort-imports': [{ partitionByStatement: false }] },
  ],
  [
    "import a from 'a'\ntype A = 1\nimport b from 'b'\nfunction f() {}",
    { 'sort-imports': [{ partitionByStatement: false }] },
  ],
])('interleaved lists agree on their blank lines: %j', (code, more) => {
  const rules = { 'sort-exports': [], 'sort-modules': [], ...more }
  expect(fix(code, { rules, settings: { newlinesBetween: 1 } }).left).toEqual([])
})

describe('another type style', () => {
  const inline = { options: { typeImportStyle: 'inline' } }
  const separate = { options: { typeImportStyle: 'separate' } }
  keeps('sort-imports', [
    ['a declaration file', "import type { A } from './a.d.ts'", inline],
    ['a TypeScript file', "import type { A } from './a.mts'", inline],
    ...['@ts-types="./b.d.ts"', '@deno-types="./b.d.ts"', '$FlowFixMe', 'deno-lint-ignore x'].map(
      comment => [
        comment,
        `import a from 'a'\n// ${comment}\nimport { b, type B } from 'b'`,
        separate,
      ],
    ),
  ])
  table('sort-imports', [
    [
      'parts two line comments',
      "import type {\n  a // one\n  , // two\n  b\n} from 'a'",
      "import {\n  type a, // one\n  // two\n  type b\n} from 'a'",
      inline,
    ],
    [
      'merges the types of a declaration file',
      "import type { A } from './a.d.ts'\nimport type { B } from './a.d.ts'",
      "import type { A, B } from './a.d.ts'",
      { options: { mergeDuplicates: true, typeImportStyle: 'inline' } },
    ],
  ])
})

describe('sections', () => {
  const code = "«// App\nimport './reset.css'»\n\n«// Lib\nimport 'lib/theme.css'»"
  const options = {
    groups: ['unknown', 'side-effect-style'],
    partitionByComment: true,
    partitionOrder: ['Lib', 'App'],
  }
  keeps('sort-imports', [['side effects in a group', code.replace(/[«»]/g, ''), { options }]])
  swaps('sort-imports', [
    ['side effects on request', code, { options: { ...options, sortSideEffects: true } }],
  ])
})
