import { describe, expect, it } from 'vitest'

import { keptDuring } from '../support/channels.ts'
import { fix, lint } from '../support/lint.ts'
import { COMPONENT_PARSERS, SCRIPT_PARSERS, TYPESCRIPT_PARSERS } from '../support/parsers.ts'
import { CLEAN, errorTable, table } from '../support/table.ts'

const RULE = 'sort-modules'
const ON = { alsoSort: ['constant'] }
const ONE_GROUP = { groups: ['unknown'] }
const STRICT = { settings: { safety: 'strict' } }
const join = (...statements) => statements.join('\n')
const setupWith = options => ({ rules: { [RULE]: [{ ...ON, ...options }] } })

/** A row whose statements end up in the given order, by index. Without one, nothing is reported. */
function row(title, statements, order, { options, ...more } = {}) {
  const output = order ? join(...order.map(index => statements[index])) : CLEAN
  return [title, join(...statements), output, { options: { ...ON, ...options }, ...more }]
}

describe('examples', () => {
  table(
    RULE,
    [
      [
        'constants join the list, local ones first, after types and before functions',
        "export const pear = 'pear'\nexport function peel() {}\n// The default.\nexport const apple = 'apple'\nconst limit = 3\nexport type Fruit = string\n",
        "export type Fruit = string\nconst limit = 3\n// The default.\nexport const apple = 'apple'\nexport const pear = 'pear'\nexport function peel() {}\n",
      ],
      [
        'without the option a constant stays, and nothing crosses it',
        'function peel() {}\nconst pear = 1\nconst apple = 2\nfunction core() {}\n',
        CLEAN,
        { options: { groups: ['function', 'unknown'] } },
      ],
      [
        'a constant stays after one that it reads through a function',
        "const rate = 2\nconst label = 'net'\nconst gross = withRate(10)\nfunction withRate(net: number) { return net * rate }\nlog(gross, label)\n",
        "const rate = 2\nconst gross = withRate(10)\nconst label = 'net'\nfunction withRate(net: number) { return net * rate }\nlog(gross, label)\n",
      ],
      [
        'top-level calls of other code set things up, so they keep their order at any safety level',
        "const theme = log('theme')\nconst size = 1\nconst button = log('button')\n",
        "const theme = log('theme')\nconst button = log('button')\nconst size = 1\n",
      ],
      [
        'a class stays before the constant that makes one',
        'class Store { size = 1 }\nconst store = new Store()\nconst limit = 3\nlog(store.size, limit)\n',
        'const limit = 3\nclass Store { size = 1 }\nconst store = new Store()\nlog(store.size, limit)\n',
      ],
      [
        'a function inside a value may be called at once',
        "const zone = 'north'\nconst id = 7\nconst body = JSON.stringify({ toJSON: () => zone })\nlog(body, id)\n",
        "const zone = 'north'\nconst body = JSON.stringify({ toJSON: () => zone })\nconst id = 7\nlog(body, id)\n",
      ],
      [
        'nothing crosses let, a pattern, a statement with two names, or a require',
        "const z = 1\nconst y = 2\nlet x = 3\nconst w = 4\nconst { v } = { v: 5 }\nconst u = 6\nconst t = 7, s = 8\nconst r = 9\nconst q = require('q')\nconst p = 10\nconst o = 11\n",
        "const y = 2\nconst z = 1\nlet x = 3\nconst w = 4\nconst { v } = { v: 5 }\nconst u = 6\nconst t = 7, s = 8\nconst r = 9\nconst q = require('q')\nconst o = 11\nconst p = 10\n",
      ],
    ],
    { options: ON },
  )
})

