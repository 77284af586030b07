import typescriptParser from '@typescript-eslint/parser'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, describe } from 'vitest'

import { BY_SPELLING, ONE_GROUP, priorityRows, referenceRows } from '../support/declarations.ts'
import { titledRows } from '../support/rows.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const RULE = 'sort-modules'
const join = (...statements) => statements.join('\n')
const { stays, swaps } = titledRows(join)
const [A, B] = ['type A = 1;', 'type B = 1;']

const DEFAULT_ORDER = [
  'declare enum Z {}',
  'export enum Y {}',
  'enum X {}',
  'declare type V = 1',
  'declare interface W {}',
  'export type T = 1',
  'export interface U {}',
  'type R = 1',
  'interface S {}',
  'declare class Q {}',
  'class P {}',
  'export class O {}',
  'declare function n(): void',
  'export function m() {}',
  'function l() {}',
]

/** A parser that puts the whole file into one node of the given type. */
const wrappingIn = type => ({
  parseForESLint(code, options) {
    const result = typescriptParser.parseForESLint(code, options)
    const { body, loc, range } = result.ast
    result.ast.body = [{ body, loc, range, type }]
    return { ...result, visitorKeys: { ...result.visitorKeys, [type]: ['body'] } }
  },
})

describe('statements', () => {
  table(RULE, [
    ['the default groups', join(...DEFAULT_ORDER.toReversed()), join(...DEFAULT_ORDER)],
    [
      'JavaScript',
      'function a() {}\nclass B {}',
      'class B {}\nfunction a() {}',
      { parser: 'espree', reports: ['2:unexpectedModulesGroupOrder'] },
    ],
    ...['namespace N', "declare module 'm'", 'declare global', 'namespace N.M'].map(head => [
      `inside ${head}`,
      `${head} { ${B} ${A} }`,
      `${head} { ${A} ${B} }`,
    ]),
    ['a Svelte script', join(B, A), join(A, B), { parser: wrappingIn('SvelteScriptElement') }],
    [
      'a listed block type',
      join(B, A),
      join(A, B),
      { options: { additionalModuleBlockTypes: ['Script'] }, parser: wrappingIn('Script') },
    ],
    ['an unlisted block type', join(B, A), CLEAN, { parser: wrappingIn('Script') }],
    ...[
      "import x from 'x'",
      'export {}',
      "export * from 'x'",
      'export as namespace X',
      ';',
      'debugger',
      'export default function () {}',
    ].map(middle => [`sorts across ${middle}`, join(B, middle, A), join(A, middle, B)]),
    ...[
      'let x',
      'export const x = 1',
      'const f = () => 1',
      'f()',
      'if (x) {}',
      '{}',
      'x: for (;;) {}',
      'import x = y.z',
      'export = x',
      'export default 1',
      'export default class {}',
      'namespace N {}',
    ].map(middle => stays(`stops at ${middle}`, [B, middle, A])),
    [
      'decorators before export move, with their comments',
      join('export class B {}', '// c', '@d', 'export class A {}'),
      join('// c', '@d', 'export class A {}', 'export class B {}'),
      { reports: ['4:unexpectedModulesOrder'] },
    ],
    swaps('they are outside the size', 'export class AA {}', '@long export class B {}', {
      type: 'line-length',
    }),
    stays(
      'a comment above them starts a partition',
      ['class Z {}', '// P', '@D', 'export class A {}'],
      { groups: ['class'], partitionByComment: true },
    ),
    [
      'a blank line goes above them',
      '@d\nexport class B {}\n@d\nexport class A {}',
      '@d\nexport class A {}\n\n@d\nexport class B {}',
      { options: { newlinesInside: 1 } },
    ],
    swaps('decoratorNamePattern', 'class A {}', '@D() export class B {}', {
      customGroups: [{ decoratorNamePattern: '^D$', groupName: 'top' }],
      groups: ['top', 'unknown'],
    }),
    stays('no groups sort nothing', [B, A], { groups: [] }),
    [
      'an unlisted element keeps its index',
      join(B, 'enum E {}', A),
      join(A, 'enum E {}', B),
      { options: { groups: ['type'] } },
    ],
    ['a type gets a semicolon', 'type b = 1; type a = 2', 'type a = 2; type b = 1;'],
    [
      'a signature gets one',
      'declare global { function b(): void; function a(): void }',
      'declare global { function a(): void; function b(): void; }',
    ],
    ...[
      [
        'export default async function z() {}',
        ['default-function', 'async-function', 'export-function'],
      ],
      ['@d export default class Z {}', ['default-class', 'decorated-class', 'export-class']],
      ['export declare enum Z {}', ['declare-enum', 'export-enum', 'enum']],
      ['export const z = async () => 1', ['arrow-function', 'async-function', 'export-function']],
    ].flatMap(([entry, groups]) =>
      priorityRows({
        entry,
        groups,
        join,
        options: { sortArrowFunctions: true },
        other: 'type other = 1',
      }),
    ),
  ])
  errorTable(RULE, '', [['options are checked on any file', { groups: ['nothing'] }, ['nothing']]])
})

