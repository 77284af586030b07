import { describe } from 'vitest'

import { YAML_HOSTS } from '../../support/data-hosts.ts'
import { keeps, swaps } from '../../support/pairs.ts'
import { CLEAN, table } from '../../support/table.ts'

const [YAML] = Object.values(YAML_HOSTS)

function rows(rule, kept, sorted, shared) {
  const titled = codes => codes.map(code => [code, code])
  keeps(rule, titled(kept), shared)
  swaps(rule, titled(sorted), shared)
}

function data(filename, kept, sorted) {
  const host = filename.endsWith('.json') ? {} : YAML
  describe(filename, () => rows('sort-data', kept, sorted, { ...host, filename }))
}

describe('SOPS', () => {
  data(
    'secrets.yaml',
    ['z:\n  - d: 1\n    c: 1\na: 1\nsops:\n  version: 3\n  mac: x\n'],
    ['«b: 1»\n«a: 1»\nsops:\n  version: 3\n', 'x:\n  «z: 1»\n  «sops: { mac: x }»\n'],
  )
  data('secrets.json', ['{"b":{"d":1,"c":1},"a":1,"sops":{"mac":"x"}}'], ['{«"z":1»,«"sops":1»}'])
})

describe('Task', () => {
  const VARS = 'vars:\n  ROOT: a\n  BIN: b\n'
  data(
    'Taskfile.yml',
    [
      VARS,
      'tasks:\n  a:\n    env: { B: 1, A: 1 }\n',
      'tasks:\n  a:\n    cmds:\n      - vars: { B: 1, A: 1 }\n      - for: { matrix: { B: [], A: [] } }\n',
    ],
    ['tasks:\n  «b: x»\n  «a: x»\n'],
  )
  for (const name of ['taskfile.dist.yaml', '.taskfiles/docker.yml']) data(name, [VARS], [])
  data('docker.yml', [`tasks: {}\n${VARS}version: 3\n`], ['vars:\n  «ROOT: a»\n  «BIN: b»\n'])
})

describe('OpenAPI', () => {
  const paths = (one, other) => `openapi: 3.0.0\npaths:\n  ${one}\n  ${other}\n`
  data(
    'api.yaml',
    [
      paths('/users/me: {}', '/users/{id}: {}'),
      paths('/b/{x}.json: {}', '/{y}/a.json: {}'),
      paths('/b/c: {}', '/{proxy+}: {}'),
    ],
    [
      paths('«/users/{id}: {}»', '«/teams/{id}: {}»'),
      paths('«/users/{id}/posts: {}»', '«/users/{id}: {}»'),
      'paths:\n  «/users/me: {}»\n  «/users/{id}: {}»\n',
    ],
  )
  data('api.json', ['{"paths":{"/a/me":1,"/a/{id}":1},"swagger":"2.0"}'], [])
  rows(
    'sort-objects',
    ["const paths = { '/a/me': x, '/a/{id}': y }; f({ openapi: '3', paths })"],
    [],
  )
})

describe('Composer', () => {
  data('composer.json', ['{"repositories":{"b":1,"a":1}}'], ['{"require":{«"b":1»,«"a":1»}}'])
  data('other.json', [], ['{"repositories":{«"b":1»,«"a":1»}}'])
})

describe.each([
  ['sort-data', 'a.json', text => `{${text}}`],
  ['sort-package-json', 'package.json', text => `{${text}}`],
  ['sort-package-json', 'package.json', text => `{"dependencies":{${text}}}`],
  ['sort-package-json', 'package.json', text => `{"overrides":{${text}}}`],
])('a comment key under %s', (rule, filename, wrap) =>
  table(
    rule,
    [
      ['moves down with its key', '"//":1,"c":1,"b":1', '"b":1,"//":1,"c":1'],
      ['moves up with its key', '"c":1,"//2":1,"// 1":1,"b":1', '"//2":1,"// 1":1,"b":1,"c":1'],
      ['may be there twice', '"//":1,"c":1,"//":2,"b":1', '"//":2,"b":1,"//":1,"c":1'],
      ['stays last', '"c":1,"b":1,"//":1', '"b":1,"c":1,"//":1'],
      ['is no comment with one slash', '"c":1,"/":1,"d":1', '"/":1,"c":1,"d":1'],
      ['passes where it is sorted by name', '"//a":1,"//b":1,"b":1,"c":1'],
    ].map(([title, code, output]) => [title, wrap(code), output ? wrap(output) : CLEAN]),
    { filename },
  ),
)

