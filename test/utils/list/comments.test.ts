import { describe } from 'vitest'

import { keeps, swaps } from '../../support/pairs.ts'
import { CLEAN, table } from '../../support/table.ts'

describe('markers of a region', () => {
  const markers = [
    ['// #ifdef H5', '// #endif'],
    ['/// #if DEBUG', '/// #endif'],
    ['/* oxlint-disable x */', '/* oxlint-enable x */'],
    ['// biome-ignore-start lint: x', '// biome-ignore-end lint: x'],
    ['// prettier-ignore-start', '// prettier-ignore-end'],
    ['/* node:coverage disable */', '/* node:coverage enable */'],
  ]
  swaps(
    'sort-objects',
    markers.map(([start, end]) => [start, `o = {\nz,\n${start}\n«c»,\n«b»,\n${end}\na,\n}`]),
  )
})

describe('comments about the file', () => {
  const headers = [
    '/* oxlint-disable no-console */',
    '// biome-ignore-all lint: x',
    '// deno-lint-ignore-file',
    '/* tslint:disable */',
    '// @generated',
    '// @ts-self-types="./a.d.ts"',
  ]
  swaps(
    'sort-imports',
    headers.map(header => [header, `${header}\n«import b from 'b'»\n«import a from 'a'»`]),
  )
})

describe('comments about one line', () => {
  swaps('sort-objects', [
    ['one after an element stays', 'o = {\n«c»,\n«b», // @ts-ignore\n...rest,\n}'],
    ['and holds the element that it covers', 'o = {\n«c», // @ts-ignore\nb,\n«a»,\n}'],
  ])
  swaps('sort-objects', [
    [
      'a coverage comment on the line of its element',
      'o = {\n  «z: 1»,\n  «/* istanbul ignore next */ y() {}»,\n  zz: 1,\n}',
    ],
  ])
  keeps('sort-objects', [
    ['the last line of an element', 'f({\nb: 1,\na: g(\nx) }) // eslint-disable-line no-undef'],
  ])
  keeps('sort-imports', [
    [
      'a comment above a leading semicolon',
      "import b from 'b'\nimport a from 'a'\n\n// @ts-expect-error\n;[1].map(f)",
    ],
  ])
  swaps('sort-imports', [
    ['a comment before its own semicolon', "«import b from 'b' /* b */;»\n«import a from 'a';»"],
  ])
  table('sort-named-imports', [
    [
      'no blank line splits the line',
      "// @ts-expect-error\nimport { a, type B } from 'a'",
      CLEAN,
      { options: { groups: ['value-import', 'type-import'], newlinesBetween: 1 } },
    ],
  ])
})

describe('a licence of several line comments', () => {
  const licence = '// Copyright 2020\n// All rights reserved.\n'
  const [a, b] = ["import a from 'a'\n", "import b from 'b'\n"]
  const ignored = `// @ts-ignore\n${b}`
  table('sort-imports', [
    ['stays at the top as a whole', licence + b + a, licence + a + b],
    ['ends at a comment for the next line', licence + ignored + a, licence + a + ignored],
  ])
})