describe('elements and groups', () => {
  const [A, B] = ['const a = 1', 'const b = 1']
  const arrows = ['const a = () => 1', 'const b = 1']
  table(RULE, [
    row(
      'the default groups',
      ['declare class A {}', 'export const b = 1', 'const c = 1', 'type D = 1'],
      [3, 2, 1, 0],
    ),
    row('declare', [A, 'declare const b: 1'], [1, 0], {
      options: { groups: ['declare-constant', 'constant'] },
    }),
    row('an arrow is a constant', arrows),
    row('or a function, on request', arrows, [1, 0], { options: { sortArrowFunctions: true } }),
    row('which passes a class that does not call it', [arrows[0], 'class B {}'], [1, 0], {
      options: { sortArrowFunctions: true },
    }),
    row('but not one that does', [arrows[0], 'class B { static x = a() }'], undefined, {
      options: { sortArrowFunctions: true },
    }),
    row(
      'groups without constants leave them in place',
      ['function d() {}', B, A, 'function c() {}'],
      [3, 1, 2, 0],
      { options: { groups: ['function'] } },
    ),
    row(
      'and nothing that needs one passes it',
      ['class Z {}', B, 'class A { static x = b }'],
      undefined,
      { options: { groups: ['class'] } },
    ),
    row('given groups are not extended', ['function c() {}', A], undefined, {
      options: { groups: ['function', 'constant'] },
    }),
    row(
      'without the option, a custom group named constant is not listed',
      ['function a() {}', 'function b() {}'],
      undefined,
      {
        options: {
          alsoSort: [],
          customGroups: [{ elementNamePattern: 'b', groupName: 'constant' }],
        },
      },
    ),
    row('a constant merges with no interface', [A, 'interface a {}'], [1, 0]),
    row(
      'a member name is no use',
      ['class B {}', A, 'class A { m() { return this.B } }'],
      [1, 2, 0],
    ),
    ...[true, false].map(byScope =>
      row(
        `a constant is no dependency (by scope: ${byScope})`,
        ['class A { x = b }', B],
        undefined,
        { options: { ...ONE_GROUP, useExperimentalDependencyDetection: byScope } },
      ),
    ),
    ...[
      "import x from 'x'",
      "export * from 'x'",
      "export { x } from 'x'",
      "const x = require('x').y()",
      'var x',
      'using x = y',
      'const [x] = y',
      'export default x',
      'namespace N {}',
    ].map(middle => row(`stops at ${middle}`, [B, middle, A])),
    row('sorts across a list of exports', [B, 'export { a }', A], [2, 1, 0]),
    [
      'in an ambient module',
      "declare module 'm' { const b: 1; const a: 1; }",
      "declare module 'm' { const a: 1; const b: 1; }",
      { options: ON },
    ],
    [
      'a semicolon is added where the next line would run on',
      join('const b = 1', 'const a = 2;', '[b].map(f)'),
      join('const a = 2;', 'const b = 1;', '[b].map(f)'),
      { options: ON },
    ],
    row('a leading semicolon stays on its line', [B, A, ';[b].map(f)'], [1, 0, 2]),
    row('after a type too', [B, 'type A = 1', ';(f)()'], [1, 0, 2]),
    row('and a comment before it moves', [B, `${A} // one`, ';`x`.trim()'], [1, 0, 2]),
    ...['line-length', 'widest-line'].map(type =>
      row(`and neither adds to the ${type}`, [B, `${A} // one`, ';[b].map(f)'], undefined, {
        options: { order: 'desc', type },
      }),
    ),
    row('a semicolon that guards nothing moves', [`${B};`, `${A}\n;`, 'f()'], [1, 0, 2]),
  ])
  errorTable(RULE, A, [['an unknown kind', { alsoSort: ['constants'] }, ['alsoSort', 'constant']]])
})

const ZONE = 'const zone = 1'
const READ = 'const read = () => zone'
/** `m` shows that the list is still sorted. */
const after = (user, more, needed = ZONE) =>
  row(`${user} stays after ${needed}`, [needed, 'const m = 1', user], [0, 2, 1], {
    options: ONE_GROUP,
    ...more,
  })
const passes = (user, other = ZONE) =>
  row(`${user} passes ${other}`, [other, user], [1, 0], { options: ONE_GROUP })

const SCRIPT_USERS = [
  'const a = zone',
  'const a = { get x() { return zone } }',
  'const a = tag`${() => zone}`',
  'const a = class { static x = zone }',
  'const a = <zone.Item />',
  'class A extends mix({ read: () => zone }) {}',
  'class A { [zone]() {} }',
  'class A { static x = { read: () => zone } }',
  'class A { static { make(this) } x = zone }',
  'class A { static x = make(A); m() { return zone } }',
]
const TYPED_USERS = [
  'enum A { X = zone }',
  '@make class A { x = zone }',
  'class A { @make m() { return zone } }',
  'class A { m(@make x) { return zone } }',
]

