// Installs the packed plugin, as last built, beside each program that can run it.

import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'

const NAME = 'eslint-plugin-perfectionist-x'
const TIMEOUT = 240_000
const WRONG =
  "// Rows.\nimport { b, a } from 'rows'\nlet n = 0\nexport const row = { z: 1, y: n++, x: n++, w: [a, b] }\n"
const RIGHT =
  "// Rows.\nimport { a, b } from 'rows'\nlet n = 0\nexport const row = { w: [a, b], y: n++, x: n++, z: 1 }\n"

const [ESLINTRC, OXLINTRC] = Array.from(
  fs.readFileSync('docs/hosts.md', 'utf8').matchAll(/```json\n([^`]*)```/g),
  ([, text]) => JSON.parse(text),
)

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-hosts-'))
let tarball

async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd })).stdout
  } catch (error) {
    throw new Error(`${command} ${args.join(' ')}\n${error.stdout}${error.stderr}`, {
      cause: error,
    })
  }
}

/** An empty project with these packages. `plugin` is the name to install ours under. */
function project(folderName, packages, plugin = NAME) {
  const folder = path.join(root, folderName)
  const write = files =>
    Object.entries(files).forEach(([name, text]) => fs.writeFileSync(path.join(folder, name), text))
  beforeAll(async () => {
    fs.mkdirSync(folder)
    write({ 'package.json': '{ "private": true }' })
    await run(
      folder,
      'npm',
      'install',
      '--prefer-offline',
      '--no-audit',
      '--no-fund',
      `${plugin}@file:${tarball}`,
      ...packages,
    )
  }, TIMEOUT)
  return {
    has: name => fs.existsSync(path.join(folder, 'node_modules', name)),
    read: name => fs.readFileSync(path.join(folder, name), 'utf8'),
    run: (bin, ...args) =>
      run(folder, process.execPath, path.join(folder, 'node_modules', bin), ...args),
    write,
  }
}

beforeAll(async () => {
  const output = await run(
    '.',
    'npm',
    'pack',
    '--ignore-scripts',
    '--silent',
    '--pack-destination',
    root,
  )
  tarball = path.join(root, output.trim().split('\n').at(-1))
}, TIMEOUT)

afterAll(() => fs.rmSync(root, { force: true, recursive: true }), TIMEOUT)

describe.each([10, 9])('ESLint %i, without TypeScript', major => {
  const host = project(`eslint-${major}`, [`eslint@${major}`])
  const entry = "[plugin.configs['recommended-natural']]"
  it.each([
    [
      'an ES module',
      'eslint.config.mjs',
      `import plugin from '${NAME}'\nexport default ${entry}`,
      [],
    ],
    [
      'CommonJS',
      'eslint.config.cjs',
      `const plugin = require('${NAME}')\nmodule.exports = ${entry}`,
      [],
    ],
    ['a cache', 'eslint.config.mjs', undefined, ['--cache']],
    ['worker threads', 'eslint.config.mjs', undefined, ['--concurrency', '2']],
  ])('fixes with %s', async (_, config, text, flags) => {
    host.write({ 'one.js': WRONG, 'two.js': WRONG, ...(text && { [config]: text }) })
    await host.run('.bin/eslint', '--config', config, '--fix', ...flags, 'one.js', 'two.js')
    expect([host.read('one.js'), host.read('two.js'), host.has('typescript')]).toEqual([
      RIGHT,
      RIGHT,
      false,
    ])
  })
})

describe('ESLint 8, with the plugin in place of eslint-plugin-perfectionist', () => {
  const host = project('eslint-8', ['eslint@8'], 'eslint-plugin-perfectionist')
  it('fixes with an eslintrc', async () => {
    const config = {
      ...ESLINTRC,
      parserOptions: { ecmaVersion: 2022, sourceType: 'module' },
      root: true,
    }
    host.write({ '.eslintrc.json': JSON.stringify(config), 'one.js': WRONG })
    await host.run('.bin/eslint', '--fix', 'one.js')
    expect(host.read('one.js')).toBe(RIGHT)
  })
})

describe('oxlint, without ESLint or TypeScript', () => {
  const host = project('oxlint', ['oxlint@1'])
  it('fixes', async () => {
    const rules = { ...OXLINTRC.rules, 'perfectionist/sort-named-imports': 'error' }
    const config = { ...OXLINTRC, rules }
    host.write({
      '.oxlintrc.json': JSON.stringify(config),
      'one.js': WRONG,
      'two.ts': `\n${WRONG}`,
    })
    // Of several reports that share a fix, oxlint counts one as fixed and fails on the rest.
    await expect(host.run('.bin/oxlint', '--fix', 'one.js', 'two.ts')).rejects.toThrow(
      'sort-objects',
    )
    await host.run('.bin/oxlint', 'one.js', 'two.ts')
    expect([
      host.read('one.js'),
      host.read('two.ts'),
      host.has('eslint'),
      host.has('typescript'),
    ]).toEqual([RIGHT, `\n${RIGHT}`, false, false])
  })

  it('obeys markers', async () => {
    const code = inner => `// @keep-order\nexport default { d: { ${inner} }, c: 3 }\n`
    host.write({ '.oxlintrc.json': JSON.stringify(OXLINTRC), 'four.js': code('b: 1, a: 2') })
    await host.run('.bin/oxlint', '--fix', 'four.js')
    await host.run('.bin/oxlint', '--deny-warnings', 'four.js')
    expect(host.read('four.js')).toBe(code('a: 2, b: 1'))
  })

  it('leaves a list under its own disable comment alone, and keeps that comment in use', async () => {
    const code = order => `export default {\n${order.join(',\n')} }\n`
    const exempt =
      'd: {\n// oxlint-disable perfectionist/sort-objects\nb: 1, a: 2\n// oxlint-enable perfectionist/sort-objects\n}'
    host.write({ 'three.js': code([exempt, 'c: 3']) })
    await host.run('.bin/oxlint', '--fix', 'three.js')
    await host.run(
      '.bin/oxlint',
      '--report-unused-disable-directives',
      '--deny-warnings',
      'three.js',
    )
    expect(host.read('three.js')).toBe(code(['c: 3', exempt]))
  })
})

