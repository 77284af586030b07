import { describe, expect, it } from 'vitest'

import { keptDuring } from '../../support/channels.ts'
import { lint } from '../../support/lint.ts'

const BY_LENGTH = { options: { type: 'line-length' } }
const PICKED = { options: { useConfigurationIf: {} } }

function reasonsFor(rule, code, { options = {}, ...more } = {}) {
  const setup = { rules: { [`sort-${rule}`]: [options] }, ...more }
  return keptDuring(() => lint(code, setup)).flatMap(({ reasons }) => reasons)
}

describe('a list that stays unsorted has a reason', () => {
  const chain = Array.from({ length: 600 }, (_, at) => `function f${at}() { f${at + 1}() }`).join(
    '\n',
  )
  it.each([
    ['both-change', 'objects', 'x = { b: q.shift(), a: q.shift() }'],
    ['budget', 'objects', `${chain}\nx = { b: f0(), a: y }`],
    ['library', 'objects', "x = { '@media b': 1, '@media a': 1 }"],
    ['change-and-read', 'objects', 'x = { b: n++, a: n }'],
    ['change-and-unknown-call', 'objects', 'x = { b: n++, a: f() }'],
    ['comment-on-line', 'objects', 'x = {\n// @ts-ignore\nb, a,\nc }'],
    ['comment-region', 'objects', 'x = {\nb,\n// #region\na }'],
    ['comment-says', 'objects', '// Order matters.\nx = { b, a }'],
    ['conditions', 'switch-case', 'switch (true) { case b: break; case a: break }'],
    ['counted-from-position', 'array-includes', '[b, a].includes(x, 1)'],
    ['definition', 'switch-case', 'switch (x) { case 2: let y; break; case 1: y; break }'],
    ['dependency', 'variable-declarations', 'let b = 1, a = b'],
    ['disabled', 'objects', 'x = {\nb, // eslint-disable-line\na }'],
    ['disposal', 'variable-declarations', '{ using b = x, a = y }'],
    ['equal-keys', 'objects', 'x = { a: 100, a: 1 }', BY_LENGTH],
    ['equal-tests', 'switch-case', 'switch (x) { case b(): break; case a(): break }'],
    ['falls-through', 'switch-case', 'switch (x) { case 3: break; case 2: break; case 1: f() }'],
    ['first-match', 'regexp', '/ab|a/'],
    ['group-numbers', 'regexp', '/(b)|(a)/'],
    ['implicit-values', 'enums', 'enum E { B, A }'],
    ['inference', 'objects', 'f({ b: x => x, a: y => y })'],
    ['library', 'exports', "export * from './b'\nexport * from './a'", { filename: 'internal.ts' }],
    ['negated-pattern', 'package-json', '{ "files": ["b", "!a"] }', { filename: 'package.json' }],
    ['observed', 'objects', 'f(Object.keys({ b, a }))'],
    ['option', 'objects', 'css({ b, a })', { options: { styledComponents: false } }],
    ['option', 'objects', 'x = { b, a }', { options: { destructureOnly: true } }],
    ['overloads', 'intersection-types', 'type T = Z & (() => void) & A'],
    ['peer-order', 'modules', "import o from 'o'\nclass Z {}\nclass A { x = o.Z }"],
    ['reordered-literal', 'objects', 'f({ b, a }, { a, b })'],
    [
      'reverse-mapping',
      'enums',
      'enum E { B = 1, A = 1 }\nE[n]',
      { options: { sortByValue: 'never' } },
    ],
    ['same-decorator', 'decorators', '@A(100) @A(1) class C {}', BY_LENGTH],
    ['side-effect-import', 'imports', "import b from 'b'\nimport 'x'\nimport a from 'a'"],
    [
      'signatures',
      'constructor-parameters',
      'class C { constructor(); constructor(b, a) {} }',
      PICKED,
    ],
    ['out-of-sight', 'objects', 'f({ b, a })', { settings: { safety: 'strict' } }],
    ['strict', 'objects', 'const x = { b: f(), a: g() }', { settings: { safety: 'strict' } }],
    ['suspends', 'objects', 'x = { b: await p, a: await q }'],
    ['syntax', 'union-types', 'type T = X extends (z | infer A extends B) ? 1 : 2'],
  ])('%s in sort-%s', (reason, rule, code, more) => {
    expect(reasonsFor(rule, code, more).map(each => each.code)).toContain(reason)
  })

  it('also for the sections of imports', () => {
    const options = { partitionByComment: true, partitionOrder: ['A', 'B'] }
    expect(
      reasonsFor('imports', "// B\nimport 'b'\n// A\nimport a from 'a'\n", { options }),
    ).toEqual([
      {
        code: 'side-effect-import',
        kind: expect.stringContaining('side effects'),
        text: expect.stringMatching(/^"B" stays in its place/),
      },
    ])
  })
})

it('names the place, the two elements and what they share', () => {
  const code = '\nx = { verb: words.shift(), path: words.shift(), agent: 1 }'
  expect(keptDuring(() => lint(code, { rules: { 'sort-objects': [] } }))).toEqual([
    {
      column: 5,
      filename: 'case.ts',
      line: 2,
      reasons: [
        {
          code: 'both-change',
          kind: 'both change the same state',
          text: '"verb" stays before "path": both change "words".',
        },
      ],
      ruleId: 'perfectionist/sort-objects',
    },
  ])
})

it.each([
  ['a sorted list', 'objects', 'x = { a: q.shift(), b: q.shift() }'],
  [
    'a constraint that the sorted order keeps',
    'objects',
    'x = { b: q.shift(), c: q.shift(), a: 1 }',
  ],
  ['a skipped list that is sorted', 'enums', 'enum E { A, B }'],
])('there is none for %s', (_, rule, code) => {
  expect(reasonsFor(rule, code)).toEqual([])
})