describe('overloads', () => {
  const set = ['declare function b(long: string): void', 'export function b(x) {}']
  table(RULE, [
    swaps(
      'signatures take the group of the implementation',
      'export function c() {}',
      join(...set),
    ),
    stays('and its size', [...set, 'export function aaaaaaaa() {}'], { type: 'line-length' }),
    [
      'a blank line is reported by default',
      set.join('\n\n'),
      join(...set),
      { reports: ['3:extraSpacingBetweenModulesMembers'] },
    ],
    [
      'their own spacing',
      join(...set),
      set.join('\n\n'),
      {
        options: { newlinesBetweenOverloadSignatures: 1 },
        reports: ['2:missedSpacingBetweenModulesMembers'],
      },
    ],
  ])
})

describe('sortArrowFunctions', () => {
  const options = { sortArrowFunctions: true }
  const [a, b] = ['const a = () => 1', 'const b = () => 1']
  table(RULE, [
    swaps('arrows sort among functions', 'function b() {}', a, options),
    ...[
      'let a = () => 1',
      'const a = () => 1, c = 1',
      'const { a } = () => 1',
      'const a = function () {}',
      'const a = (() => 1) as F',
    ].map(other => stays(`${other} is a barrier`, [b, other], options)),
    stays('a class keeps them barriers', ['class K {}', b, a], options),
    stays('an enum in another partition too', ['enum E {}\n', b, a], {
      ...options,
      partitionByNewLine: true,
    }),
    [
      'a declared class does not',
      join('declare class K {}', b, a),
      join('declare class K {}', a, b),
      { options },
    ],
    [
      'nor one behind a barrier',
      join('class K {}', 'f()', b, a),
      join('class K {}', 'f()', a, b),
      { options },
    ],
    [
      'a terminator travels with its statement',
      join(`${b};`, `${a}`, 'debugger'),
      join(a, `${b};`, 'debugger'),
      { options },
    ],
    [
      'a semicolon before a bracket',
      join(b, `${a};`, '[1].map(f)'),
      join(`${a};`, `${b};`, '[1].map(f)'),
      { options },
    ],
  ])
})

