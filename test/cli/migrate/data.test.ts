import { describe, expect, it } from 'vitest'

import { convert } from '../../../cli/migrate/index.ts'
import { convertedRules } from '../../support/cases.ts'
import { JSON_HOSTS, YAML_HOSTS } from '../../support/data-hosts.ts'
import { fix } from '../../support/lint.ts'
import { convertTool, noteTable, refusalTable, toolTable } from '../../support/tool-table.ts'

const values = names => JSON.stringify(names.split(' '))
const keys = names => `{${names.replace(/\S+/g, '"$&":1').replaceAll(' ', ',')}}`
const at = (pathPattern, order = {}, more = {}) => ({ order, pathPattern, ...more })
const root = (order, more) => at('^$', order, more)
const DESC = { type: 'desc' }
const IGNORE = { type: 'ignore' }
const LOOSE = { caseSensitive: false, natural: true }

// The texts are JSON, and so YAML too.
describe.each(['json/sort-keys', 'jsonc/sort-keys', 'yml/sort-keys'])('%s', id => {
  // prettier-ignore
  toolTable(id, [
    ['goes by code unit', [], keys('a9 a10 _ B'), keys('B _ a10 a9')],
    ['desc', ['desc'], keys('B a'), keys('a B')],
    ['natural, in any case', ['asc', LOOSE], keys('B a10 a9'), keys('a9 a10 B')],
    ['minKeys', ['asc', { minKeys: 3 }], `[${keys('b a')},${keys('c b a')}]`, `[${keys('b a')},${keys('a b c')}]`],
    ['allowLineSeparatedGroups', ['asc', { allowLineSeparatedGroups: true }], '{"b":1,\n\n"a":1}'],
    ['leaves arrays', [], values('b a')],
  ], 'case.json')
  noteTable(id, [['Lock files']])
  refusalTable(id, [
    [['up'], 'options[0]'],
    [['asc', { minKeys: 1 }], 'minKeys'],
  ])
})

describe.each(['jsonc/sort-keys', 'yml/sort-keys'])('%s by path', id => {
  const x = order => ({ keyPattern: '^x', order })
  // prettier-ignore
  toolTable(id, [
    ['leaves other paths', at('^b$'), `{"b":${keys('d c')},"a":${keys('d c')}}`, `{"b":${keys('c d')},"a":${keys('d c')}}`],
    ['a comparison', root({ ...LOOSE, ...DESC }), keys('a9 a10 B'), keys('B a10 a9')],
    ['the first path that fits decides', [root(IGNORE), at('.*')], `{"b":${keys('d c')},"a":1}`, `{"b":${keys('c d')},"a":1}`],
    ['names, around unlisted keys', root(['c', 'a', 'b']), keys('a z b y c'), keys('c z a y b')],
    ['names are text', root(['c', 'a.b', '(']), keys('( a-b c'), keys('c a-b (')],
    ['no names', root([]), keys('b a')],
    ['names beside patterns are text', root(['unknown', 'property', 'a.b', x()]), keys('x a-b z property unknown'), keys('unknown a-b z property x')],
    ['a pattern', root([x(), 'a']), keys('a z x2 x1'), keys('x1 z x2 a')],
    ['a pattern with an order', root([x({ ...DESC, natural: true }), {}]), keys('b a x9 x10'), keys('x10 x9 a b')],
    ['an ignored pattern', root([x(IGNORE), {}]), keys('b x2 x1 a'), keys('a x2 x1 b')],
    ['the first item that fits decides', root([x(), x(DESC), 'x2', { order: DESC }, 'b']), keys('a b c x2 x1'), keys('x1 x2 c b a')],
    ['minKeys', root({}, { minKeys: 3 }), keys('b a')],
    ['allowLineSeparatedGroups', root({}, { allowLineSeparatedGroups: true }), '{"b":1,\n\n"a":1}'],
    ['hasProperties', [root(DESC, { hasProperties: ['a'] }), root()], keys('b c a')],
    ['hasProperties without any', root({}, { hasProperties: [] }), keys('b a'), keys('a b')],
  ], 'case.json')
  toolTable(id, [['an empty pattern', at(''), keys('b a'), keys('a b')]], 'package.json')
  noteTable(id, [
    ['Lock files', root()],
    ['"hasProperties"', root({}, { hasProperties: ['a'] }), root()],
    ['"minKeys"', [root({}, { minKeys: 3 }), at('a')], root({}, { minKeys: 3 })],
    ['"natural"', root([x(LOOSE), {}]), root([x(DESC), {}])],
  ])
  refusalTable(id, [
    [{ pathPattern: 'a' }, '"order"'],
    [at('('), 'pathPattern'],
    [root([{ keyPattern: '(' }]), 'keyPattern'],
    [root(['a', 'a']), 'twice'],
    [[root(), 'asc'], 'options[1]'],
  ])
})

