// Installs the packed plugin, as last built, and follows the manual's own steps.

import { execFile } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { promisify } from 'node:util'
import { afterAll, beforeAll, describe, expect, it } from 'vitest'

const NAME = 'eslint-plugin-perfectionist-x'
const TIMEOUT = 240_000
const WRONG =
  "// Rows.\nimport { b, a } from 'rows'\nlet n = 0\nconst row = { z: 1, y: n++, x: n++, w: [a, b] }\nexport const { x } = row\n"
const RIGHT =
  "// Rows.\nimport { a, b } from 'rows'\nlet n = 0\nconst row = { w: [a, b], y: n++, x: n++, z: 1 }\nexport const { x } = row\n"

/** The code blocks below a heading of the manual, up to the next one. */
function blocksUnder(page, heading) {
  const section = fs
    .readFileSync(page, 'utf8')
    .split(/^#{2,} /m)
    .find(text => text.startsWith(heading))
  return Array.from(section.matchAll(/```\w+\n([^`]*)```/g), ([, code]) => code)
}

const [INSTALL, , FIX] = blocksUnder('readme.md', 'Install')
const [CONFIG] = blocksUnder('docs/setup.md', 'ESLint')
const [INSTALL_OXLINT, EXTENDS, FIX_WITH_OXLINT, OXLINTRC] = blocksUnder('docs/setup.md', 'oxlint')
const [INSTALL_AS_ALIAS, ESLINTRC] = blocksUnder('docs/setup.md', '`.eslintrc`')

const root = fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-setup-'))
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

/** A project with these packages, in which the commands were run as the manual gives them. */
function project(folderName, packages, commands = [`npm install /path/to/${NAME}.tgz`]) {
  const folder = path.join(root, folderName)
  const write = files =>
    Object.entries(files).forEach(([name, text]) => {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      fs.writeFileSync(path.join(folder, name), text)
    })
  const type = command =>
    run(
      folder,
      ...command
        .trim()
        .split(' ')
        .map(word => word.replace(/\/path\/to\/.*/, tarball)),
    )
  beforeAll(async () => {
    write({
      '.npmrc': 'audit=false\nfund=false\nprefer-offline=true\n',
      'package.json': '{ "private": true }',
    })
    if (packages.length > 0) await run(folder, 'npm', 'install', '--save-dev', ...packages)
    for (const command of commands) await type(command)
  }, TIMEOUT)
  return {
    has: name => fs.existsSync(path.join(folder, 'node_modules', name)),
    read: name => fs.readFileSync(path.join(folder, name), 'utf8'),
    run: (bin, ...args) =>
      run(folder, process.execPath, path.join(folder, 'node_modules', bin), ...args),
    type,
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
  const entry = '[plugin.configs.recommended]'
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
  const host = project('eslint-8', ['eslint@8'], [INSTALL_AS_ALIAS])
  it('fixes with an eslintrc', async () => {
    const config = {
      ...JSON.parse(ESLINTRC),
      parserOptions: { ecmaVersion: 2022, sourceType: 'module' },
      root: true,
    }
    host.write({ '.eslintrc.json': JSON.stringify(config), 'one.js': WRONG })
    await host.run('.bin/eslint', '--fix', 'one.js')
    expect(host.read('one.js')).toBe(RIGHT)
  })
})

describe('oxlint, beside TypeScript 7 and without ESLint', () => {
  const host = project('oxlint', ['typescript@7'], [INSTALL_OXLINT])
  it('fixes as the manual says', async () => {
    host.write({ '.oxlintrc.json': EXTENDS, 'src/one.js': WRONG, 'src/two.tsx': `\n${WRONG}` })
    // Of several reports that share a fix, oxlint counts one as fixed and fails on the rest.
    await expect(host.type(FIX_WITH_OXLINT)).rejects.toThrow('sort-objects')
    await host.type(FIX_WITH_OXLINT)
    expect([host.read('src/one.js'), host.read('src/two.tsx'), host.has('eslint')]).toEqual([
      RIGHT,
      `\n${RIGHT}`,
      false,
    ])
  })

  it.each([[{}], [{ plugins: ['react'] }]])('turns on no other rule beside %j', async own => {
    const pluginsUnder = async config => {
      host.write({ '.oxlintrc.json': JSON.stringify(config) })
      return JSON.parse(await host.run('.bin/oxlint', '--print-config')).plugins
    }
    expect(await pluginsUnder({ ...own, ...JSON.parse(EXTENDS) })).toEqual(await pluginsUnder(own))
  })

  it('obeys markers', async () => {
    const code = inner => `// @keep-order\nexport default { d: { ${inner} }, c: 3 }\n`
    host.write({ '.oxlintrc.json': OXLINTRC, 'four.js': code('b: 1, a: 2') })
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

describe('beside a shared config that brings eslint-plugin-perfectionist', () => {
  const [fields, install] = blocksUnder('docs/setup.md', 'A shared config')
  const host = project('shared', ['eslint@10'], [])
  it('takes its place as the manual says', { timeout: TIMEOUT }, async () => {
    const entry = "import plugin from 'eslint-plugin-perfectionist'"
    host.write({
      'eslint.config.mjs': `${entry}\nimport shared from 'shared'\nexport default [shared, plugin.configs['recommended-natural']]`,
      'one.js': WRONG,
      'shared/index.mjs': `${entry}\nexport default { plugins: { perfectionist: plugin } }`,
      'shared/package.json': JSON.stringify({
        name: 'shared',
        dependencies: { 'eslint-plugin-perfectionist': '^5' },
        exports: './index.mjs',
        version: '1.0.0',
      }),
    })
    await host.type('npm pack ./shared')
    await host.type('npm install --save-dev ./shared-1.0.0.tgz')
    const manifest = JSON.parse(host.read('package.json'))
    for (const [field, values] of Object.entries(
      JSON.parse(fields.replace(/\/path\/to\/[^"]*/, tarball)),
    ))
      manifest[field] = { ...manifest[field], ...values }
    host.write({ 'package.json': JSON.stringify(manifest) })
    await host.type(install)
    await host.type(`${FIX.trim()} one.js`)
    expect(host.read('one.js')).toBe(RIGHT)

    host.write({ 'biome.json': '{}' })
    expect(await host.run(`.bin/${NAME}`, 'migrate')).toContain(
      "from 'eslint-plugin-perfectionist'",
    )
  })
})

describe('a project with frameworks and TypeScript', () => {
  const steps = {
    astro: blocksUnder('docs/setup.md', 'Vue\n').map(text => text.replaceAll('vue', 'astro')),
    svelte: blocksUnder('docs/setup.md', 'Svelte\n'),
    vue: blocksUnder('docs/setup.md', 'Vue\n'),
  }
  const tools = [
    'typescript@6',
    'typescript-7@npm:typescript@7',
    'publint',
    '@arethetypeswrong/cli',
  ]
  const installs = [INSTALL, ...Object.values(steps).map(([install]) => install)]
  const host = project('frameworks', ['svelte@5', ...tools], installs)

  it.each([
    ['tsx', CONFIG, code => `${code}export const line = <hr />\n`],
    [
      'vue',
      steps.vue[1],
      code => `<script lang="ts">\n${code}</script>\n<template><p /></template>\n`,
    ],
    ['svelte', steps.svelte[1], code => `<script lang="ts">\n${code}</script>\n<p></p>\n`],
    ['astro', steps.astro[1], code => `---\n${code}---\n<p></p>\n`],
  ])('fixes a %s file as the manual says, and no built one', async (ending, config, wrap) => {
    const typed = code => wrap(`${code}export type Row = typeof row\n`)
    const file = `src/one.${ending}`
    host.write({ 'dist/built.js': WRONG, 'eslint.config.mjs': config, [file]: typed(WRONG) })
    await host.type(FIX)
    expect([host.read(file), host.read('dist/built.js')]).toEqual([typed(RIGHT), WRONG])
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
        export default defineConfig(plugin.configs.recommended, plugin.configs['recommended-natural'], {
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
