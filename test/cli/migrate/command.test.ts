import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { knownIdIn } from '../../../cli/migrate/command/plugins.ts'
import { COMMAND, projectsIn, ROOT } from '../../support/project.ts'

const project = projectsIn('migrate')
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
const config = (...entries) => ({
  'eslint.config.mjs': `export default [${entries.join(',\n')}\n]`,
})
const evaluate = text => new Function('perfectionist', 'perfectionistX', `return (${text}\n)`)()

describe('the command', () => {
  it('prints an entry that takes over when pasted, and writes no file', () => {
    const before = "{ rules: { 'sort-keys': ['warn', 'desc'] } }"
    const folder = project({ ...config(before), 'src/a.js': 'x = { a, c, b }\n' })
    const { status, stdout } = node(folder, COMMAND, 'migrate')
    expect(status).toBe(0)
    expect(fs.readdirSync(folder)).toEqual(['eslint.config.mjs', 'node_modules', 'src'])
    expect(evaluate(stdout).rules['perfectionist/sort-objects'][0]).toBe('warn')

    const [importLine] = stdout.match(/import \w+ from .*/)
    const pasted = config(before, stdout)['eslint.config.mjs']
    fs.writeFileSync(path.join(folder, 'eslint.config.mjs'), `${importLine}\n${pasted}`)
    const linted = node(folder, 'node_modules/eslint/bin/eslint.js', '--fix', 'src')
    expect(linted).toMatchObject({ status: 0, stdout: '' })
    expect(fs.readFileSync(path.join(folder, 'src/a.js'), 'utf8')).toBe('x = { c, b, a }\n')
  })

  it('finds the file that the tools apply to, and says that others differ', () => {
    const entry = "{ files: ['src/**'], rules: { 'sort-keys': 2 } }"
    const folder = project({ ...config(entry), 'a.js': '', 'src/b.js': '' })
    expect(node(folder, COMMAND, 'migrate').stdout).toMatch(
      /for src.b\.js.*a\.js has no sorting rule/s,
    )
    expect(node(folder, COMMAND, 'migrate', 'a.js').stdout).toMatch(/^\/\/ Nothing to convert/)
  })

  it('turns a tool off under its own prefix, and takes a prefix that is free', () => {
    const react = "{ meta: { name: 'eslint-plugin-react' }, rules: { 'jsx-sort-props': {} } }"
    const entry = `{ plugins: { perfectionist: {}, ui: ${react} }, rules: { 'ui/jsx-sort-props': 2 } }`
    const { plugins, rules } = evaluate(node(project(config(entry)), COMMAND, 'migrate').stdout)
    expect(Object.keys(plugins)).toEqual(['perfectionist-x'])
    expect(Object.keys(rules)).toEqual(['ui/jsx-sort-props', 'perfectionist-x/sort-jsx-props'])
  })

  it.each([[['eslint', 'prettier']], [['eslint']]])(
    "adds prettier-plugin-sort's options, with %j installed",
    installed => {
      const output = plugins => {
        const prettierrc = JSON.stringify({ importOrderTypeImports: 'mixed', plugins, semi: false })
        const folder = project({ ...config('{}'), '.prettierrc': prettierrc }, installed)
        return node(folder, COMMAND, 'migrate').stdout
      }
      expect(output(['prettier-plugin-sort'])).toContain("typeImportStyle: 'inline'")
      expect(output(['prettier-plugin-sort-json'])).toContain('Nothing to convert')
    },
  )

  it('keeps what a configuration prints out of the text to paste', () => {
    const folder = project(config("(console.log('Hello there'), { rules: { 'sort-keys': 2 } })"))
    const { stderr, stdout } = node(folder, COMMAND, 'migrate')
    expect([stderr, evaluate(stdout).rules['sort-keys']]).toEqual(['Hello there\n', 'off'])
  })

  it('has --help', () => {
    const { status, stdout } = node(project({}), COMMAND, '--help')
    expect([status, stdout]).toEqual([0, expect.stringContaining('migrate [file]')])
  })

  it.each([
    [[], {}, 'The commands are'],
    [['sort'], {}, 'The commands are'],
    [['migrate', '--write'], {}, 'no option --write'],
    [['migrate', 'a.js', 'b.js'], {}, 'one file'],
    [['migrate', 'absent.js'], {}, 'is not a file'],
    [['migrate'], { 'a.js': '' }, 'No configuration of ESLint'],
    [['migrate'], { 'a.js': '', 'eslint.config.mjs': '(' }, 'eslint.config.mjs cannot be read'],
    [['migrate'], config("{ rules: { 'sort-keys': [2, 'up'] } }"), 'Value "up" should be'],
    [
      ['migrate'],
      { '.prettierrc': '{ "a": [\n b: c: d' },
      '.prettierrc cannot be read',
      ['prettier'],
    ],
    [['migrate'], { '.prettierrc': 'shared' }, 'names "shared", which is not there'],
    [['migrate'], { 'package.json': '{ "eslintConfig": {} }' }, 'migrate-config .eslintrc.json'],
    [['migrate'], { '.eslintrc.json': '{}' }, 'npx @eslint/migrate-config .eslintrc.json'],
    [['migrate'], { 'biome.json': '{' }, 'biome.json cannot be read'],
    [['migrate'], { 'biome.json': '{ "extends": ["a"] }' }, 'extends "a", which is not there'],
    [['migrate'], { '.prettierrc': 'plugins: [prettier-plugin-sort]' }, 'Install Prettier'],
    [['migrate', 'a.txt'], { ...config('{}'), 'a.txt': '' }, 'ESLint ignores'],
    [['migrate'], config('{}'), 'is not installed', []],
  ])('exits with 2 for %j in %j', (args, files, words, installed) => {
    const { status, stderr, stdout } = node(project(files, installed), COMMAND, ...args)
    expect([status, stdout]).toEqual([2, ''])
    expect(stderr).toMatch(new RegExp(`^.*${words}.*\n$`))
  })
})

it('loads nothing of the converter with the plugin', () => {
  const built = name => fs.readFileSync(path.join(ROOT, 'dist', name), 'utf8')
  expect(built('migrate.js')).toContain('react/jsx-sort-props')
  const converterCode = /react\/jsx-sort-props|(from |\()"(minimatch|\.\/migrate\.js)"/g
  expect(built('index.js').match(converterCode)).toBeNull()
})

it.each([
  [{ meta: { name: 'eslint-plugin-import-x' } }, 'import-x/order'],
  [
    { rules: { order: { meta: { docs: { url: 'https://a.test/eslint-plugin-import/order' } } } } },
    'import/order',
  ],
  [{ meta: { name: '@eslint/json' } }, 'json/order'],
  [{ meta: { name: 'eslint-plugin-yml' } }, 'yml/order'],
  [{ meta: { name: 'eslint-plugin-other' } }, '@my/own/order'],
])('tells a rule by its plugin: %j', (plugin, id) => {
  expect(knownIdIn({ '@my/own': plugin }, '@my/own/order')).toBe(id)
})
