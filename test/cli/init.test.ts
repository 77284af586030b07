import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { FlatConfig } from '../../cli/init/setup/flat-config.ts'
import { writeAll } from '../../cli/write-file.ts'
import { commitAll, projectsIn, ROOT, start } from '../support/project.ts'

const project = projectsIn('init')
const SOURCE = {
  'package.json': '{ "type": "module" }',
  'src/a.js': "import zip from 'zip'\nimport ant from 'ant'\n\nexport default [zip, ant]\n",
}
const EMPTY = { ...SOURCE, 'eslint.config.js': 'export default []\n' }

const init = (cwd, ...args) => start(cwd, 'init', ...args).ended
const read = (cwd, file) => fs.readFileSync(path.join(cwd, file), 'utf8')

function fixed(cwd, linter, file = 'src/a.js') {
  const bin = { eslint: 'eslint/bin/eslint.js', oxlint: 'oxlint/bin/oxlint' }[linter]
  spawnSync(process.execPath, [path.join(ROOT, 'node_modules', bin), '--fix', 'src'], { cwd })
  return read(cwd, file)
}

function filesOf(cwd) {
  const names = fs.readdirSync(cwd).filter(name => fs.statSync(path.join(cwd, name)).isFile())
  return Object.fromEntries(names.map(name => [name, read(cwd, name)]))
}

describe('the edit of a flat config', () => {
  const edit = async text => (await FlatConfig.parse('eslint.config.ts', text)).loading('./s.js')
  const IMPORT = "import sorting from './s.js'"
  const DEFINE = "import { defineConfig } from 'eslint/config'"
  const ANTFU = "import antfu from '@antfu/eslint-config'"

  it.each([
    ['// é😀\nexport default []', `// é😀\n${IMPORT}\n\nexport default [...sorting]`],
    [
      '/** @type {C} */\nexport default [a] satisfies C',
      `${IMPORT}\n\n/** @type {C} */\nexport default [a, ...sorting] satisfies C`,
    ],
    [
      'import a from "a"; // Ours.\nexport default [\n\ta // One, only.\n];',
      'import a from "a"; // Ours.\nimport sorting from "./s.js";\nexport default [\n\ta, // One, only.\n\t...sorting\n];',
    ],
    [
      `${DEFINE}\nconst all = defineConfig([\n  a,\n])\nexport default all`,
      `${DEFINE}\n${IMPORT}\nconst all = defineConfig([\n  a,\n  ...sorting,\n])\nexport default all`,
    ],
    [
      "'use strict'\nmodule.exports = [sorting]",
      "'use strict'\nconst sorting2 = require('./s.js')\nmodule.exports = [sorting, ...sorting2]",
    ],
    [
      `${ANTFU}\nexport default antfu()`,
      `${ANTFU}\n${IMPORT}\nexport default antfu({}, ...sorting)`,
    ],
    [
      `${ANTFU}\nexport default await antfu().remove('a')`,
      `${ANTFU}\n${IMPORT}\nexport default await antfu().remove('a').append(...sorting)`,
    ],
    [
      'export default withNuxt(\n  // Yours.\n)',
      `${IMPORT}\n\nexport default withNuxt(\n  // Yours.\n  ...sorting,\n)`,
    ],
  ])('adds to %j', async (text, expected) => {
    expect(await edit(text)).toBe(expected)
  })

  it.each([
    'export default make({})',
    "import { defineConfig } from 'other'\nexport default defineConfig({})",
    'export default a ? [] : [b]',
    'const all = []\nall.push(a)\nexport default all',
    "export { default } from 'shared'",
  ])('leaves %j', async text => {
    expect(await edit(text)).toBeUndefined()
  })
})

