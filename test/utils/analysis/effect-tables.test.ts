// Iterators, generators of values, and each row of the tables that effects are judged by.

import { describe } from 'vitest'

import { ROUTE_METHODS, STATE_GETTERS } from '../../../utils/analysis/effects/foreign-calls.ts'
import { ITERATOR_HELPERS, ITERATOR_METHODS } from '../../../utils/analysis/effects/iterators.ts'
import {
  ADDING_METHODS,
  COPYING_METHODS,
  ITEM_METHODS,
} from '../../../utils/analysis/values/array-methods.ts'
import { keeps, swaps, valuePairs } from '../../support/pairs.ts'

const call = (name, count) => `${name}(${Array(count).fill('x')})`

describe('an iterator', () => {
  const uses = [
    '[...it]',
    'Math.max(...it)',
    'Array.from(it)',
    'new Set(it)',
    'it.toArray()',
    'count(it)',
    '(() => { for (const x of it); })()',
    '(() => { const [x] = it })()',
    '(x => { [x] = it })()',
    '[...(function* () { yield* it })()]',
  ]
  valuePairs({
    kept: [
      ...uses.map(use => [use, 'const it = m.keys()', use]),
      ...[...ITERATOR_METHODS].map(row => [row[0], `const it = m.${call(...row)}`, '[...it]']),
      ...ITERATOR_HELPERS.map(name => [name, `const it = m.keys().${name}(x)`, '[...it]']),
      ['of a generator', 'function* g() {} const it = g()', '[...it]'],
      ['of a function', 'const f = () => m.keys(), it = ok ? f() : []', '[...it]'],
      ['of a symbol', 'const it = xs[Symbol.iterator]()', '[...it]'],
      ['of Iterator', 'const it = Iterator.from(xs)', '[...it]'],
      ['in a property', 'const o = { it: m.keys() }', '[...o.it]'],
      ['under two names', 'const it = m.keys(), same = it', '[...it]', '[...same]'],
    ],
    sorted: [
      ...uses.map(use => [`an array in ${use}`, 'const it = Object.keys(m).map(f)', use]),
      ['that is only named', 'const it = m.keys()', 'it', '{ ...it }'],
      ['that is made twice', '', '[...m.keys()]'],
      ['and another', 'const it = m.keys(), other = m.keys()', '[...it]', '[...other]'],
    ],
  })
  keeps('sort-objects', [['by its type', '(it: Generator<1>) => ({ b: [...it], a: [...it] })']])
  swaps('sort-objects', [
    ['an array of them', '(it: Generator<1>[]) => ({ «b: [...it]», «a: [...it]» })'],
  ])
  keeps('sort-variable-declarations', [
    ['in patterns', 'const it = m.keys(); let [b] = it, [a] = it'],
  ])
})

describe('a parameter that is called', () => {
  keeps('sort-objects', [
    ['twice', 'draw => ({ b: draw(), a: draw() })'],
    ['out of a pattern', '({ draw }) => ({ b: draw?.(), a: 2 * draw() })'],
    ['by a helper', 'const roll = f => f() * 6; draw => ({ b: roll(draw), a: roll(draw) })'],
    ['by a closure', 'draw => { const roll = () => draw(); return { b: roll(), a: roll() } }'],
  ])
  swaps('sort-objects', [
    ['with arguments', "t => ({ «b: t('b')», «a: t('a')» })"],
    ['beside another', '(f, g) => ({ «b: f()», «a: g()» })'],
    ['beside an unknown call', 'f => ({ «b: f()», «a: g()» })'],
    [
      'and known to be pure',
      'const run = f => f(), one = () => 1; x = { «b: run(one)», «a: run(one)» }',
    ],
    ...STATE_GETTERS.map(name => [name, `${name} => ({ «b: ${name}().b», «a: ${name}().a» })`]),
  ])
})

describe('a method of an array', () =>
  valuePairs({
    kept: [
      ...ADDING_METHODS.map(name => [name, `const all = f(); all.${name}(q)`, 'all[0].n++', 'q.n']),
      ...COPYING_METHODS.map(name => [name, `const all = [q].${name}()`, 'all[0].n++', 'q.n']),
      ...ITEM_METHODS.map(name => [name, 'const all = [q]', `all.${name}(x).n++`, 'q.n']),
    ],
    sorted: [
      ['that stores nothing', 'const all = f(); all.includes(q)', 'all[0].n++', 'q.n'],
      ...COPYING_METHODS.map(name => [name, `const all = q.${name}()`, 'all.pop()', 'q.length']),
    ],
  }))

describe('a function', () =>
  valuePairs({
    kept: [
      [
        'from a branch',
        'let i; function make() { if (ok) return () => i++ } const f = make()',
        'f()',
      ],
      ['behind a comma', 'let i; const f = () => i++', '(0, f)()'],
      ['behind an assignment', 'let i, g; const f = () => i++', '(g ??= f)()', 'i'],
      [
        'of a mixin that returns from a branch',
        'let i; function M(B) { if (ok) return class extends B { id = i++ }; return B } class K extends M(O) {}',
        'new K()',
      ],
    ],
    sorted: [['behind a comma, that only reads', 'let i; const f = () => i', '(0, f)()']],
  }))

describe('import()', () =>
  valuePairs({
    kept: [['runs unknown code', 'let i', 'i++', "import('a')"]],
    sorted: [['changes nothing that can be seen', 'let i', 'i', "import('a')"]],
  }))

describe('the constants of a module', () => {
  const setup = { options: { alsoSort: ['constant'] } }
  const routes = (name, count) => [
    `const b = app.${call(name, count)}`,
    `const a = app.${call(name, count)}`,
  ]
  for (const [name, count] of ROUTE_METHODS) {
    keeps('sort-modules', [[`routes of ${name}`, routes(name, count).join('\n')]], setup)
    swaps(
      'sort-modules',
      [[`reads of ${name}`, `«${routes(name, count - 1).join('»\n«')}»`]],
      setup,
    )
  }
  const waiting = wait =>
    `import ready from 'r'\nconst all = []\n;\n«const b = ${wait}ready»\n«const a = new Set(all)»`
  keeps('sort-modules', [['after an await', waiting('await ').replaceAll(/[«»]/g, '')]], setup)
  swaps('sort-modules', [['without one', waiting('')]], setup)
})

describe('accessors with one key', () => {
  const both = (first, second) => `x = { ${first}, ${second} }`
  const setup = { options: { order: 'desc', type: 'line-length' } }
  keeps(
    'sort-objects',
    [
      ['two getters', both('get a() {}', 'get a() { return 1 }')],
      ['two setters', both('set a(x) {}', 'set a(x) { y = x }')],
    ],
    setup,
  )
  swaps('sort-objects', [['a pair', both('«get a() {}»', '«set a(x) { y = x }»')]], setup)
})
