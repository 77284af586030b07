import { describe, expect, it } from 'vitest'

import {
  convertTool,
  fixWith,
  noteTable,
  refusalTable,
  shuffles,
  toolTable,
} from '../../support/tool-table.ts'
import { exportsOf, importsOf, sorts } from './statements.ts'

const PATHS = '../.. ../../a .. ../a . ./ ./a @a/b A a a.b a/b a_b a-b a9 a10'.split(' ')
const DEFAULT_GROUPS = [['^\\u0000'], ['^node:'], ['^@?\\w'], ['^'], ['^\\.']]
const type = path => `import type T${path.length} from '${path}'`

describe('simple-import-sort/imports', () => {
  const ID = 'simple-import-sort/imports'

  toolTable(ID, [
    sorts('the default groups', undefined, [
      "import './setup'",
      '',
      ...importsOf('node:fs', '', '@a/b', 'fs', '', '@/a', '', '../a', './a'),
    ]),
    sorts('paths', { groups: [] }, importsOf(...PATHS)),
    sorts('types first within a path', undefined, [type('a'), ...importsOf('a'), type('bb')]),
    sorts(
      'no blank line inside an array, and the unmatched last',
      { groups: [['^c', '^b'], [], ['^d']] },
      importsOf('c', 'b', '', 'd', '', 'a'),
    ),
    sorts(
      'the longest match wins, then the earliest',
      { groups: [['^a'], ['^b'], ['^.'], ['^ab']] },
      importsOf('az', '', 'b', '', 'c', '', 'ab'),
    ),
    sorts('Unicode patterns', { groups: [['^\\p{Lu}'], ['^']] }, importsOf('Z', '', 'a')),
    sorts('a mark at the end picks types', { groups: [['^\\..*\\u0000$'], ['^'], ['\\u0000$']] }, [
      type('./a'),
      '',
      ...importsOf('./a', ''),
      type('a'),
    ]),
    sorts('the mark counts as matched', { groups: [['^\\w+'], ['^\\w+\\u0000$']] }, [
      ...importsOf('b', ''),
      type('a'),
    ]),
    sorts('a pattern may refuse types', { groups: [['(?<!\\u0000)$']] }, [
      ...importsOf('b', ''),
      type('a'),
    ]),
    sorts('`$` keeps types out', { groups: [['^z$'], ['^']] }, [
      ...importsOf('z', '', 'a'),
      type('z'),
    ]),
    sorts('`$` in a lookahead lets them in', { groups: [['^\\.\\.(?!/?$)', '^\\.\\./?$']] }, [
      type('..'),
      ...importsOf('../a', '..'),
    ]),
    sorts(
      'side effects by their path',
      { groups: [['^\\u0000\\./'], ['^\\u0000'], ['^\\w'], ['^.+\\.css$']] },
      ["import './a'", '', "import 'b'", '', ...importsOf('a', ''), "import 'c.css'"],
    ),
    sorts('side effects under an unanchored pattern', { groups: [['^'], ['\\.css$']] }, [
      ...importsOf('b', ''),
      "import 'a.css'",
    ]),
    [
      'an optional end does not take the mark',
      { groups: [['^react(/.*)?$'], ['^@?\\w']] },
      [type('react/a'), '', ...importsOf('a'), type('react')],
    ],
    [
      'an empty match takes no side effect',
      { groups: [['^\\u0000'], ['^@?\\w'], ['(?<!\\u0000)$']] },
      ["import 'x'", '', ...importsOf('a')],
    ],
    [
      'side effects lead their group in written order',
      { groups: [['^']] },
      ["import {} from 'a'", "import 'z'", "import 'b'"],
      ["import 'z'", "import 'b'", "import {} from 'a'"],
    ],
    [
      'other code is left alone, and splits',
      undefined,
      [
        "import z from 'z'",
        'run()',
        "import a from 'a'",
        "import y = require('y')",
        "const c = require('./c')",
        "const b = require('b')",
      ],
    ],
    [
      'names go by the imported one, then the local one',
      undefined,
      ["import { b as a, a10, a9, a as y, type a as x, A } from 'm'"],
      ["import { A, type a as x, a as y, a9, a10, b as a } from 'm'"],
    ],
    [
      'blank lines inside braces go',
      undefined,
      "import {\n  a,\n\n  b,\n} from 'm'",
      "import {\n  a,\n  b,\n} from 'm'",
    ],
  ])

  it('sorts by default as under the default groups written out', () => {
    const lines = [
      ...importsOf(...PATHS, 'node:fs', 'fs', '@/a', '#a', '/a', '~a', 'bun:test', '_a', 'é', ''),
      ...['./a', 'node:os', 'a', '#a'].flatMap(path => [type(path), `import '${path}'`]),
      "const r = require('r')",
      "import q = require('q')",
    ].filter(Boolean)
    const results = [undefined, { groups: DEFAULT_GROUPS }].map(options =>
      shuffles(lines).map(code => fixWith(ID, options, code.join('\n'))),
    )
    expect(results[0]).toEqual(results[1])
  })

  it('names the groups after their patterns', () => {
    const [, { groups }] = convertTool(ID, { groups: DEFAULT_GROUPS }).rules[
      'perfectionist/sort-imports'
    ]
    expect(groups.filter(group => typeof group === 'string')).toEqual([
      'side-effects',
      'node-paths',
      'package-paths',
      'other-paths',
      'relative-paths',
      'unknown',
    ])
  })

  noteTable(ID, [
    ['keep their written order'],
    ['`require`'],
    ['its start and its end only', { groups: [['^a|^\\u0000b']] }, {}],
    ['joins the first', { groups: [['^\\u0000a', '^\\u0000ab']] }, {}],
  ])
  refusalTable(ID, [
    [{ groups: [['^a', '\\-']] }, 'groups[0][1]'],
    [{ groups: ['^a'] }, 'groups[0]'],
    [{ group: [] }, 'group'],
  ])
})

describe('simple-import-sort/exports', () => {
  const ID = 'simple-import-sort/exports'

  toolTable(ID, [
    sorts('paths', undefined, exportsOf(...PATHS)),
    sorts('types first within a path', undefined, ["export type * from 'a'", ...exportsOf('a')]),
    ['blank lines go', undefined, [...exportsOf('a'), '', ...exportsOf('b')], exportsOf('a', 'b')],
    [
      'code and comments split',
      undefined,
      [...exportsOf('c'), 'run()', ...exportsOf('b'), '', '// More', ...exportsOf('a')],
    ],
    [
      'names go by the exported one',
      undefined,
      ['export { a as z, b as y }'],
      ['export { b as y, a as z }'],
    ],
    [
      'blank lines inside braces go',
      undefined,
      'export {\n  a,\n\n  b,\n}',
      'export {\n  a,\n  b,\n}',
    ],
  ])
  refusalTable(ID, [[{}, 'options']])
})