describe.concurrent('init', () => {
  it('converts a sorter, turns it off, and changes nothing the second time', async () => {
    const cwd = project({
      ...SOURCE,
      'eslint.config.js': "export default [\r\n  { rules: { 'sort-keys': [1, 'desc'] } },\r\n]\r\n",
      'src/b.js': 'const box = { a: 1, b: 2 }\nexport const size = box.a\n',
    })
    commitAll(cwd)
    expect(await init(cwd)).toEqual({
      output: expect.stringMatching(/npx eslint --fix\n$/),
      status: 0,
    })
    const files = filesOf(cwd)
    expect(files['eslint.config.js']).toMatch(/\},\r\n {2}\.\.\.sorting,\r\n\]\r\n$/)
    expect(files['perfectionist.config.js']).toContain("'sort-keys': 'off'")
    expect(await init(cwd)).toEqual({ output: expect.stringContaining('already'), status: 0 })
    expect(filesOf(cwd)).toEqual(files)
    expect(fixed(cwd, 'eslint')).toMatch(/'ant'[^]*'zip'/)
    expect(read(cwd, 'src/b.js')).toContain('{ b: 2, a: 1 }')
  })

  it.each([
    ['{\n  // Ours.\n  "rules": {}\n}', '{\n  "extends": [BASE],\n  // Ours.\n  "rules": {}\n}'],
    ['{ "$schema": "a" }', '{ "$schema": "a", "extends": [BASE] }'],
    ['{ "extends": ["./base.json"] }', '{ "extends": ["./base.json", BASE] }'],
  ])('extends the oxlint configuration %j', async (before, after) => {
    const cwd = project({ ...SOURCE, '.oxlintrc.json': before, 'base.json': '{}' }, ['oxlint'])
    expect((await init(cwd, '--allow-dirty')).status).toBe(0)
    expect(read(cwd, '.oxlintrc.json')).toBe(
      after.replace('BASE', '"./perfectionist.oxlintrc.json"'),
    )
    expect(fixed(cwd, 'oxlint')).toMatch(/'ant'[^]*'zip'/)
  })

  it("converts a formatter's order for oxlint", async () => {
    const cwd = project(
      {
        ...SOURCE,
        '.oxfmtrc.json': '{ "sortImports": { "order": "desc" } }',
        'src/b.js': "import a from 'a'\nimport b from 'b'\n",
      },
      ['oxlint'],
    )
    expect((await init(cwd)).status).toBe(0)
    expect(fixed(cwd, 'oxlint', 'src/b.js')).toMatch(/'b'[^]*'a'/)
    expect(read(cwd, 'perfectionist.oxlintrc.json')).toContain('"safety": "strict"')
  })

  it.each(['eslint', 'oxlint'])('writes a configuration for %s', async linter => {
    const cwd = project(SOURCE, [linter])
    expect((await init(cwd)).status).toBe(0)
    expect(fixed(cwd, linter)).toMatch(/'ant'[^]*'zip'/)
  })

  it('reads a project without a configuration through the parsers that it has', async () => {
    const files = {
      'src/a.vue': `<script lang="ts">\n${SOURCE['src/a.js']}type A = 1\n</script>\n`,
      'src/b.svelte': '',
    }
    const cwd = project(files, ['eslint', '@typescript-eslint/parser', 'vue-eslint-parser'])
    expect(await init(cwd)).toEqual({
      output: expect.stringContaining('install svelte-eslint-parser'),
      status: 0,
    })
    expect(fixed(cwd, 'eslint', 'src/a.vue')).toMatch(/'ant'[^]*'zip'/)
  })

  it('takes over from another plugin under the name perfectionist', async () => {
    const cwd = project({
      ...SOURCE,
      'eslint.config.js': `const rule = { meta: { schema: false }, create() { throw new Error('It is on.') } }
export default [{
  plugins: { perfectionist: { rules: { 'sort-named-imports': rule } } },
  rules: { 'perfectionist/sort-named-imports': [2, { order: 'desc' }] },
}]`,
      'src/b.js': "import { a, b } from 'c'\n",
    })
    expect((await init(cwd, '--allow-dirty')).status).toBe(0)
    expect(fixed(cwd, 'eslint', 'src/b.js')).toContain('{ b, a }')
    expect(read(cwd, 'src/a.js')).toMatch(/'ant'[^]*'zip'/)
  })

  it('prints the lines for a configuration that it cannot edit', async () => {
    const config = 'const make = () => [{}]\nexport default make()\n'
    const cwd = project({ ...SOURCE, 'eslint.config.js': config })
    const { output, status } = await init(cwd)
    expect(status).toBe(1)
    expect(output).toContain("import sorting from './perfectionist.config.js'\n  ...sorting,")
    expect(read(cwd, 'eslint.config.js')).toBe(config)
    expect(read(cwd, 'perfectionist.config.js')).toContain('configs.recommended')
  })

  it.each([
    [['--dry-run'], EMPTY, 0, /sort-imports[^]*Would write perfectionist\.config\.js/],
    [[], EMPTY, 2, /eslint\.config\.js\nCommit them, or pass --allow-dirty/],
    [['lib'], EMPTY, 2, /no file or folder lib/],
    [['--check=x'], EMPTY, 2, /no option --check/],
    [[], { 'eslint.config.js': '' }, 2, /No source files/],
    [
      [],
      { ...EMPTY, 'eslint.config.js': 'export default [' },
      2,
      /^eslint\.config\.js cannot be read: .*\n$/,
    ],
    [[], { ...SOURCE, '.oxlintrc.json': '{' }, 2, /^\.oxlintrc\.json cannot be read: .*\n$/],
    [[], { ...EMPTY, 'perfectionist.config.js': 'mine' }, 2, /is in the way/],
  ])('writes nothing (%#)', async (args, files, status, message) => {
    const cwd = project(files)
    const before = filesOf(cwd)
    expect(await init(cwd, ...args)).toEqual({ output: expect.stringMatching(message), status })
    expect(filesOf(cwd)).toEqual(before)
  })

  it('says what to install', async () => {
    expect(await init(project(SOURCE, []))).toEqual({
      output: expect.stringContaining('npm install'),
      status: 2,
    })
  })

  it('puts the files back if one cannot be written', () => {
    const cwd = project({ old: 'before' })
    const texts = new Map(
      ['old', 'new', 'missing/last'].map(name => [path.join(cwd, name), 'after']),
    )
    expect(() => writeAll(texts)).toThrow('last could not be written')
    expect(filesOf(cwd)).toEqual({ old: 'before' })
  })
})