describe('dependencies', () => {
  const rows = more =>
    referenceRows({
      join,
      options: ONE_GROUP,
      provider: 'class Z {}',
      user: body => `class A { ${body} }`,
      ...more,
    })
  const whole = { user: statement => statement }
  const bySpelling = { ...BY_SPELLING, ...ONE_GROUP }
  table(RULE, [
    ...rows({
      ...whole,
      counts: [
        'class A extends Z {}',
        'class A implements Z {}',
        '@d(Z) class A {}',
        'enum A { x = Z.x }',
        'declare class A extends Z {}',
        '@d class A { constructor(p: Z) {} }',
      ],
      ignores: [
        'class A extends B<Z> {}',
        'interface A extends Z {}',
        'function a() { Z }',
        '@d class A { constructor(p: Z); constructor(p) {} }',
      ],
    }),
    ...rows({
      counts: [
        'x: typeof Z',
        '[Z.x]() {}',
        'static { Z }',
        'x = Z',
        'x = function () { Z }',
        '@d(Z) m() {}',
        'm(@d(Z) p) {}',
        'static x; static m() { Z }',
        'static {} static f = () => Z',
        'abstract m(p: typeof Z)',
      ],
      ignores: [
        'x: Z',
        'm() { Z }',
        'constructor() { Z }',
        'get x() { return Z }',
        'f = () => Z',
        'static m() { Z }',
        'static f = () => 1; static m() { Z }',
        'x = f(Z => Z)',
        'm() { Math.Z }',
      ],
    }),
    ...rows({
      counts: [
        '@d x: Z',
        '@d static x: Z<T>',
        '@d accessor x: Z',
        '@d m(p: Z = 1) {}',
        '@d m({ p }: Z) {}',
        '@d m(...p: Z[]) {}',
        'm(@d p): Z {}',
        '@d get x(): Z {}',
        '@d set x(p: Z) {}',
        'constructor(@d q, private p: Z) {}',
      ],
      ignores: [
        '@d x: Z | null',
        '@d x: Z & T',
        '@d x: Z[]',
        '@d x: [Z]',
        '@d x: Array<Z>',
        '@d x: () => Z',
        'set x(@d p: Z) {}',
        'constructor(p: Z) {}',
      ],
    }),
    ...rows({ counts: ['x = Z.x'], ignores: ['@d x: Z'], provider: 'enum Z {}' }),
    ...rows({ counts: ['@d x: Z'], provider: 'export default class Z {}' }),
    ...rows({ ignores: ['x = Z()'], provider: 'function Z() {}' }),
    ...rows({ counts: ['x = Z()'], options: bySpelling, provider: 'function Z() {}' }),
    ...rows({
      counts: ['x = o.Z', 'x = f(Z => Z)'],
      ignores: [
        '@d x: Z',
        '@d(Z) m() {}',
        'x: typeof Z',
        '[Z] = 1',
        'static { try { Z } finally {} }',
        'static { switch (Z) {} }',
        'x = Z`t`',
        'x = import(Z)',
        'x = f((p = Z) => p)',
      ],
      options: bySpelling,
    }),
    ...rows({ ...whole, ignores: ['class A implements Z {}'], options: bySpelling }),
    [
      'the report is about the dependency',
      'class A extends Z {}\nexport class Z {}',
      'export class Z {}\nclass A extends Z {}',
      { reports: ['2:unexpectedModulesDependencyOrder'] },
    ],
    stays('they do not cross a barrier', ['class A extends Z {}', 'f()', 'class Z {}']),
  ])
})

describe('tsconfig', () => {
  const rootDir = fs.mkdtempSync(path.join(os.tmpdir(), 'sort-modules-'))
  afterAll(() => fs.rmSync(rootDir, { recursive: true }))
  for (const emitDecoratorMetadata of [true, false])
    fs.writeFileSync(
      path.join(rootDir, `${emitDecoratorMetadata}.json`),
      JSON.stringify({ compilerOptions: { emitDecoratorMetadata } }),
    )
  fs.writeFileSync(
    path.join(rootDir, 'strict.json'),
    JSON.stringify({ compilerOptions: { emitDecoratorMetadata: true, strict: true } }),
  )
  const nullable = ['class Z {}', 'class A { @d x: Z | null }']
  const using = name => ({ tsconfig: { filename: `${name}.json`, rootDir } })
  const file = { cwd: rootDir, filename: path.join(rootDir, 'case.ts') }
  const pair = ['class A { @d x: Z }', 'class Z {}']
  table(
    RULE,
    [
      swaps('metadata counts if it is emitted', ...pair, using(true)),
      stays('a nullable type is emitted too', nullable, using(true)),
      swaps('unless nulls are strict', ...nullable, using('strict')),
      stays('and not otherwise', pair, using(false)),
      swaps('so the class may move above its type', 'class Z {}', pair[0], using(false)),
      stays('the search by spelling does not read it', pair, {
        ...BY_SPELLING,
        ...using('missing'),
      }),
    ],
    file,
  )
  errorTable(RULE, '', [['a missing file', using('missing'), ['missing.json'], file]])
})

