// The commands under each linter, and in a monorepo.

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { name, version } from '../../package.json' with { type: 'json' }
import { eslintConfig, projectsIn, ROOT, start } from '../support/project.ts'

const project = projectsIn('linters')
const WHY = '@keep-order: the check fails if this is sorted'
const WRONG = 'export const x = { b: 1, a: 2 }\n'
const RIGHT = 'export const x = { a: 2, b: 1 }\n'

const read = (cwd, file) => fs.readFileSync(path.join(cwd, file), 'utf8')
const oxlintConfig = (rules = {}, top = '.') =>
  JSON.stringify({
    extends: [`${top}/node_modules/${name}/oxlint/recommended-natural.json`],
    rules,
  })

async function run(cwd, ...args) {
  const { output, status } = await start(cwd, ...args).ended
  return { output: output.replaceAll(path.sep, '/'), status }
}

/** The check passes while the file matches the pattern. */
async function adopt(cwd, file = 'check.cjs', pattern = /^/) {
  const text = `require('node:fs').readFileSync('${file}', 'utf8')`
  fs.writeFileSync(path.join(cwd, 'check.cjs'), `process.exit(${pattern}.test(${text}) ? 0 : 1)`)
  const { output, status } = await run(cwd, 'adopt', '--allow-dirty', '--check', 'node check.cjs')
  expect(status, output).toBe(0)
  return output
}

