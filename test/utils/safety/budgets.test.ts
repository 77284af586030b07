import { describe, expect, it } from 'vitest'

import { keptDuring } from '../../support/channels.ts'
import { lint } from '../../support/lint.ts'
import { keeps, swaps } from '../../support/pairs.ts'

const times = (length, line) => Array.from({ length }, (_, index) => line(index)).join('\n')
const aliases = length => `const c0 = 'x'\n${times(length, at => `const c${at + 1} = c${at} + ''`)}`
const names = (length, value) =>
  `const c0 = ${value}\n${times(length, at => `const c${at + 1} = c${at}`)}`
const classes = (length, member = '') =>
  `class K0 { f() {} ${member} }\n${times(length, at => `class K${at + 1} extends K${at} {}`)}`
const PAIR = '{ «b: 1», «a: 1» }'

/** Rows of `[title, rule, a size within the budget, one past it, the code of a size]`. */
const BUDGETS = [
  [
    'the aliases of an object',
    'objects',
    50,
    100,
    n => `let p\n${times(n, at => `p = o${at}`)}\nx = { «b: p.n++», «a: y» }`,
  ],
  [
    'a chain of aliases',
    'objects',
    50,
    100,
    n => `${names(n, '{}')}\nx = { «b: c${n}.n++», «a: y» }`,
  ],
  [
    'calls that make a function',
    'objects',
    8,
    9,
    n => `const f = ${'() => '.repeat(n + 1)}1\nx = { «b: f${'()'.repeat(n + 1)}», «a: y» }`,
  ],
  ['a chain of classes', 'objects', 29, 40, n => `${classes(n)}\nx = { «b: new K${n}()», «a: y» }`],
  [
    'the classes above a method',
    'objects',
    29,
    40,
    n => `${classes(n)}\nconst k = new K${n}()\nx = { «b: k.f()», «a: y» }`,
  ],
  [
    'the classes below a method',
    'objects',
    29,
    40,
    n => classes(n, 'g() { return { «b: this.f()», «a: y» } }'),
  ],
  [
    'places that a call changes',
    'objects',
    1000,
    3000,
    n => `function f() { ${times(n, at => `s${at}++`)} }\nx = { «b: f()», «a: y» }`,
  ],
  [
    'fields of a class',
    'objects',
    400,
    501,
    n => `class C { ${times(n, at => `f${at} = 1`)} }\nx = { «b: new C()», «a: y» }`,
  ],
  [
    'values of a callee',
    'objects',
    150,
    201,
    n => `${times(n, () => 'var f = () => 1')}\nx = { «b: f()», «a: y» }`,
  ],
  [
    'values of a callback',
    'objects',
    150,
    201,
    n => `${times(n, () => 'var f = () => 1')}\nx = { «b: list.map(f)», «a: y» }`,
  ],
  [
    'members of one name',
    'objects',
    150,
    201,
    n => `${times(n, at => `o${at}.m = () => 1`)}\nx = { «b: o.m()», «a: y» }`,
  ],
  [
    'getters of one name',
    'objects',
    150,
    201,
    n => `${times(n, () => 'f({ get m() {} })')}\nx = { «b: o.m», «a: y» }`,
  ],
  [
    'a table of handlers',
    'objects',
    150,
    201,
    n => `const t = [${times(n, () => '() => 1,')}]\nx = { «b: t[k]()», «a: y» }`,
  ],
  [
    'callees that get a collection',
    'objects',
    150,
    201,
    n => `${times(n, () => 'var f = () => 1')}\nf(${PAIR})`,
  ],
  [
    'copies in one loop',
    'objects',
    50,
    51,
    n => `const o = ${PAIR}\nfor (const k in o) { ${times(n, at => `c${at}[k] = o[k]`)} }`,
  ],
  [
    'the length of a key',
    'objects',
    100,
    101,
    n => `const c = '0123456789', k = \`${'${c}'.repeat(n)}\`\nx = { «z: 1», «[k]: 2» }`,
  ],
  ['the depth of a key', 'objects', 30, 40, n => `${aliases(n)}\nx = { «z: 1», «[c${n}]: 2» }`],
  [
    'the depth of a test',
    'switch-case',
    30,
    40,
    n => `${aliases(n)}\nswitch (x) { «case z: break;» «case c${n}: break;» }`,
  ],
  [
    'the depth of a member name',
    'classes',
    30,
    40,
    n => `${aliases(n)}\nclass C { «z() {}» «[c${n}]() {}» }`,
  ],
  [
    'the depth of a key of a Map',
    'maps',
    30,
    40,
    n => `${aliases(n)}\nnew Map([«[z, 1]», «[c${n}, 2]»])`,
  ],
  [
    'the depth of an enum value',
    'enums',
    30,
    40,
    n => `${aliases(n)}\nenum E { «B = c${n}», «A = 1» }\nE[x]`,
  ],
  [
    'the share of a list in its file',
    'objects',
    10,
    10_000,
    n =>
      `${'[];'.repeat(n)}\nfunction g() {}\nfunction f() { ${'g();'.repeat(3000)} }\nx = { «b: f()», «a: y» }`,
  ],
]

describe.each(BUDGETS)('%s', (_, name, within, past, codeOf) => {
  const rule = `sort-${name}`
  const code = codeOf(past).replaceAll(/[«»]/g, '')
  swaps(rule, [['within the budget', codeOf(within)]])
  keeps(rule, [['past it', code]])
  it('gives the budget as the reason', () => {
    const kept = keptDuring(() => lint(code, { rules: { [rule]: [{}] } }))
    expect(kept.flatMap(({ reasons }) => reasons.map(reason => reason.code))).toContain('budget')
  })
})

describe('long chains', () => {
  const keys = value => `${names(6000, value)}\nx = { «z: 1», «[c6000]: 2» }`
  swaps('sort-objects', [['of names for another key', keys("'y'")]])
  keeps('sort-objects', [['of names for the same key', keys("'z'").replaceAll(/[«»]/g, '')]])
  const decorators = n =>
    `let d\n${times(n, () => 'd = () => {}')}\nconst e = d\nclass K { «@e» «@d» m() {} }`
  swaps('sort-decorators', [['of few decorators', decorators(100)]])
  keeps('sort-decorators', [['of too many decorators', decorators(300).replaceAll(/[«»]/g, '')]])
  const types = last => `type T0 = ${last}\n${times(6000, at => `type T${at + 1} = T${at}`)}`
  swaps('sort-intersection-types', [
    ['of types that end in data', `${types('{}')}\ntype X = «T6000» & «T5999»`],
  ])
  keeps('sort-intersection-types', [
    ['of types that end in a function', `${types('() => void')}\ntype X = T6000 & T5999`],
  ])
})