describe('usage', () => {
  const usage = { ...ONE_GROUP, type: 'usage' }
  const fallback = { fallbackSort: { type: 'alphabetical' }, type: 'usage' }
  const rows = more =>
    referenceRows({
      join,
      options: usage,
      provider: 'type Z = 1',
      user: statement => statement,
      ...more,
    })
  table(RULE, [
    ...rows({
      counts: ['type A = Z[]', 'interface A extends Z {}', 'function a() { let x: Z }'],
      ignores: [
        'type A = { Z: 1 }',
        'function a(Z) { Z }',
        'type A<Z> = Z',
        'type A = T extends infer Z ? Z : 1',
        'type A = typeof Z',
        'type A = N.Z',
      ],
    }),
    ...rows({
      counts: [
        'function a(...Z) {}',
        'type A<Z> = 1',
        'type A = T extends infer Z ? 1 : 1',
        'type A = typeof Z',
        'type A = N.Z',
        'function a() { let Z }',
        'function a() { class Z {} }',
        'type A = { [Z in T]: 1 }',
        'enum A { Z }',
      ],
      ignores: [
        'type A = { Z: 1 }',
        'type A = { [Z: string]: 1 }',
        'type A = [Z: 1]',
        'function a(Z) {}',
        'function a() { try { Z } finally {} }',
        'class A extends B<Z> {}',
      ],
      options: { ...BY_SPELLING, ...usage },
    }),
    [
      'a use moves up to its first user',
      join('type C = A', B, A),
      join(A, 'type C = A', B),
      { options: usage, reports: ['3:unexpectedModulesOrder'] },
    ],
    stays('a cycle stays', ['type B = A[]', 'type A = B[]'], usage),
    stays('unrelated elements tie', [B, A], usage),
    swaps('the fallback decides ties', B, A, fallback),
    swaps('it inherits the order', A, B, { ...fallback, order: 'desc' }),
    swaps('the order does not affect usage', 'type C = A', A, { ...usage, order: 'desc' }),
    stays('groups come first', ['export type C = A', A], { type: 'usage' }),
    stays('uses stay in their partition', ['type C = A\n', A], {
      ...usage,
      partitionByNewLine: true,
    }),
    swaps('as the type of a group', 'type A = B', B, {
      groups: [{ group: 'type', type: 'usage' }],
    }),
    swaps('as a fallback', 'type A = B;', B, {
      fallbackSort: { type: 'usage' },
      type: 'line-length',
    }),
    ['as a setting', join('type A = B', B), join(B, 'type A = B'), { settings: { type: 'usage' } }],
    swaps(
      'an overload set stays whole',
      'function a(x: 1): void\nfunction a(x) { b() }',
      'function b() {}',
      usage,
    ),
    [
      'a fallback that would undo usage gives way',
      join('export type X = B', A, B),
      join('export type X = B', B, A),
      { options: fallback },
    ],
  ])
})

describe('a member name that is also the name of a class', () => {
  const user = 'class A { m() { return other.Z } }'
  const within = (...lines) => ["import other from 'other'", ...lines].join('\n')
  table('sort-modules', [
    ['moves nothing', within(user, 'class Z {}'), CLEAN],
    ['is accepted as eslint-plugin-perfectionist leaves it', within('class Z {}', user), CLEAN],
    [
      'is no constraint',
      within('class Z {}', 'class B {}', user),
      within(user, 'class B {}', 'class Z {}'),
    ],
  ])
})

describe('classes that need each other only for their instances', () => {
  table('sort-modules', [
    ['are sorted', 'class B { x = A }\nclass A { x = B }', 'class A { x = B }\nclass B { x = A }'],
  ])
})