describe('a project with frameworks and TypeScript', () => {
  const parsers = ['astro-eslint-parser', 'svelte-eslint-parser', 'vue-eslint-parser']
  const tools = [
    'typescript@6',
    'typescript-7@npm:typescript@7',
    'publint',
    '@arethetypeswrong/cli',
  ]
  const host = project('frameworks', ['eslint@10', 'svelte@5', ...parsers, ...tools])

  it.each([
    ['vue', code => `<script setup>\n${code}</script>\n<template><p /></template>\n`],
    ['svelte', code => `<script>\n${code}</script>\n<p></p>\n`],
    ['astro', code => `---\n${code}---\n<p></p>\n`],
  ])('fixes a %s file', async (ending, wrap) => {
    const languageOptions = `{ parser: require('${ending}-eslint-parser'), sourceType: 'module' }`
    const config = `module.exports = [require('${NAME}').configs['recommended-natural'], { files: ['*.${ending}'], languageOptions: ${languageOptions} }]`
    host.write({ [`one.${ending}`]: wrap(WRONG), 'eslint.config.cjs': config })
    await host.run('.bin/eslint', '--config', 'eslint.config.cjs', '--fix', `one.${ending}`)
    expect(host.read(`one.${ending}`)).toBe(wrap(RIGHT))
  })

  it.each(['typescript', 'typescript-7'])(
    'has types that %s accepts, and that refuse a wrong option',
    async compiler => {
      host.write({
        'eslint.config.mts': `
        import { defineConfig } from 'eslint/config'
        import plugin, { type SortObjectsOptions } from '${NAME}'
        import { Alphabet } from '${NAME}/alphabet'
        import { convert } from '${NAME}/migrate'
        const options: SortObjectsOptions = [{ type: 'custom', alphabet: Alphabet.generateFrom('ab').getCharacters() }]
        // @ts-expect-error
        export const wrong: SortObjectsOptions = [{ order: 'up' }]
        export const notes: string[] = convert({ 'sort-keys': 'error' }).notes
        export default defineConfig(plugin.configs['recommended-natural'], {
          plugins: { perfectionist: plugin },
          rules: { 'perfectionist/sort-objects': ['error', ...options] },
        })`,
        'tsconfig.json': JSON.stringify({
          compilerOptions: { module: 'nodenext', noEmit: true, strict: true, types: [] },
          files: ['eslint.config.mts'],
        }),
      })
      expect(await host.run(`${compiler}/bin/tsc`)).toBe('')
    },
  )

  it('passes publint and @arethetypeswrong/cli', async () => {
    expect(await host.run('.bin/publint', '--strict', tarball)).not.toMatch(/Errors|Warnings/)
    await expect(host.run('.bin/attw', '--profile', 'esm-only', tarball)).resolves.toContain(NAME)
  })
})
