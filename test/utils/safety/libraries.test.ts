import { describe } from 'vitest'

import { keeps, swaps } from '../../support/pairs.ts'

function rows(rule, kept, sorted, shared) {
  keeps(
    rule,
    kept.map(code => [code, code]),
    shared,
  )
  swaps(
    rule,
    sorted.map(code => [code, code]),
    shared,
  )
}

describe('columns', () =>
  rows(
    'sort-objects',
    [
      'const by = { b, a }; query.sort(by)',
      'x = [{ $sort: { b, a } }]',
      "const DOWN = -1; c.createIndex({ b: DOWN, a: 'text' })",
      "x = { order: { b: Order.DESC, a: { d: 'ASC', c: up ? 'ascending' : 'desc' } } }",
      "options.orderBy = [{ b: 'asc' as const, a: 'desc' }]",
      "x = { order: { b: sortOrder, a: query.dir ?? 'ASC' } }",
      "x = { sort: { b: { $meta: 'textScore' }, a: 1 } }",
      "x = { order: { b: { direction: 'DESC', nulls: 'LAST' }, a: 'ASC' } }",
      'c.createIndexes([{ key: { b: 1, a: -1 } }])',
      'c.dropIndex({ b: 1, a: -1 })',
    ],
    [
      'c.index({ «b: 2», «a: 1» })',
      'x = { order: { \u00abid: 1\u00bb, \u00abcustomer\u00bb } }',

      'c.index(x, { «b: 1», «a: 1» })',
      'x = { order: { «b: {}», «a: 1» } }',
    ],
  ))

describe('the first that fits', () =>
  rows(
    'sort-objects',
    [
      "config.resolve.alias = { ...base, 'a/b': x, a: y }",
      "x = { alias: { b: x, '^a': y } }",
      "x = { proxy: { '/apis': x, '/api': y } }",
      "pkg.exports['.'] = { types, import: x }",
      "x = { exports: { '.': { types, svelte } } }",
      "import alias from '@rollup/plugin-alias'; alias({ entries: { 'a/b': x, a: y } })",
      "x = { pathRewrite: { '^/api/old': x, '^/api': y } }",
      "x = { transform: { 'b\\\\.js$': x, 'a|js$': y } }",

      "res.format({ 'text/plain': plain, default() {} })",
    ],
    [
      'x = { proxy: { «ports: 1», «port: 2» } }',
      'x = { transform: { \u00aby: 1\u00bb, \u00abx: 2\u00bb } }',
      "module.exports = { \u00ab'/apis': x\u00bb, \u00ab'/api': y\u00bb }",

      "x = { proxy: { «'/b': 1», «'/a': 2» } }",
      'module.exports = { «types», «default: x» }',
      "url.format({ «text: 'a'», «host: 'b'» })",
    ],
  ))

describe('a proxy file', () =>
  rows(
    'sort-objects',
    ["module.exports = { '/apis': x, '/api': y }"],
    ["module.exports = { «'/b': x», «'/a': y» }"],
    { filename: 'proxy.conf.js' },
  ))

describe('read as a list', () =>
  rows(
    'sort-objects',
    [
      'x = { postcssOptions: () => ({ plugins: { b, a } }) }',
      'x = { theme: { extend: { screens: { b, a } } } }',
      "require('async').series({ b, a })",

      "const { Args: A } = require('@oclif/core'); x = { args: { b: A.url(), a: A.file() } }",
      "import * as p from '@clack/prompts'; p.group({ b, a })",
      "import { compile as lex } from 'moo'; const rules = { b, a }; lex(rules)",
      "import moo = require('moo'); moo.states({ b: { d, c }, a })",
      "const { default: moo } = await import('moo'); moo.compile({ b, a })",
      'createStackNavigator({ groups: { b: { screens: { d, c } }, a } })',
    ],
    [
      "import { group } from './ui'; group({ «b», «a» })",
      "import moo from 'moo'; moo.states({ main: { word: { «push», «match» } } })",
      'const grammar = x => x; grammar({ rules: { «b», «a» } })',
    ],
  ))

