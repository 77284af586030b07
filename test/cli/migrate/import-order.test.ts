import { minimatch } from 'minimatch'
import { describe, expect, it } from 'vitest'

import { patternOf } from '../../../cli/migrate/tools/import-order/glob.ts'
import { matcherOf } from '../../../utils/options/patterns.ts'
import { convertTool, noteTable, refusalTable } from '../../support/tool-table.ts'
import { importTable } from './statements.ts'

const ID = 'import-x/order'
const asc = { alphabetize: { order: 'asc' } }
const always = { 'newlines-between': 'always' }
const inside = { 'newlines-between': 'always-and-inside-groups' }
const islands = { ...inside, consolidateIslands: 'inside-groups' }
const typesLast = { groups: ['builtin', 'external', 'sibling', 'type'] }
const divided = { ...typesLast, sortTypesGroup: true }
const withInternal = { groups: ['builtin', 'internal', 'external', 'sibling', 'unknown'] }

function pathGroup(pattern, group, position, pathGroupsExcludedImportTypes) {
  return { pathGroups: [{ group, pattern, position }], pathGroupsExcludedImportTypes }
}

describe('groups', () => {
  // prettier-ignore
  importTable(ID, [
    ['the default', {}, '@/a | . | ./a | ../a | b | fs', 'fs | b | ../a | ./a | . | @/a'],
    ['inner arrays and omitted kinds', { groups: [['sibling', 'parent']] }, 'b | ../a | fs | ./a', '../a | ./a | b | fs'],
    ['./index.ts is a sibling', {}, './index.js | ./index.ts | ./a', './index.ts | ./a | ./index.js'],
    ['so it is among types', { groups: ['type', 'sibling', 'index'], sortTypesGroup: true }, 'type . | type ./index.d.ts', 'type ./index.d.ts | type .'],
    ['type, if listed', typesLast, 'type fs | ./a', './a | type fs'],
    ['type, if not', {}, './a | type fs', 'type fs | ./a'],
    ['object', { ...asc, groups: ['object'] }, 'a | import z = Z.z | import y = Y.y', 'import z = Z.z | import y = Y.y | a'],
    ['private', { groups: ['private', 'unknown', 'external'] }, 'a | ~/a | #a', '#a | ~/a | a'],
    ['followTsOrganizeImports', { followTsOrganizeImports: true }, './a | . | ../a | fs | a | #a', '#a | a | fs | ../a | . | ./a'],
    ['groups beats followTsOrganizeImports', { ...typesLast, followTsOrganizeImports: true }, 'fs | a'],
    ['absolute paths have no rank', {}, './a | /a | b', 'b | /a | ./a'],
    ['require follows the imports', {}, 'require ./a | require fs | ./b', './b | require fs | require ./a'],
    ['require chains', {}, "require ./a | var y = require('fs').y", "var y = require('fs').y | require ./a"],
    ['import = require is an import', {}, "./a | import y = require('fs')", "import y = require('fs') | ./a"],
    ['declare module is a list', {}, "declare module 'm' { | ./a | fs | let y = 1 }", "declare module 'm' { | fs | ./a | let y = 1 }"],
    ['function bodies are skipped', {}, "f = () => { | require ./a | require fs | return '' }"],
    ['other code parts the imports', {}, './a | y = 1 | fs'],
    ['forceFix', { forceFix: true }, './a | y = 1 | fs', 'fs | y = 1 | ./a'],
    ['forceFix crosses no side effect', { forceFix: true }, "./a | import 'y' | fs"],
    ['unassigned imports have no rank', always, "a | import './y' | import {} from 'fs'"],
    ['warnOnUnassignedImports', { ...always, warnOnUnassignedImports: true }, "a | import './y'", "a | | import './y'"],
    ['unassigned imports at the top', { ...always, ...asc, warnOnUnassignedImports: 'top' }, "import 'z' | import 'y' | a", "import 'z' | import 'y' | | a"],
  ])
})