describe('with oxlint alone', () => {
  const withOxlint = (files, rules) =>
    project({ '.oxlintrc.json': oxlintConfig(rules), ...files }, ['oxlint'])

  it('finishes nested lists, marks the guilty one, and applies no other fix', async () => {
    const text = (marker, tree) =>
      `\uFEFFlet s = '😀\u2028é'; export const t = ${tree}\r\n${marker}export const u = { z: s, y: 2 }\r\n`
    const cwd = withOxlint(
      { 'src/[é] a.ts': text('', '{ d: 0, c: [] as { b: 2 | 1; a: 0 }[] }'), 'src/b.js': 'x = {' },
      { 'prefer-const': 'error' },
    )
    expect(await adopt(cwd, 'src/[é] a.ts', /z: s, y/)).toContain('src/b.js is passed over')
    expect(read(cwd, 'src/[é] a.ts')).toBe(
      text(`// ${WHY}\r\n`, '{ c: [] as { a: 0; b: 1 | 2 }[], d: 0 }'),
    )
  })

  it('sorts, marks and explains the script of a component by its template', async () => {
    const text = (marker, free) =>
      `<template>\n  <p v-for="row in rows">{{ row }}{{ free.a }}{{ kept.y }}</p>\n</template>\n<script setup>\nconst rows = { d: 1, c: 2 }\n${marker}const kept = { z: 1, y: 2 }\nconst free = ${free}\n</script>\n`
    const cwd = withOxlint({ 'src/a.vue': text('', '{ b: 1, a: 2 }') })
    expect((await run(cwd, 'explain')).output).toMatch(
      /^src\/a\.vue:5:14 +sort-objects .*\n\nLeft unsorted, 1 list:/,
    )
    await adopt(cwd, 'src/a.vue', /z: 1, y/)
    expect(read(cwd, 'src/a.vue')).toBe(text(`// ${WHY}\n`, '{ a: 2, b: 1 }'))
  })

  it.each([
    [{ '.oxlintrc.json': '{}' }, [], 'No rule of'],
    [{ '.oxlintrc.json': '{' }, [], 'oxlint stopped: Failed'],
    [{}, ['missing'], 'oxlint stopped: No files'],
    [
      { '.oxlintrc.json': oxlintConfig({ 'perfectionist/sort-objects': [2, { groups: ['x'] }] }) },
      [],
      'sort-objects',
    ],
  ])('refuses %j %j', async (files, paths, words) => {
    expect(await run(withOxlint({ 'a.js': WRONG, ...files }), 'explain', ...paths)).toEqual({
      output: expect.stringContaining(words),
      status: 2,
    })
  })

  it('migrates to a configuration that oxlint loads', async () => {
    const cwd = withOxlint({
      '.oxfmtrc.json': '{ "sortImports": { "order": "desc" } }',
      'a.js': "import a from 'a'\nimport b from 'b'\n",
    })
    const { output } = await run(cwd, 'migrate')
    expect(output).toContain('Merge this into .oxlintrc.json.')
    fs.writeFileSync(path.join(cwd, 'base.json'), oxlintConfig())
    fs.writeFileSync(
      path.join(cwd, '.oxlintrc.json'),
      output.replace(/^\{/m, '{ "extends": ["./base.json"],'),
    )
    spawnSync(process.execPath, [`${ROOT}/node_modules/oxlint/bin/oxlint`, '--fix', 'a.js'], {
      cwd,
    })
    expect(read(cwd, 'a.js')).toBe("import b from 'b'\nimport a from 'a'\n")
  })
})

describe('with ESLint', () => {
  it('sorts a file that had a fatal message, and puts two markers at its top', async () => {
    const top =
      'export class Steps {\n  wash = 1\n  dry = 2\n}\nexport function b() {}\nexport function a() {}\n'
    const cwd = project({
      ...eslintConfig(),
      'src/a.js': top + WRONG,
      'src/b.js': `/* eslint-env node */\n${WRONG}`,
    })
    expect(await adopt(cwd, 'src/a.js', /wash[^]*dry[^]*b\(\)[^]*a\(\)/)).not.toContain(
      'passed over',
    )
    expect(read(cwd, 'src/a.js')).toBe(`// ${WHY}\n\n// ${WHY}\n${top}${RIGHT}`)
    expect(read(cwd, 'src/b.js')).toBe(`/* eslint-env node */\n${RIGHT}`)
  })

  it('leaves what a comment in a template exempts', async () => {
    // As in the plugin for Vue, a rule reports the comments and a processor acts on the reports.
    const vue = `{
      rules: { 'comment-directive': { create: context => ({ Program({ templateBody }) {
        for (const { loc } of templateBody.comments) context.report({ loc, message: 'disable' })
      } }) } },
      processors: { vue: { supportsAutofix: true, preprocess: text => [text], postprocess([all]) {
        const from = all.findIndex(({ ruleId }) => ruleId === 'vue/comment-directive')
        return from === -1 ? all : all.slice(0, from)
      } } },
    }`
    const cwd = project(
      {
        ...eslintConfig(
          `{ files: ['**/*.vue'], languageOptions: { parser: (await import('vue-eslint-parser')).default }, plugins: { vue: ${vue} }, processor: 'vue/vue', rules: { 'vue/comment-directive': 2 } }`,
        ),
        'src/a.vue': `<script>\n${WRONG}</script>\n<template>\n  <!-- eslint-disable -->\n</template>\n`,
        'src/b.vue': `<template>\n  <!-- eslint-disable -->\n</template>\n<script>\n${WRONG}</script>\n`,
      },
      ['eslint', 'vue-eslint-parser'],
    )
    expect(await adopt(cwd)).toContain('Sorted 1 list ')
    expect(read(cwd, 'src/a.vue')).toContain(RIGHT)
    expect(read(cwd, 'src/b.vue')).toContain(WRONG)
  })

  it('names a version that is too old', async () => {
    const old = { 'node_modules/eslint/index.js': "exports.ESLint = { version: '8.57.1' }" }
    expect(await run(project({ ...old, '.eslintrc.json': '{}' }, []), 'explain')).toEqual({
      output: expect.stringContaining('ESLint 8.57.1 is installed here'),
      status: 2,
    })
  })
})

it('takes each package of a monorepo by its own configuration, from the root', async () => {
  const descending = "{ rules: { 'perfectionist/sort-objects': [2, { order: 'desc' }] } }"
  const cwd = project(
    {
      'packages/a/eslint.config.mjs': eslintConfig(descending)['eslint.config.mjs'],
      'packages/a/src/x.js': RIGHT,
      'packages/b/.oxlintrc.json': oxlintConfig({}, '../..'),
      'packages/b/eslint.config.mjs': 'export default [{}]',
      'packages/b/src/x.js': WRONG,
      'packages/c/eslint.config.mjs': 'throw new Error("broken")',
    },
    ['eslint', 'oxlint'],
  )
  expect(await adopt(cwd)).toMatch(/packages\/c is passed over.*broken[^]*Sorted 2 lists/)
  expect(['a', 'b'].map(each => read(cwd, `packages/${each}/src/x.js`))).toEqual([WRONG, RIGHT])
})

it.each([
  [{}, 'No configuration of ESLint or oxlint'],
  [{ '.oxlintrc.json': '{}' }, 'oxlint is not installed'],
])('says what is missing in %j', async (files, words) => {
  expect((await run(project(files, []), 'explain')).output).toContain(words)
})

it('prints its version', async () => {
  expect(await run(ROOT, '--version')).toEqual({ output: `${version}\n`, status: 0 })
})
