import { describe } from 'vitest'

import {
  COMPONENT_OPTIONS,
  ITEM,
  KEY,
  KNOWN_CALLS,
  STATE_SETTER,
} from '../../../utils/analysis/uses/known-calls.ts'
import { ANY_KEY, RESULT } from '../../../utils/analysis/uses/trail.ts'
import { COPYING_METHODS, IN_PLACE_METHODS } from '../../../utils/analysis/values/array-methods.ts'
import { keeps, swaps } from '../../support/pairs.ts'

const WRAPS = { [ITEM]: '[%]', [KEY]: '{ k: % }', [RESULT]: '() => (%)' }
const READS = { [ANY_KEY]: '[i]', [KEY]: '.k', [RESULT]: '()' }

/** Code that has `%` at the end of a path. */
const holderOf = (path = []) =>
  path.reduce((code, key) => code.replace('%', WRAPS[key] ?? `{ ${key}: % }`), '%')
const readOf = path => path.map(key => READS[key] ?? `['${key}']`).join('')

/** The statement that gives the value away, and the expression that has it afterwards. */
function codeFor(name, { argument, from, into }) {
  const skipped = argument === 'any' || argument === 1 ? (into === 'receiver' ? 'k, ' : 'x, ') : ''
  const callee = name === STATE_SETTER ? 'setState' : name.replace(/^\./, 'x.')
  const call = `${callee}(${skipped}${holderOf(from)})`
  const holder = { 'first argument': 'x', members: 'this', receiver: 'x', state: 'state' }[into]
  return [`const x = [], [state, setState] = g(), result = ${call}`, holder ?? 'result']
}

/** The keys stay if they are listed where a row puts them, and are sorted if they are looked up. */
function check(title, given, holder, to = [[]]) {
  for (const path of to) {
    const read = holder + readOf(path)
    keeps('sort-objects', [
      [`${title} as ${read}`, `${given.replace('%', '{ b: 1, a: 2 }')}; f(Object.keys(${read}))`],
    ])
    swaps('sort-objects', [
      [`${title} as ${read}`, `${given.replace('%', '{ «b: 1», «a: 2» }')}; f(${read}.a)`],
    ])
  }
}

describe('each known call', () => {
  for (const row of KNOWN_CALLS.filter(({ becomes, only }) => !becomes && !only))
    for (const name of row.names)
      check(`${name}(${holderOf(row.from)})`, ...codeFor(name, row), row.to)
})

describe('each option of a component', () => {
  for (const { from, names, to } of COMPONENT_OPTIONS) {
    for (const name of names)
      check(`${name}: ${holderOf(from)}`, `g({ ${name}: ${holderOf(from)} })`, 'this', to)
  }
})

describe('each method that keeps the items of an array', () => {
  for (const name of [...COPYING_METHODS, ...IN_PLACE_METHODS])
    check(name, `const result = [%].${name}()`, 'result', [[ANY_KEY]])
})