describe('proxies', () => {
  rows(
    'sort-objects',
    [
      "x = { proxy: { '/api/login': a, '/api/**': b } }",
      "x = { proxy: { '/api/*/b': a, '/api/*/*': b } }",
      "x = { proxy: { '/b': a, '/{a,b}': b } }",
      "x = { proxy: { '**/b': a, '**': b } }",
      "const pathRewrite = { old: '', api: '' }; createProxyMiddleware({ pathRewrite })",
      "x = { router: { 'localhost:3000': a, '/rest': b } }",
      "x = { router: { staging: 'http://b', dev: 'http://a' } }",
    ],
    [
      "x = { proxy: { «'/b/**': a», «'/a/**': b» } }",
      "x = { router: { «mode: 'history'», «base: '/'» } }",
    ],
  )
  data('proxy.conf.json', ['{"/b":1,"/{a,b}":1}'], ['{«"/b":1»,«"/a":1»}'])
})

describe('`default` under `exports`', () => {
  rows(
    'sort-objects',
    [
      "x = { exports: { '.': { workerd: a, default: b } } }",
      "pkg.exports = { workerd: a, 'edge-light': b, default: c }",
    ],
    ['x = { exports: { «b», «a» } }', 'x = { sizes: { «small: 1», «default: 2» } }'],
  )
  data('jsr.json', ['{"exports":{".":{"workerd":"a","default":"b"}}}'], [])
})

describe('seeded generators', () => {
  const FAKER = "import { faker, Faker, fakerDE as de } from '@faker-js/faker';"
  const RANDOM = "import seedrandom from 'seedrandom';"
  const CHANCE = "import Chance from 'chance';"
  const kept = draw => `x = { b: ${draw}, a: ${draw} }`
  const sorted = draw => `x = { «b: ${draw}», «a: ${draw}» }`
  rows(
    'sort-objects',
    [
      `${FAKER} faker.seed(7); ${kept('faker.person.fullName().trim()')}`,
      `${FAKER} beforeEach(() => de.seed(7)); const { person } = de; ${kept('person.bio()')}`,
      `${FAKER} faker.seed(7); const user = () => faker.string.uuid(); ${kept('user()')}`,
      `${FAKER} const own = new Faker({ locale }); own.seed(7); ${kept('own.number.int()')}`,
      `const f = require('faker'); f.seed(7); ${kept('f.name.findName()')}`,
      `const { faker } = require('@faker-js/faker/locale/de'); faker.seed(7); ${kept('faker.a.b()')}`,
      `${RANDOM} const draw = seedrandom('a'); const same = draw; ${kept('same()')}`,
      `${RANDOM} const draw = given ?? seedrandom.alea('a'); ${kept('draw.int32()')}`,
      `${RANDOM} const draw = seedrandom('a'); ${kept('pick(draw)')}`,
      `${RANDOM} seedrandom('a', { global: true }); ${kept('Math.random()')}`,
      `${RANDOM} class A { #draw = seedrandom('a'); f() { ${kept('this.#draw()')} } }`,
      `${RANDOM} const world = { draw: seedrandom('a') }; ${kept('world.draw()')}`,
      `import 'seedrandom'; Math.seedrandom('a'); ${kept('Math.random()')}`,
      `const draw = require('seedrandom')('a'); ${kept('draw()')}`,
      `${CHANCE} let c; beforeEach(() => { c = new Chance(7) }); ${kept('c.name()')}`,
      `${CHANCE} function f() { this.c = Chance(7); ${kept('this.c.name()')} }`,
      `const c = require('chance').Chance(7); ${kept('c.name()')}`,
    ],
    [
      `${FAKER} ${sorted('faker.number.int()')}`,
      `${FAKER} database.seed(7); ${sorted('faker.number.int()')}`,
      `${FAKER} faker.seed(7); ${sorted('z.string()')}`,
      `${FAKER} faker.seed(7); ${sorted('() => faker.number.int()')}`,
      `${RANDOM} const draw = seedrandom(); ${sorted('draw()')}`,
      `${RANDOM} const draw = seedrandom('a'); ${sorted('Math.random()')}`,
      `${RANDOM} ${sorted("seedrandom('a')()")}`,
      `${CHANCE} const c = new Chance(); ${sorted('c.name()')}`,
    ],
  )
})
