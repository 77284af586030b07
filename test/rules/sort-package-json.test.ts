import { describe, expect, it } from 'vitest'

import cases from '../cases/package-json.json' with { type: 'json' }
import { runCases } from '../support/cases.ts'
import { JSON_HOSTS } from '../support/data-hosts.ts'
import { fix, lint } from '../support/lint.ts'

const UNSORTED = '{"dependencies":{"b":"1","a10":"1","a2":"1","A2":"1"},"os":["b","a"],"name":"a"}'
const SORTED = '{"name":"a","dependencies":{"a10":"1","a2":"1","A2":"1","b":"1"},"os":["a","b"]}'

describe.each(Object.entries(JSON_HOSTS))('%s', (_, host) => {
  const setupWith = (options = {}, rest = {}) => ({
    filename: 'package.json',
    rules: { 'sort-package-json': [options] },
    ...host,
    ...rest,
  })

  describe('cases', () =>
    runCases(cases.map(item => (item.filename.endsWith('.json') ? { ...item, ...host } : item))))

  it.each([
    [
      'duplicate fields',
      '{"version":2,"name":2,"version":1,"name":1}',
      '{"name":2,"name":1,"version":2,"version":1}',
    ],
    [
      'duplicates spelt with escapes',
      '{"dependencies":{"b":3,"a":2,"\\u0061":1}}',
      '{"dependencies":{"a":2,"\\u0061":1,"b":3}}',
    ],
    [
      'names from the prototype',
      '{"toString":{"b":1,"a":1},"__proto__":1,"name":1}',
      '{"name":1,"__proto__":1,"toString":{"b":1,"a":1}}',
    ],
    [
      'unexpected types',
      '{"overrides":null,"dependencies":["b","a"],"name":{"b":1,"a":1}}',
      '{"name":{"b":1,"a":1},"overrides":null,"dependencies":["b","a"]}',
    ],
    ['whitespace in names', '{"keywords":["ab","a c"]}', '{"keywords":["a c","ab"]}'],
    [
      'overrides of one package',
      '{"overrides":{"c":1,"b@^1.2":{"z":1,"y":1},"b@1":1,"a":1}}',
      '{"overrides":{"a":1,"b@^1.2":{"z":1,"y":1},"b@1":1,"c":1}}',
    ],
    [
      'resolutions of one package',
      '{"resolutions":{"z/@s/a":1,"@s/a@1":1,"@r/a":1}}',
      '{"resolutions":{"@r/a":1,"z/@s/a":1,"@s/a@1":1}}',
    ],
    ['a byte order mark', `\uFEFF${UNSORTED}\r\n`, `\uFEFF${SORTED}\r\n`],
    [
      'leading commas',
      '{ "version" : "//"\n\n, "name": "/*"\n}',
      '{ "name": "/*"\n\n, "version" : "//"\n}',
    ],
  ])('sorts with %s', (_, code, output) => {
    expect(fix(code, setupWith())).toMatchObject({ left: [], output })
  })

  it.each([
    '{}',
    'null',
    '["b","a"]',
    '{"files":["b","a",1]}',
    '{"exports":["./b.js","./a.js"]}',
    '{"pre-commit":["test","build"]}',
    '{"prepush":["test","build"]}',
    '{"contributors":["b","a"]}',
    '{"unheardOf":["b","a"]}',
    '{"pre-push":["test","build"]}',
    '{"style":["reset.css","app.css"]}',
    '{"resolutions":{"b@workspace:packages/x":"1","b":"2"}}',
    '{"resolutions":{"d@npm:@s/e@1":"1","d":"2"}}',
    '{"config":{"dependencies":{"b":1,"a":1},"files":["b","a"]}}',
  ])('leaves %s alone', code => {
    expect(lint(code, setupWith())).toEqual([])
  })

  it('reports the entry that is out of place', () => {
    expect(lint('{\n  "version": "1",\n  "name": "a"\n}', setupWith())).toMatchObject([
      {
        column: 3,
        line: 3,
        message: 'Move "name" before "version".',
        messageId: 'unexpectedPackageJsonOrder',
      },
    ])
  })

  it.each([
    { ignoreCase: true, order: 'desc', type: 'line-length' },
    {
      fallbackSort: { type: 'natural' },
      locales: 'da',
      specialCharacters: 'remove',
      type: 'unsorted',
    },
    { newlinesBetween: 1, newlinesInside: 1, partitionByComment: true, partitionByNewLine: true },
  ])('is not swayed by the settings %j', settings => {
    expect(fix(UNSORTED, setupWith({}, { settings }))).toMatchObject({ left: [], output: SORTED })
  })

  it.each([
    ['packages/a/package.json', UNSORTED, 3],
    ['my-package.json', UNSORTED, 0],
    ['package.json/a.json', UNSORTED, 0],
  ])('goes by the name of %s', (filename, code, count) => {
    expect(lint(code, setupWith({}, { filename }))).toHaveLength(count)
  })

  it.each([
    ['comments', '{"version":1, /* why */ "name":1}', '{"version":1, /* why */ "name":1}'],
    ['JSON5', "{version:1,'name':1,}", "{'name':1,version:1,}"],
  ])('copes with %s', (_, code, output) => {
    expect(fix(code, setupWith())).toMatchObject({ left: [], output })
  })

  it.each([
    ['type', 'natural'],
    ['ignoreKeys', 'files'],
    ['sortFields', 'no'],
  ])('refuses %s: %j', (name, value) => {
    expect(() => lint('{}', setupWith({ [name]: value }))).toThrow(name)
  })

  it.each([
    [{ minElements: 3 }, SORTED.replace('["a","b"]', '["b","a"]')],
    [
      { sequences: [['os', 'name', 'dependencies']] },
      '{"os":["a","b"],"name":"a","dependencies":{"a10":"1","a2":"1","A2":"1","b":"1"}}',
    ],
  ])('takes the shared option %j', (options, output) => {
    expect(fix(UNSORTED, setupWith(options))).toMatchObject({ left: [], output })
  })
})

it('does nothing in a script', () => {
  const setup = { filename: 'package.json.js', rules: { 'sort-package-json': [] } }
  expect(lint(`export default ${UNSORTED}`, setup)).toEqual([])
})

it('sorts under the strict language of `@eslint/json`', () => {
  const setup = { filename: 'package.json', rules: { 'sort-package-json': [] } }
  expect(fix(UNSORTED, setup)).toMatchObject({ left: [], output: SORTED })
})