describe('reach', () => {
  for (const [name, parser] of Object.entries(SCRIPT_PARSERS)) {
    const users = name in TYPESCRIPT_PARSERS ? [...SCRIPT_USERS, ...TYPED_USERS] : SCRIPT_USERS
    describe(name, () => {
      table(
        RULE,
        users.map(user => after(user, { filename: 'case.tsx', ...parser })),
      )
    })
  }

  table(RULE, [
    ...[
      'const a = () => zone',
      'const a = (() => zone) as F',
      'const a = function () { return zone }',
      'const a: typeof zone = 1',
      'const a = { f: zone => zone, zone: 1 }',
      'class A { x = zone; static f = () => zone; m() { zone } }',
      'export default function a() { zone }',
    ].map(user => passes(user)),
    after('export default class A { static x = [() => zone] }'),
    after('const a = <p />', { filename: 'case.tsx' }, 'const React = lib'),
    after('const a = <></>', { filename: 'case.tsx' }, 'const x = lib /* @jsx x */'),
    after('const a = await { then: done => done(zone) }'),
    row('eval may use every constant', [ZONE, 'const m = 1', "const a = eval('zone')"], [1, 0, 2]),
    row('a toString that was handed out', [
      'const o = {}',
      'o.toString = () => zone',
      ZONE,
      "const a = '' + o",
    ]),
    row('a getter of a global', ["define(globalThis, 'q', () => zone)", ZONE, 'const a = q']),
    after('const a = [() => Zone.X]', {}, 'enum Zone { X }'),
    row(
      'through constants',
      [ZONE, READ, 'const table = { read }', 'const m = 1', 'const a = run(table)'],
      [1, 0, 2, 4, 3],
    ),
    row(
      'through a let',
      ['let f = { read: () => zone }', ZONE, 'const m = 1', 'const a = [f]'],
      [0, 1, 3, 2],
    ),
    row(
      'a later constant may move up',
      ['const b = send({ read: () => a })', 'const a = 1'],
      [1, 0],
    ),
    row(
      'a function that a statement handed out',
      ['on(() => zone)', ZONE, 'const m = 1', 'const b = emit()', 'const a = 1'],
      [0, 4, 1, 3, 2],
    ),
    row(
      'or a constant',
      ['const a = on({ read: () => zone })', ZONE, 'const m = 1', 'const b = hooks.value'],
      [0, 1, 3, 2],
    ),
    row('what runs during an await', ['setTimeout(() => zone)', ZONE, 'const a = await ready']),
    row(
      'a dependency does not pull a class past its constant',
      ['class A { x = B }', ZONE, 'class B { static x = [() => zone] }'],
      [1, 2, 0],
      { options: ONE_GROUP },
    ),
    row('through the name of a namespace', [
      'namespace N {',
      'export const zone = 1',
      'export const a = N.zone',
      '}',
    ]),
    row('from another block of it', [
      'namespace N { export const f = () => zone }',
      'namespace N {',
      'export const zone = 1',
      'export const a = f()',
      '}',
    ]),
  ])
})