describe('settings', () => {
  // prettier-ignore
  importTable(ID, [
    ['aliases are unknown', withInternal, '@/a | $a | ./a', './a | @/a | $a'],
    ['a resolver makes them internal', withInternal, 'a | @/a', '@/a | a', { 'import-x/resolver': 'typescript' }],
    ['internal-regex as a RegExp', withInternal, 'a | @MY/a | @my/a', '@my/a | a | @MY/a', { 'import-x/internal-regex': /^@my\// }],
    ['internal-regex with flags', withInternal, 'a | @MY/a', '@MY/a | a', { 'import-x/internal-regex': /^@my/i }],
    ['internal-regex', withInternal, '~/a | a | @/a | @my/a', '@/a | @my/a | a | ~/a', { 'import-x/internal-regex': '^@(my)?/' }],
    ['core-modules', {}, 'a | electron/main', 'electron/main | a', { 'import-x/core-modules': ['electron'] }],
    ['those of import are not for import-x', {}, 'a | electron', undefined, { 'import/core-modules': ['electron'] }],
  ])
  importTable('import/order', [
    [
      'those of import',
      {},
      'a | electron',
      'electron | a',
      { 'import/core-modules': ['electron'] },
    ],
  ])
})

describe('pathGroups', () => {
  // prettier-ignore
  importTable(ID, [
    ['joining a group', { ...always, ...pathGroup('@/**', 'external') }, './a | @/a | b', '@/a | b | | ./a'],
    ['before', { ...always, ...pathGroup('react', 'external', 'before', []) }, 'a | react | fs', 'fs | | react | | a'],
    ['after', pathGroup('@/**', 'external', 'after'), './a | @/a | b', 'b | @/a | ./a'],
    ['packages are excluded by default', pathGroup('react', 'external', 'before'), 'a | react'],
    ['an excluded kind takes in no other', pathGroup('{fs,a}', 'index', 'after', ['external']), 'fs | ./a | a', 'a | ./a | fs'],
    ['they take ./index.ts', pathGroup('./*.ts', 'builtin'), 'a | ./index.ts', './index.ts | a'],
    ['unless sibling is excluded', pathGroup('./*.ts', 'builtin', undefined, ['sibling']), '. | ./index.ts | a', 'a | ./index.ts | .'],
    ['they beat type', { ...typesLast, ...pathGroup('a', 'builtin', 'before') }, 'fs | type a', 'type a | fs'],
    ['unless type is excluded', { ...typesLast, ...pathGroup('a', 'builtin', 'before', ['type']) }, 'type a | fs | a', 'a | fs | type a'],
    ['a glob that is the name of a group', pathGroup('index', 'builtin', 'before', []), '. | fs | index', 'index | fs | .'],
    ['distinctGroup', { ...always, ...pathGroup('@/**', 'external', 'after'), distinctGroup: false }, 'a | | @/a | ./a', 'a | @/a | | ./a'],
  ])

  const paths =
    'a a/b a/b/c ab A #a @/a @m/a a.css a/b.css ./a.css ./a/b.less ../a ../../a ../a.css a/.b a/.b/c a/b/.c a/../b.css'.split(
      ' ',
    )
  it.each([
    ...'a a* a/* a/** a/**/* a/**/c a/**/.c @*/** #* **/*.css ./**/*.{css,less} ../** !a/** {a,a/**} a?(b) [a-z] [!a] a? a/!(b) a/!(c).css'
      .split(' ')
      .map(pattern => [pattern, undefined]),
    ['*.css', { matchBase: true }],
    ['*.+(css|less)', { matchBase: true }],
    ['**/*.css', { dot: true }],
    ['a/**', { dot: true }],
    ['a', { nocase: true }],
    ['#a', {}],
    ['!a', { nonegate: true }],
  ])('%s with %j matches as minimatch does', (pattern, patternOptions) => {
    expect(paths.filter(matcherOf(patternOf({ pattern, patternOptions }), ''))).toEqual(
      paths.filter(path => minimatch(path, pattern, patternOptions ?? { nocomment: true })),
    )
  })

  it.each([
    ['react', '^react/?$'],
    ['@mui/**', String.raw`^@mui/(?!(.*/)?\.)`],
    ['**/*.{css,scss}', String.raw`^(?!(.*/)?\.).*\.(css|scss)/?$`],
  ])('%s becomes %s', (pattern, expected) => {
    expect(patternOf({ pattern })).toBe(expected)
  })
})

describe('blank lines and types', () => {
  // prettier-ignore
  importTable(ID, [
    ['always', always, 'fs | a | | b | | | ./a', 'fs | | a | b | | | ./a'],
    ['always-and-inside-groups', inside, 'fs | a | | b | c', 'fs | | a | | b | c'],
    ['never', { 'newlines-between': 'never' }, 'fs | | a | | b', 'fs | a | b'],
    ['consolidateIslands', islands, 'a | | b | long c | d', 'a | b | | long c | | d'],
    ['sortTypesGroup', { ...divided, ...always }, 'type ./a | type fs | a', 'a | | type fs | | type ./a'],
    ['path groups among types', { ...divided, ...pathGroup('b', 'builtin', 'before', []) }, 'type fs | type b | a', 'a | type b | type fs'],
    ['newlines-between-types', { ...divided, ...always, 'newlines-between-types': 'never' }, 'a | type fs | | type a', 'a | | type fs | type a'],
    ['islands among types', { ...divided, ...islands, 'newlines-between-types': 'never' }, "type a | | type fs | import type {\ny } from './a'", "type fs | type a | | import type {\ny } from './a'"],
  ])
})

describe('alphabetize and named', () => {
  // prettier-ignore
  importTable(ID, [
    ['by segment', asc, 'a.b | a-b | a/b | a | B', 'B | a | a/b | a-b | a.b'],
    ['relative paths', { ...asc, groups: [] }, './a | ../a | ../../a | .. | . | #a', '#a | . | .. | ../../a | ../a | ./a'],
    ['caseInsensitive', { alphabetize: { caseInsensitive: true, order: 'asc' } }, 'B | a', 'a | B'],
    ['orderImportKind', { alphabetize: { order: 'desc', orderImportKind: 'asc' } }, 'a | type a | b', 'b | type a | a'],
    ['orderImportKind alone', { alphabetize: { orderImportKind: 'asc' } }, 'a | type a'],
    ['named imports', { ...asc, named: true }, "import { a as z, a as y, a1, B } from 'a'", "import { B, a1, a as y, a as z } from 'a'"],
    ['named exports', { ...asc, named: { export: true } }, "import { d, c } from 'a' | export { b as y, a as z } from 'a'", "import { d, c } from 'a' | export { a as z, b as y } from 'a'"],
    ['CommonJS', { ...asc, named: true }, "var { b, a } = require('a') | y = { b, a } | module.exports = { b, a }", "var { a, b } = require('a') | y = { b, a } | module.exports = { a, b }"],
    ['CommonJS with more than names', { ...asc, named: true }, "var { b = 1, a } = require('a') | var { d, c } = require(p) | module.exports = { b: {}, a } | module.exports = { b, a, ...c }"],
    ['one part turned off', { ...asc, named: { enabled: true, require: false } }, "var { b, a } = require('a')"],
    ['types first', { ...asc, named: { enabled: true, types: 'types-first' } }, "import { b, a, type c } from 'a'", "import { type c, a, b } from 'a'"],
    ['types without alphabetize', { named: { enabled: true, types: 'types-last' } }, "import { type a, c, b } from 'a'", "import { c, b, type a } from 'a'"],
  ])
})

describe('what is not carried over', () => {
  // prettier-ignore
  noteTable('import/order', [
    ['other code', {}, { forceFix: true }],
    ['side-effect', { forceFix: true }],
    ['warnOnUnassignedImports', { warnOnUnassignedImports: true }],
    ['exports.a', { ...asc, named: true }],
    ['partial', { pathGroups: [{ group: 'index', pattern: 'a', patternOptions: { partial: true } }] }],
    ['POSIX', pathGroup('[[:alpha:]]', 'index')],
    ['consolidateIslands', { ...islands, distinctGroup: false }],
    ['sortTypesGroup', { groups: [['type', 'index']], sortTypesGroup: true }],
    ['newlines-between-types', { ...divided, ...always, 'newlines-between-types': 'ignore' }],
    ['parts types from values', { ...divided, ...always, 'newlines-between-types': 'never' }],
    ['parents before siblings', asc, {}],
  ])

  it.each([
    ['import/resolver', 'node'],
    ['import/external-module-folders', ['vendor']],
  ])('notes the setting %s', (name, value) => {
    expect(convertTool('import/order', {}, { [name]: value }).notes.join()).toContain(name)
  })

  refusalTable(ID, [
    [{ groups: ['externals'] }, 'groups'],
    [{ groups: ['index', ['index']] }, 'twice'],
    [{ pathGroups: [{ pattern: 'a' }] }, 'pathGroups'],
    [{ 'newlines-between-types': 'never' }, 'newlines-between-types'],
    [{ consolidateIslands: 'inside-groups' }, 'consolidateIslands'],
    [{}, 'import-x/internal-regex', { 'import-x/internal-regex': '(' }],
    [{}, 'import-x/core-modules', { 'import-x/core-modules': 'electron' }],
  ])
})
