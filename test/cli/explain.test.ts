import path from 'node:path'
import { expect, it } from 'vitest'

import { eslintConfig, projectsIn, start } from '../support/project.ts'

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

it('says so if nothing stays', async () => {
  const cwd = project({ ...eslintConfig(), 'src/a.js': 'x = { a, b }' })
  expect(await start(cwd, 'explain').ended).toEqual({
    output: 'No list is left unsorted.\n',
    status: 0,
  })
})
