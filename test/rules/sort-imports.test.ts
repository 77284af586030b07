import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, describe } from 'vitest'

import { titledRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const rule = 'sort-imports'
const lines = (...parts) => parts.join('\n')
const [A, B, C] = ['a', 'b', 'c'].map(name => `import ${name} from '${name}'`)
const tight = { newlinesBetween: 'ignore', newlinesInside: 'ignore' }
const { swaps } = titledRows(lines, tight)

/** A row that asks whether a statement is in a group, which would put it before an alias. */
function membership(group, statement, isMember, options = {}, more = {}) {
  const customGroups = [{ elementNamePattern: '^Other', groupName: 'other' }]
  const row = swaps(
    `${statement} is ${isMember ? '' : 'not '}${group}`,
    'import other = Other.x',
    statement,
    { customGroups, groups: [group, 'other'], ...options },
    more,
  )
  return isMember ? row : row.with(2, CLEAN)
}

const paths = (group, members, others, options, more) =>
  [...members, ...others].map(name =>
    membership(group, `import x from '${name}'`, members.includes(name), options, more),
  )

describe('elements', () => {
  table(rule, [
    [
      'reports the second import',
      lines(B, A),
      lines(A, B),
      { reports: ['2:unexpectedImportsOrder'] },
    ],
    swaps('without TypeScript', B, A, { groups: ['value-import'] }, { parser: 'espree' }),
    swaps('import-equals by its path', "import a = require('b')", "import b = require('a')"),
    swaps('an alias by its target', 'import a = Z.B', 'import b = Y'),
    swaps('require variables', "let a = require('b')", "var { b } = require('a'), c = 1"),
    swaps('require of any literal', "const b = require('z')", 'const a = require(null)'),
    swaps('empty braces without a space', B, "import {} from'a'"),
    ...[
      ['function f() {', '}'],
      ['namespace N {', '}'],
      ["declare module 'm' {", '}'],
      ['class K { static {', '} }'],
      ['switch (x) { case 1:', '}'],
    ].map(([open, close]) => [
      `inside ${open}`,
      lines(open, "const b = require('b')", "const a = require('a')", close),
      lines(open, "const a = require('a')", "const b = require('b')", close),
    ]),
    ...[
      "require('a')",
      'const a = require(x)',
      'const a = require(`a`)',
      "const a = require('a').y",
      "const a = require('a')()",
      "const a = import('a')",
      "const x = 1, a = require('a')",
    ].map(code => [`${code} is no element`, lines(B, code), CLEAN]),
    ['a statement ends a block', lines(B, 'f()', A), CLEAN],
    ['a stray semicolon ends a block', lines(`${B};;`, A), CLEAN],
    ['a comment does not', lines(B, '// a', A), lines('// a', A, B)],
    ['blocks are sorted apart', lines(C, B, 'f()', A), lines(B, C, 'f()', A)],
    ['an exported variable stays', "export const b = require('b')\nconst a = require('a')", CLEAN],
    ['an exported alias stays', lines('export import z = Z.z', A), CLEAN],
    ['the body of an if stays', "if (x) var b = require('b')\nvar a = require('a')", CLEAN],
    ['adds a semicolon within a line', `${B}; ${A}`, `${A}; ${B};`],
    ...['// @ts-nocheck', '/// <reference types="x" />'].map(header => [
      `${header} stays on top`,
      lines(header, B, A),
      lines(header, A, B),
    ]),
  ])
})

describe('options', () => {
  const byDefault = [
    "import type T from 't'",
    "import fs from 'fs'\nimport z = require('z')",
    "import i from '~/i'",
    "import s from './s'",
    'import q = Q.q',
  ]
  const bySpecifier = { sortBy: 'specifier' }
  const wide = "import { one, two, three } from 'a'"
  const typeB = "import type B from 'b'"
  const typeFirst = { type: 'type-import-first' }
  table(rule, [
    ['default groups and blank lines', byDefault.toReversed().join('\n'), byDefault.join('\n\n')],
    [
      'no blank line inside a group',
      lines(A, '', B),
      lines(A, B),
      { reports: ['3:extraSpacingBetweenImports'] },
    ],
    [
      'one between groups',
      lines(typeB, A),
      lines(typeB, '', A),
      { reports: ['2:missedSpacingBetweenImports'] },
    ],
    [
      'group order',
      lines(A, '', typeB),
      lines(typeB, '', A),
      { reports: ['3:unexpectedImportsGroupOrder'] },
    ],
    [
      'partitionByNewLine turns spacing off',
      lines(typeB, C, '', A),
      CLEAN,
      { options: { partitionByNewLine: true } },
    ],
    [
      'also as a setting',
      lines(typeB, C, '', A),
      CLEAN,
      { settings: { partitionByNewLine: true } },
    ],
    [
      'partitionByComment',
      lines(B, '// part', A),
      CLEAN,
      { options: { partitionByComment: true } },
    ],
    [
      'only the first options object counts',
      lines(A, B),
      CLEAN,
      { options: [{}, { order: 'desc' }] },
    ],
    swaps('type-import-first', A, typeB, { groups: [], ...typeFirst }),
    swaps('type-import-first, descending', typeB, A, { groups: [], order: 'desc', ...typeFirst }),
    swaps('type-import-first as a fallback', B, typeB, { fallbackSort: typeFirst, groups: [] }),
    swaps('type-import-first in a group', A, typeB, {
      groups: [{ group: 'unknown', ...typeFirst }],
    }),
    swaps('type-import-first as a setting', A, typeB, { groups: [] }, { settings: typeFirst }),
    ['type-import-first ties the rest', lines(B, A), CLEAN, { options: typeFirst }],
    ...[
      "import a, { z } from 'z'",
      "import { z as a } from 'z'",
      "import * as a from 'z'",
      "import {} from 'z'",
      "import a = require('z')",
      "const a = require('z')",
      "const { z: a } = require('z')",
      "const { ...a } = require('z')",
      "const [a] = require('z')",
      "const [, z] = require('z')",
      "const {} = require('z')",
    ].map(code => swaps(`specifier of ${code}`, B, code, bySpecifier)),
    swaps('sortBy in a fallback', B, "import a from 'b'", {
      fallbackSort: { type: 'natural', ...bySpecifier },
    }),
    swaps('sortBy in a group', B, "import a from 'z'", {
      groups: [{ group: 'unknown', ...bySpecifier }],
    }),
    swaps('patterns still see the path', A, "import y from 'z'", {
      customGroups: [{ elementNamePattern: '^z', groupName: 'z' }],
      groups: ['z'],
      ...bySpecifier,
    }),
    swaps('overrides apply in an array of one', A, B, {
      customGroups: [{ groupName: 'x', order: 'desc', selector: 'external' }],
      groups: [['x']],
    }),
    swaps('size', wide, B, { type: 'line-length' }),
    swaps('maxLineLength', B, wide, { maxLineLength: 20, type: 'line-length' }),
    swaps('maxLineLength needs two bindings', "import { oneTwoThree } from 'a'", B, {
      maxLineLength: 20,
      type: 'line-length',
    }),
  ])
})

describe('selectors', () => {
  const bun = [
    'bun',
    'bun:ffi',
    'bun:jsc',
    'bun:sqlite',
    'bun:test',
    'bun:wrap',
    'detect-libc',
    'undici',
    'ws',
  ]
  table(rule, [
    ...paths(
      'style',
      ['a.css', 'a.scss', 'a.sass', 'a.less', 'a.styl', 'a.pcss', './a.sss?raw'],
      ['a.css.js', 'a?b.css'],
    ),
    ...paths(
      'index',
      ['.', './', './index', './index.js', './index.ts', './index.d.js', './index.d.ts'],
      ['./index.tsx', '../index'],
    ),
    ...paths('sibling', ['./a', './index'], ['.', '../a']),
    ...paths('parent', ['..', '../a'], ['./a']),
    ...paths('subpath', ['#a'], ['a#']),
    ...paths('internal', ['~/a', '@/a', '#a'], ['@a/b', '~/']),
    ...['^b', { pattern: '^b' }, ['^b']].flatMap(internalPattern =>
      paths('internal', ['b'], ['~/a'], { internalPattern }),
    ),
    ...paths(
      'builtin',
      ['fs', 'fs/x', 'node:fs', 'node:test', 'node:sqlite', 'node:sea'],
      ['test', 'bun'],
    ),
    ...paths('builtin', bun, ['bun:nope'], { environment: 'bun' }),
    ...paths('external', ['a', 'fs', '@a/b'], ['.', '..', './a', '/a', '~/a']),
    ...[
      ['type', "import type { X } from 'x'", "import { type X } from 'x'"],
      ['type', "import type X = require('x')", "import X = require('x')"],
      ['side-effect', "import 'x'", "import {} from 'x'"],
      ['side-effect-style', "import 'x.css'", "import x from 'x.css'"],
      ['external', "import x = require('x')", 'import x = X.y'],
      ['side-effect-import', "import 'x'", "const x = require('x')"],
      ['value-import', "import 'x'", "import type X from 'x'"],
      ['ts-equals-import', 'import x = X.y', "const x = require('x')"],
      ['require-import', "const x = require('x')", "import x = require('x')"],
      ['default-import', "import x, { y } from 'x'", "import { default as x } from 'x'"],
      ['wildcard-import', "import x, * as y from 'x'", "import x from 'x'"],
      ['named-import', "import { default as x } from 'x'", "import {} from 'x'"],
      ['multiline-import', "import {\nx } from 'x'", "import { x } from 'x'"],
      ['singleline-import', "import { x } from 'x'", "import {\nx } from 'x'"],
    ].flatMap(([group, member, other]) => [
      membership(group, member, true, { sortSideEffects: true }),
      membership(group, other, false, { sortSideEffects: true }),
    ]),
    swaps('type beats type-external', "import type X from 'x'", A, {
      groups: ['type-external', 'unknown', 'type'],
    }),
    swaps('type-external beats type-import', "import type X from 'x'", A, {
      groups: ['type-import', 'unknown', 'type-external'],
    }),
  ])
})

describe('side effects', () => {
  const [y, z, css] = ["import 'y'", "import 'z'", "import 'z.css'"]
  table(rule, [
    ['are barriers by default', lines(z, y, A), CLEAN],
    ['a barrier is spaced by its group', lines(z, "import './y'"), lines(z, '', "import './y'")],
    swaps('sortSideEffects', z, y, { sortSideEffects: true }),
    swaps('their group releases them', A, z, { groups: ['side-effect', 'unknown'] }),
    swaps('also in an array', A, z, { groups: [['side-effect', 'side-effect-style'], 'unknown'] }),
    swaps('the style group releases styles', A, css, { groups: ['side-effect-style', 'unknown'] }),
    [
      'but nothing else',
      lines(z, A),
      CLEAN,
      { options: { groups: ['side-effect-style', 'unknown'] } },
    ],
    ...[{ group: 'side-effect', order: 'desc' }, 'side-effect-import'].map(group => [
      `${JSON.stringify(group)} does not release`,
      lines(A, z),
      CLEAN,
      { options: { groups: [group, 'unknown'], ...tight } },
    ]),
    [
      'their group keeps its order',
      lines(z, y),
      CLEAN,
      { options: { fallbackSort: { type: 'natural' }, groups: ['side-effect'] } },
    ],
    swaps('in another group they are sorted', z, y, {
      customGroups: [{ elementNamePattern: '.', groupName: 'x' }],
      groups: ['side-effect', 'x'],
    }),
    swaps('sortSideEffects allows a mixed group', z, A, {
      groups: [['side-effect', 'external']],
      sortSideEffects: true,
    }),
  ])
  errorTable(rule, '', [
    ['a mixed array', { groups: [['side-effect', 'external']] }, ['groups', 'sortSideEffects']],
    [
      'a mixed group object',
      { groups: [{ group: ['side-effect-style', 'type'], order: 'asc' }] },
      ['groups'],
    ],
  ])
})

describe('dependencies', () => {
  const loose = { groups: [], ...tight }
  const bySpelling = { ...loose, useExperimentalDependencyDetection: false }
  const renamed = "import { other as a } from 'z'"
  table(rule, [
    swaps('an alias follows its import', 'import x = a.b.c', renamed, loose, {
      reports: ['2:unexpectedImportsDependencyOrder'],
    }),
    swaps('or another alias', 'import x = a', 'import a = z.z', loose),
    [
      'never a require variable',
      lines('import x = a.b', "const a = require('z')"),
      CLEAN,
      { options: loose },
    ],
    [
      'by spelling: by the imported name',
      lines(renamed, 'import x = other.b'),
      CLEAN,
      { options: bySpelling },
    ],
    [
      'by spelling: not by the local name',
      lines('import x = a.b', renamed),
      CLEAN,
      { options: bySpelling },
    ],
    [
      'by spelling: only dotted aliases',
      lines('import x = a', "import a from 'z'"),
      CLEAN,
      { options: bySpelling },
    ],
  ])
})

describe('commentAbove', () => {
  const sibling = "import s from './s'"
  table(
    rule,
    [
      ['a lone import', A, lines('// Packages', A), { reports: ['1:missedCommentAboveImport'] }],
      ['each block', lines(A, 'f()', B), lines('// Packages', A, 'f()', '// Packages', B)],
      ['any comment that holds the text', lines('/* all PACKAGES */', A), CLEAN],
      [
        'below a header, above other comments',
        lines('// top', A, '', '// s', sibling),
        lines('// top', '// Packages', A, '', '// Local', '// s', sibling),
      ],
      ['after sorting', lines(sibling, A), lines('// Packages', A, '', '// Local', sibling)],
      [
        'deletes only the stale comment',
        lines('// Local', '// keep', A),
        lines('// keep', '// Packages', A),
      ],
      ['a stale comment alone is fine', lines('// Packages', A, '// Local', B), CLEAN],
    ],
    {
      options: {
        groups: [
          { commentAbove: 'Packages', group: 'external' },
          { commentAbove: 'Local', group: 'sibling' },
        ],
      },
    },
  )
})

describe('tsconfig', () => {
  const rootDir = fs.mkdtempSync(path.join(os.tmpdir(), 'sort-imports-'))
  const files = {
    'base.json':
      '{ "compilerOptions": { "baseUrl": "src", "paths": { "$/*": ["*"], "exact": ["gone"] } } }',
    'broken.json': '{ "compilerOptions": ',
    'empty.json': '{ "files": [] }',
    'node_modules/library/index.d.ts': '',
    'src/util.ts': '',
    'tsconfig.json': '{ "extends": "./base.json" }',
  }
  for (const [name, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(rootDir, name)), { recursive: true })
    fs.writeFileSync(path.join(rootDir, name), text)
  }
  afterAll(() => fs.rmSync(rootDir, { recursive: true }))

  const inProject = { cwd: rootDir, filename: path.join(rootDir, 'src/case.ts') }
  const tsconfig = { rootDir }
  table(rule, [
    ...paths(
      'tsconfig-path',
      ['$/util', '$/gone', 'exact'],
      ['$/', 'exact/x', 'util'],
      { tsconfig },
      inProject,
    ),
    ...paths(
      'internal',
      ['$/util', 'util'],
      ['$/gone', 'library', './util'],
      { tsconfig },
      inProject,
    ),
    ...paths('internal', ['util'], [], {}, { ...inProject, settings: { tsconfig } }),
    ...paths(
      'internal',
      [],
      ['util'],
      { tsconfig: { filename: 'empty.json', rootDir } },
      inProject,
    ),
    ...paths('internal', [], ['util'], { tsconfig: { rootDir: '' } }, inProject),
  ])
  errorTable(rule, '', [
    [
      'none found',
      { tsconfig: { filename: 'missing.json', rootDir } },
      ['tsconfig', 'missing.json'],
      inProject,
    ],
    ['above rootDir', { tsconfig: { rootDir: path.join(rootDir, 'src') } }, ['rootDir'], inProject],
    ['unreadable', { tsconfig: { filename: 'broken.json', rootDir } }, ['broken.json'], inProject],
  ])
})

describe('using', () => {
  table(rule, [
    ['stays', "using b = require('b')\nusing a = require('a')", CLEAN],
    ['stays with await', "await using b = require('b')\nawait using a = require('a')", CLEAN],
    [
      'leaves the others to be sorted',
      "const c = require('c')\nconst b = require('b')\nusing a = require('a')",
      "const b = require('b')\nconst c = require('c')\nusing a = require('a')",
    ],
  ])
})

table(rule, [
  [
    'leaves a leading semicolon on its line',
    lines(B, A, '', ';[].map(f)'),
    lines(A, B, '', ';[].map(f)'),
  ],
  [
    'also after a `require`',
    lines("const b = require('b')", "const a = require('a')", ';(f || g)()'),
    lines("const a = require('a')", "const b = require('b')", ';(f || g)()'),
  ],
])
