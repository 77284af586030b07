// An editor keeps one ESLint instance, and lints text that is not saved.

import { ESLint, Linter } from 'eslint'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, expect, it } from 'vitest'

import { configFor, lint } from './support/lint.ts'

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'perfectionist-editor-'))
afterAll(() => fs.rmSync(cwd, { force: true, recursive: true }))

function editorWith(setup) {
  const eslint = new ESLint({
    cwd,
    fix: true,
    overrideConfig: configFor(setup),
    overrideConfigFile: true,
  })
  return async (text, filePath) => (await eslint.lintText(text, { filePath }))[0].output ?? text
}

it('follows unsaved text, with or without a path', async () => {
  const fix = editorWith({ rules: 'recommended-natural' })
  fs.writeFileSync(path.join(cwd, 'saved.ts'), 'f({ y, x })')
  expect(await fix('f({ b, a })', 'saved.ts')).toBe('f({ a, b })')
  expect(await fix('f({ b: n++, a: n++ })', 'saved.ts')).toBe('f({ b: n++, a: n++ })')
  expect(await fix('f({ d, c })')).toBe('f({ c, d })')
})

it('notices a change in a tsconfig, and in the one that it extends', async () => {
  const fix = editorWith({
    rules: {
      'sort-imports': [
        { groups: ['tsconfig-path', 'unknown'], newlinesBetween: 0, tsconfig: { rootDir: cwd } },
      ],
    },
  })
  const write = (name, config) => fs.writeFileSync(path.join(cwd, name), JSON.stringify(config))
  const [a, b] = ["import a from 'a';\n", "import b from 'b';\n"]
  write('tsconfig.json', {})
  expect(await fix(b + a, 'one.ts')).toBe(a + b)
  write('tsconfig.json', { extends: './base.json' })
  write('base.json', { compilerOptions: { paths: { b: ['./b'] } } })
  expect(await fix(a + b, 'one.ts')).toBe(b + a)
  write('base.json', {})
  expect(await fix(b + a)).toBe(a + b)
})

it('notices settings that are changed in place', () => {
  const linter = new Linter()
  const settings = { order: 'asc' }
  const config = configFor({ rules: { 'sort-objects': [] }, settings })
  expect(linter.verifyAndFix('f({ b, a })', config, 'one.ts').output).toBe('f({ a, b })')
  settings.order = 'desc'
  expect(linter.verifyAndFix('f({ a, b })', config, 'one.ts').output).toBe('f({ b, a })')
})

it('offers a fix that spans only the elements that move', () => {
  const [{ fix }] = lint('f({ a, c, b, d })', { rules: { 'sort-objects': [] } })
  expect(fix).toEqual({ range: [7, 11], text: 'b, c' })
})