it('notes package.json only where it is left out', () => {
  const notes = (id, options) => convertTool(id, options).notes.join()
  expect(notes('jsonc/sort-keys')).toContain('sort-package-json')
  expect(notes('jsonc/sort-keys', root()) + notes('yml/sort-keys')).not.toContain('package')
})

describe.each(['jsonc/sort-array-values', 'yml/sort-sequence-values'])('%s', id => {
  const byKey = { key: 'name' }
  // prettier-ignore
  toolTable(id, [
    ['goes by code unit', root(), values('a9 a10 B'), values('B a10 a9')],
    ['a comparison', root({ ...LOOSE, ...DESC }), values('a9 a10 B'), values('B a10 a9')],
    ['leaves other paths', at('^b$'), '{"b":["d","c"],"a":["d","c"]}', '{"b":["c","d"],"a":["d","c"]}'],
    ['names', root(['b', 'a']), values('a z b'), values('b z a')],
    ['patterns', root(['b', { order: DESC, valuePattern: '^x' }, {}]), values('c a x1 x2 b'), values('b x2 x1 a c')],
    ['minValues', root({}, { minValues: 3 }), values('b a')],
    ['key', root(byKey), values('b a')],
    ['key in a list', root([{ order: byKey }, 'b', 'a']), values('a b'), values('b a')],
    ['any path would sort keys', at('.*'), keys('b a')],
  ], 'case.json')
  noteTable(id, [
    ['`!` pattern', root()],
    ['Numbers', root()],
    ['objects as well', root()],
    ['"key"', root(byKey), root()],
    ['"key"', root([{ order: byKey }]), root([{}])],
    ['"minValues"', [root({}, { minValues: 3 }), at('a')], root({}, { minValues: 3 })],
    ['at any path', at('.*'), root()],
  ])
  refusalTable(id, [
    [[], 'pathPattern'],
    [root(IGNORE), 'type'],
    [root([{ valuePattern: '(' }]), 'valuePattern'],
  ])
})

describe.each([
  ['jsonc/sort-keys', 'jsonc/sort-array-values', 'package.json', JSON_HOSTS['eslint-plugin-jsonc']],
  ['yml/sort-keys', 'yml/sort-sequence-values', 'case.yml', YAML_HOSTS['eslint-plugin-yml']],
])('%s with %s', (keysId, valuesId, filename, host) => {
  const text = (files, inner) => `{"name":${keys(inner)},"files":${values(files)}}\n`
  const code = `{"files":${values('b a')},"name":${keys('d c')}}\n`
  const first = root(['name', 'files'])

  // prettier-ignore
  it.each([
    ['paths of their own', [first], at('^files$'), text('a b', 'd c'), false],
    ['an ignored path', [first, at('^name$', IGNORE), at('.*')], at('^files$'), text('a b', 'd c'), false],
    ['both at any path, alike', [first, at('.*', { type: 'asc' })], at('.*'), text('a b', 'c d'), false],
    ['both at any path, unlike', [first, at('.*')], at('.*', DESC), text('b a', 'c d'), true],
    ['only arrays at any path', [first], at('.*'), text('b a', 'd c'), true],
  ])('%s', (_title, forKeys, forValues, output, isNoted) => {
    const from = { [keysId]: [2, ...forKeys], [valuesId]: [2, forValues] }
    expect(fix(code, { ...host, filename, rules: convertedRules(from) })).toMatchObject({ left: [], output })
    expect(convert(from).notes.join().includes('at any path')).toBe(isNoted)
  })

  it.each(['^b$', '.*'])('sorts all keys, and the arrays at %s', path => {
    const rules = convertedRules({ [keysId]: 2, [valuesId]: [2, at(path)] })
    const setup = { ...host, filename: filename.replace('package', 'case'), rules }
    expect(fix('{"b":["d","c"],"a":1}', setup).output).toBe('{"a":1,"b":["c","d"]}')
  })
})
