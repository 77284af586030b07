import { describe, expect, it } from 'vitest'

import { convertedRules } from '../../support/cases.ts'
import { fix } from '../../support/lint.ts'
import { noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'

const FIX = 'sort-keys-fix/sort-keys-fix'
const DESTRUCTURE = 'sort-destructure-keys/sort-destructure-keys'
const INTERFACE = 'typescript-sort-keys/interface'
const ENUM = 'typescript-sort-keys/string-enum'
const LOOSE = ['asc', { caseSensitive: false, natural: true }]

describe(FIX, () => {
  toolTable(FIX, [
    ['goes by code unit', [], 'x = { a9, a10, _, B }', 'x = { B, _, a10, a9 }'],
    ['desc', ['desc'], 'x = { B, a }', 'x = { a, B }'],
    ['natural, in any case', LOOSE, 'x = { B, a10, a9 }', 'x = { a9, a10, B }'],
    ['leaves patterns', [], 'let { b, a } = x'],
  ])
  noteTable(FIX, [['side effects']])
  refusalTable(FIX, [[['asc', { minKeys: 3 }], 'minKeys']])
})

describe(DESTRUCTURE, () => {
  // prettier-ignore
  toolTable(DESTRUCTURE, [
    ['is natural', [], 'let { a10, a9, B, _, ...r } = x', 'let { _, B, a9, a10, ...r } = x'],
    ['caseSensitive', { caseSensitive: false }, 'let { B, a } = x', 'let { a, B } = x'],
    ['parameters', [], 'function f({ b: y, a: z }) {}', 'function f({ a: z, b: y }) {}'],
    ['computed keys go last', [], "let { [z]: p, [a]: q, c, ['b']: r } = x", "let { ['b']: r, c, [z]: p, [a]: q } = x"],
    ['a default stays after what it reads', [], 'let { b, a = b } = x'],
    ['leaves literals', [], 'x = { b, a }'],
  ])
  noteTable(DESTRUCTURE, [['a default reads']])
  refusalTable(DESTRUCTURE, [[{ natural: true }, 'natural']])

  it.each(['sort-keys', FIX])('works beside %s', id => {
    const rules = convertedRules({ [DESTRUCTURE]: 2, [id]: [2, 'desc'] })
    expect(fix('let { b, a } = { a, b }', { rules }).output).toBe('let { a, b } = { b, a }')
  })
})

describe(INTERFACE, () => {
  const of = members => `interface I { ${members.split(', ').join(': 1; ')}: 1; }`
  const required = order => [order, { requiredFirst: true }]
  // prettier-ignore
  toolTable(INTERFACE, [
    ['goes by code unit', [], of('b?, a(), _, Z, [k: string], $'), of('[k: string], $, Z, _, a(), b?')],
    ['desc', ['desc'], of('[k: string], B, a'), of('a, B, [k: string]')],
    ['natural, in any case', LOOSE, of('B, a10, a9'), of('a9, a10, B')],
    ['requiredFirst', required('asc'), of('b?(), a?, c, [k: string]'), of('[k: string], c, a?, b?()')],
    ['requiredFirst, desc', required('desc'), of('a?, b?, [k: string], c'), of('c, [k: string], b?, a?')],
    ['object types', [], 'type T = { b: 1; a: 1; }', 'type T = { a: 1; b: 1; }'],
    ['restarts at a signature', [], of('c, (), b, new (), a')],
    ['reads a computed name', [], of('c, [b], a'), of('a, [b], c')],
    ['looks past a dynamic key', [], of('c, [Symbol.iterator](), a'), of('a, [Symbol.iterator](), c')],
  ])
  noteTable(INTERFACE, [['Symbol.iterator']])
  refusalTable(INTERFACE, [[['up'], 'options[0]']])
})

describe(ENUM, () => {
  const of = names => `enum E { ${names.replace(/\w+/g, "$& = ''")} }`
  toolTable(ENUM, [
    ['goes by code unit', [], of('a9, a10, B'), of('B, a10, a9')],
    ['desc', ['desc'], of('B, a'), of('a, B')],
    ['natural, in any case', LOOSE, of('B, a10, a9'), of('a9, a10, B')],
    ['goes by name', [], "enum E { b = '1', a = '2' }", "enum E { a = '2', b = '1' }"],
    ['leaves numbers', [], 'enum E { c = 2, b = 1, a = 3 }'],
    ['leaves mixed enums', [], "enum E { b = 'b', a = 1 } enum F { b = 'b', a = `a` }"],
  ])
  refusalTable(ENUM, [[['asc', { requiredFirst: true }], 'requiredFirst']])
})