describe('set-up', () => {
  const LOAD = 'const zone = load()'
  table(RULE, [
    ...[
      'const a = start()',
      'const a = new Server()',
      'const a = css`b`',
      'const a = process.env.A',
      'const a = { ...settings }',
      'class A { static x = env.a }',
      'class A { static x = start() }',
      'enum A { X = env.a }',
      'const a = typeof document',
      'class A extends HTMLElement {}',
    ].map(user => after(user, {}, LOAD)),
    ...[
      "const a = 'a'",
      'const a = { b: [1], c: undefined }',
      'const a = () => start()',
      'const a = new Set([1])',
      'const a = Symbol()',
      'class A extends Error {}',
    ].map(user => passes(user, LOAD)),
    after('const a = env.a', {}, 'class Zone { static x = load() }'),
    passes('class A { static x = start() }', 'class Zone { static x = load() }'),
    row('a property of an import', ["import env from 'env'", LOAD, 'const a = env.a']),
    row('a reassigned variable', ['let n; on(() => n++)', LOAD, 'const a = n']),
    row('an object that is read as a whole', [
      'const all = []',
      'const zone = fill(all)',
      'const copy = new Set(all)',
    ]),
    row(
      'but not a number',
      ['const all = 1', 'const zone = fill(all)', 'const copy = all * 2'],
      [0, 2, 1],
    ),
    row('a change under another name', [
      'const a = []',
      'const b = { a }',
      'const d = b.a.push(1)',
      'const c = a.length',
    ]),
    row('but not an import itself', ["import B from 'b'", LOAD, 'const a = [B]'], [0, 2, 1]),
    row('a global that is assigned', ['const b = (globalThis.q = 1)', 'const a = q']),
    row('routes', ["const b = app.get('/b', show)", "const a = app.get('*', fail)"]),
    row('routes through a function', [
      'const b = add(1)',
      'const a = add(2)',
      'function add(path) { app.get(path, show) }',
    ]),
    row('but not lookups', ["const b = table.get('b')", "const a = table.get('a')"], [1, 0]),
    row('schemas', ['const user = z.object({})', 'const post = z.object({})']),
    row('strict: every constant', [LOAD, 'const a = 1'], undefined, STRICT),
    row('strict: without a call', [ZONE, 'const a = 1'], [1, 0], STRICT),
  ])
})

describe.each(['svelte', 'vue'])('in a %s file', kind => {
  const parser = COMPONENT_PARSERS[`${kind}-eslint-parser`]
  const head = kind === 'vue' ? ['<script>', '<script setup>'] : ['<script module>', '<script>']
  const file = [
    head[0],
    'const y = { f: () => zone }',
    ZONE,
    '</script>',
    head[1],
    'const x = 1',
    'const m = 1',
    'const a = [() => x]',
    '</script>',
  ]
  table(RULE, [
    row('each script is sorted alone', file, [0, 1, 2, 3, 4, 5, 7, 6, 8], parser),
    row(
      '$zone reads a store',
      ['<script>', ZONE, 'const a = $zone', '</script>'],
      undefined,
      parser,
    ),
  ])
})

function reasonsFor(code) {
  const kept = keptDuring(() => lint(code, setupWith()))
  return [...new Set(kept.flatMap(({ reasons }) => reasons.map(reason => reason.code)))]
}

it.each([
  ['reach', join(ZONE, 'const a = [() => zone]')],
  ['set-up', join('const b = f()', 'const a = g()')],
])('gives the reason %s', (reason, code) => {
  expect(reasonsFor(code)).toEqual([reason])
})

describe('long lists', () => {
  const nameAt = index => `c${9999 - index}`
  const chainOf = link =>
    Array.from({ length: 1000 }, (_, at) => `const ${nameAt(at)} = ${link(nameAt(at - 1), at)}`)

  it('a chain keeps its order, and the rest is sorted', () => {
    const chain = chainOf(previous => `[() => ${previous}]`)
    const { left, output } = fix(join(...chain, 'const a = 1'), setupWith())
    expect({ left, output }).toEqual({ left: [], output: join('const a = 1', ...chain) })
  })

  it('a link that points ahead is followed', () => {
    const filler = chainOf(() => '1').toReversed()
    const needs = ['const x = [() => zone]', ZONE, 'const a = [x]']
    const { output } = fix(join(...filler, ...needs), setupWith())
    expect(output).toBe(join(...needs, ...filler))
  })

  it('when too many were handed out, the constants stay', () => {
    const calls = chainOf((_, at) => `on(() => ${nameAt(at + 1)})`)
    const code = join(...calls, 'const a = 1')
    expect(lint(code, setupWith())).toEqual([])
    expect(fix(join(...calls.slice(0, 9), 'const a = 1'), setupWith()).output).toMatch(/^const a/)
  })

  it('past the budget, the constants stay', () => {
    const code = join(
      ...chainOf((previous, at) =>
        at < 300 ? `() => ${previous}` : `[${nameAt(299)}, () => ${nameAt(at + 1)}]`,
      ),
      'const a = 1',
    )
    expect(lint(code, setupWith())).toEqual([])
    expect(reasonsFor(code)).toContain('budget')
  })
})
