import path from 'node:path'
import { expect, it } from 'vitest'

import { DATA_ENTRIES, DATA_PACKAGES, eslintConfig, projectsIn, start } from '../support/project.ts'

const project = projectsIn('explain')

it('says where and why lists stay, and names a file that does not parse', async () => {
  const cwd = project({
    ...eslintConfig(),
    'src/a.js':
      'x = { verb: words.shift(), path: words.shift() }\ny = { b, a }\n// @keep-order\nz = new Set([2, 1])',
    'src/b.js': 'x = {',
  })
  const { output, status } = await start(cwd, 'explain', 'src').ended
  expect(status).toBe(0)
  expect(output.replaceAll(path.sep, '/').split('\n').sort()).toEqual([
    '',
    'src/a.js:1:5   sort-objects  "verb" stays before "path": both change "words".',
    'src/a.js:4:13  sort-sets     The order stays: it is marked @keep-order.',
    'src/b.js is passed over: Parsing error: Unexpected token',
  ])
})

it('says why lists of JSON and YAML stay', async () => {
  const files = {
    'src/a.json': '{ "alias": { "b": 1, "a": 2 }, "list": [2, 1] }',
    'src/b.yaml': 'b: &base 1\na: *base\n',
  }
  const cwd = project({ ...eslintConfig(...DATA_ENTRIES), ...files }, DATA_PACKAGES)
  const { output, status } = await start(cwd, 'explain', 'src').ended
  expect(status).toBe(0)
  expect(output.replaceAll(path.sep, '/').split('\n')).toEqual([
    expect.stringMatching(/^src.a\.json:1:12 +sort-data .*the first that fits wins\.$/),
    expect.stringMatching(/^src.b\.yaml:1:1 +sort-data +"b" stays before "a": .*the anchor "base"/),
    '',
  ])
})

it('says so if nothing stays', async () => {
  const cwd = project({ ...eslintConfig(), 'src/a.js': 'x = { a, b }' })
  expect(await start(cwd, 'explain').ended).toEqual({
    output: 'No list is left unsorted.\n',
    status: 0,
  })
})