describe('the cascade', () => {
  rows(
    'sort-objects',
    [
      "x = { 'margin-top': 1, margin: 0 }",
      'x = { gap: 1, columnGap: 0 }',
      "x = { 'a:hover': x, 'a:active': y }",
      'x = { _hover, _focusVisible }',
      "x = { '&.b': { padding: 0 }, '&.a': { paddingTop: 1 } }",
      "x = { '&.b': { color }, '&.a': { color } }",
      "x = { '&.b': { ...base }, '&.a': { [name]: 1 } }",
      'x = { py: 2, pt: 0 }',
      'x = { paddingX: 2, paddingLeft: 0 }',
      "x = { all: 'unset', alignItems: 'center' }",
      "x = { '&.selected': x, '&.disabled': y }",
      "x = { '&[open]': x, '&:hover': y }",
      'x = { [media.sm]: x, [media.md]: y }',
      "x = { '(min-width: 9em)': x, '(max-width: 20em)': y }",

      "const wide = theme.breakpoints.up('lg'); x = { [wide]: x, '@media print': y }",
    ],
    [
      "x = { «':name': 1», «':id': 2» }",
      "x = { «'user:hover': 1», «'user:active': 2» }",
      'x = { «sm: 1», «md: 2» }',
      "x = { «'&.b': { color }», «'&.a': { padding: 0 }» }",
      'x = { \u00abpy: 1\u00bb, \u00abpx: 2\u00bb }',
      "x = { \u00aball: 'All'\u00bb, \u00abactive: 'Active'\u00bb }",
      "x = { \u00ab'media.title': 1\u00bb, \u00ab'media.alt': 2\u00bb }",
    ],
  )
  rows(
    'sort-jsx-props',
    ['<Box paddingTop={1} padding={2} />'],
    ['<Box «paddingTop={1}» «margin={2}» />'],
    { filename: 'case.tsx' },
  )
  rows(
    'sort-imports',
    ["const b = require('./b.css')\nconst a = require('./a.css')"],
    ["«import b from './b.css?url'»\n«import a from './a.css'»"],
  )
})

describe('routes', () => {
  const controller = (b, a) => `class C { «${b} b() {}» «${a} a() {}» }`
  const bare = (b, a) => controller(b, a).replace(/[«»]/g, '')
  rows(
    'sort-classes',
    [
      bare("@Get('/x/y')", "@Get(':a/y/')"),
      bare("@Post('x')", "@All('*')"),
      bare('@Get(path)', '@Get()'),
      bare("@Sse('events')", "@Get(':id')"),

      bare("@nest.Put(['x', 'y'])", "@nest.Put('Y')"),
    ],
    [
      controller("@Get('x/y')", "@Get(':id')"),
      controller('@Get()', "@Get(':id')"),
      controller('@Get', '@Cached()'),
    ],
  )
})

describe('decorators', () => {
  const method = code => `${code}\nclass C { @b @a m() {} }`
  rows(
    'sort-decorators',
    [
      "import { observer as a } from 'mobx-react'; @b @a class C {}",
      method('const b = f => () => f() + 1, a = f => () => f() * 2'),
      method(
        'function b(t, k, d) { Object.assign(d, x) } function a(t, k, d) { Object.defineProperty(t, k, x) }',
      ),
      'const b = () => (t, k, d) => { d.value = x }, a = b; class C { @b() @a() m() {} }',
    ],
    [
      "import { Column } from 'typeorm'; class C { «@Index()» «@Column()» x }",
      'const b = f => () => f(); function a(t, k) { list.push(k) } class C { «@b» «@a» m() {} }',
    ],
  )
})

describe('mocks', () =>
  rows(
    'sort-imports',
    [
      "import b from 'b'\nimport a from 'a'\nconst make = () => b\njest.mock('x', make)",
      "import b from 'b'\nimport { vi as v } from 'a'\nv.mock('x', () => ({ b }))",
    ],
    ["«import b from 'b'»\n«import a from 'a'»\nvi.mock('x', () => ({}) as typeof b)"],
  ))
