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
    '',
    '  1  both change the same state',
    '  1  it is marked @keep-order',
    'A fix would sort 1 list.',
    'Left unsorted, 2 lists:',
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
    'Left unsorted, 2 lists:',
    '  1  a library reads the order',
    expect.stringContaining('anchor'),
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

it('gives a disabled file one line, and says where an idle marker should go', async () => {
  const cwd = project({
    ...eslintConfig(),
    'src/a.js': '/* eslint-disable */\nx = { b, a }\ny = { d, c }',
    'src/b.js':
      'x = [] // @keep-order\n// @keep-order\n\ny = []\n// @keep-sorted\nf()\n// @keep-order\nz = { a, b }',
  })
  const { output } = await start(cwd, 'explain', 'src').ended
  expect(output.replaceAll(path.sep, '/').replace(/ +/g, ' ').split('\n')).toEqual([
    'src/a.js 2 lists stay: comments turn the rules off.',
    'src/b.js:1:8 This marker marks nothing. Move it to a line of its own above the list.',
    'src/b.js:2:1 This marker marks nothing. Remove the blank line below it.',
    expect.stringMatching(/^src.b\.js:5:1 This marker marks nothing\. Move it directly above/),
    '',
    'Left unsorted, 2 lists:',
    ' 2 a comment turns the rule off there',
    '',
  ])
})

it('names the place of a block in its file', async () => {
  const blocks = `{ preprocess: text => [{ filename: '0.js', text: text.split('~~~\\n')[1].replace(/^ +/gm, '') }], postprocess: all => all.flat() }`
  const cwd = project({
    'a.md': '- Item\n\n  ~~~\n  f()\n  x = { b: n++, a: n++ }\n  ~~~\n',
    'eslint.config.mjs': `import perfectionist from 'eslint-plugin-perfectionist-x'
export default [{ files: ['*.md'], processor: ${blocks} }, perfectionist.configs['recommended-natural']]`,
  })
  expect((await start(cwd, 'explain', 'a.md').ended).output).toMatch(/^a\.md:5:7 +sort-objects/)
})
