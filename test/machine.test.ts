// No result depends on where the project lies, or on the machine that lints it.

import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest'

import { projectAt } from '../utils/base/tsconfig/project.ts'
import { fix, lint } from './support/lint.ts'

const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'machine-'))
afterAll(() => fs.rmSync(scratch, { recursive: true }))
afterEach(() => vi.unstubAllGlobals())

function write(files, root = fs.mkdtempSync(path.join(scratch, 'project-'))) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true })
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content)
    fs.writeFileSync(path.join(root, name), isRaw ? content : JSON.stringify(content))
  }
  return root
}

const PATHS = { compilerOptions: { paths: { z: ['./z.ts'] } } }
const EMITS = { compilerOptions: { emitDecoratorMetadata: true } }
const solution = (...paths) => ({ files: [], references: paths.map(each => ({ path: each })) })

function isIn(group, cwd, { name = 'z', file = 'src/a.ts', rootDir = '.' } = {}) {
  const options = { groups: [group, 'unknown'], newlinesBetween: 0, tsconfig: { rootDir } }
  const setup = { cwd, filename: path.join(cwd, file), rules: { 'sort-imports': [options] } }
  return lint(`import a from 'a'\nimport z from '${name}'`, setup).length > 0
}
const isAlias = (cwd, more) => isIn('tsconfig-path', cwd, more)

describe('tsconfig', () => {
  it.each(['app', 'app/', './app/../app'])('is found up to the rootDir %s', relative => {
    const cwd = write({ 'app/tsconfig.json': PATHS, 'tsconfig.json': PATHS })
    const file = 'app/src/a.ts'
    for (const rootDir of [relative, `${cwd}/${relative}`])
      expect(isAlias(cwd, { file, rootDir })).toBe(true)
    fs.rmSync(path.join(cwd, 'app/tsconfig.json'))
    expect(() => isAlias(cwd, { file, rootDir: relative })).toThrow('rootDir')
  })

  it('is found above the working directory, and for a file outside rootDir', () => {
    const root = write({ 'tsconfig.json': PATHS })
    expect(isAlias(path.join(root, 'app'))).toBe(true)
    expect(isAlias(root, { rootDir: path.join(root, 'a-folder-with-a-long-name') })).toBe(true)
  })

  it('is not searched above a rootDir that is a link', () => {
    const cwd = write({ 'app/a.ts': '', 'tsconfig.json': PATHS })
    fs.symlinkSync(path.join(cwd, 'app'), path.join(cwd, 'link'), 'junction')
    expect(() => isAlias(cwd, { file: 'app/a.ts', rootDir: 'link' })).toThrow('rootDir')
  })

  it('resolves in a project that lies in node_modules', () => {
    const root = write({ 'node_modules/p/tsconfig.json': PATHS, 'node_modules/p/z.ts': '' })
    expect(isIn('internal', path.join(root, 'node_modules/p'))).toBe(true)
  })

  it('takes null for no value', () => {
    const compilerOptions = { baseUrl: null, paths: null }
    const child = { compilerOptions, extends: './base.json', references: null }
    const cwd = write({ 'base.json': PATHS, 'tsconfig.json': child, 'z.ts': '' })
    expect([isAlias(cwd), isIn('internal', cwd)]).toEqual([false, false])
  })

  it.each([
    ['UTF-8', text => Buffer.from(text)],
    ['UTF-16LE', text => Buffer.from(text, 'utf16le')],
    ['UTF-16BE', text => Buffer.from(text, 'utf16le').swap16()],
  ])('is read in %s', (_, encode) => {
    const cwd = write({
      'base.json': encode(`\uFEFF${JSON.stringify(PATHS)}`),
      'tsconfig.json': encode('\uFEFF{ "extends": "./base.json" }'),
    })
    expect(isAlias(cwd)).toBe(true)
  })

  it('is read in UTF-16 with any script', () => {
    const text = '\uFEFF// 上\n{ "compilerOptions": { "paths": { "größe/*": ["./*"] } } }'
    const cwd = write({ 'tsconfig.json': Buffer.from(text, 'utf16le') })
    expect(isAlias(cwd, { name: 'größe/a' })).toBe(true)
  })

  it('follows a package that it extends, as that is installed and changes', () => {
    const cwd = write({ 'tsconfig.json': { extends: 'base' } })
    expect(() => isAlias(cwd)).toThrow('cannot be read')
    write({ 'node_modules/base/paths.json': PATHS, 'node_modules/base/tsconfig.json': {} }, cwd)
    expect(isAlias(cwd)).toBe(false)
    write({ 'node_modules/base/package.json': { tsconfig: 'paths.json' } }, cwd)
    expect(isAlias(cwd)).toBe(true)
  })

  it('notices that the same paths come from another folder', () => {
    const bases = { 'a/base.json': PATHS, 'b/base.json': PATHS, 'b/z.ts': '' }
    const cwd = write({ ...bases, 'tsconfig.json': { extends: './a/base.json' } })
    expect(isIn('internal', cwd)).toBe(false)
    write({ 'tsconfig.json': { extends: './b/base.json' } }, cwd)
    expect(isIn('internal', cwd)).toBe(true)
  })

  it('is kept until it changes', () => {
    const cwd = write({ 'base.json': {}, 'tsconfig.json': { extends: './base' } })
    const file = path.join(cwd, 'tsconfig.json')
    const first = projectAt(file)
    expect(projectAt(file)).toBe(first)
    write({ 'base.json': PATHS }, cwd)
    expect(projectAt(file).isAlias('z')).toBe(true)
  })

  it('takes paths from the references that include the file, as they change', () => {
    const cwd = write({ 'tsconfig.json': solution('./app.json') })
    expect(isAlias(cwd)).toBe(false)
    write({ 'app.json': { extends: './base.json', include: ['src'] }, 'base.json': PATHS }, cwd)
    expect([isAlias(cwd), isAlias(cwd, { file: 'test/a.ts' })]).toEqual([true, false])
    write({ 'base.json': {} }, cwd)
    expect(isAlias(cwd)).toBe(false)
  })

  it.each([
    ['its project emits', { 'app.json': { ...EMITS, include: ['src'] } }, true],
    ['its project does not', { 'app.json': { include: ['src'] } }, false],
    ['no project includes it', { 'app.json': { include: ['other'] } }, true],
    ['a reference is broken', { 'app.json': '{', 'lib/tsconfig.json': {} }, true],
    ['references nest and loop', { 'app.json': solution('.', './b.json'), 'b.json': EMITS }, true],
  ])('tells of decorator metadata where %s', (_, files, stays) => {
    const root = { 'lib/tsconfig.json': EMITS, 'tsconfig.json': solution('./app.json', './lib') }
    const cwd = write({ ...root, ...files })
    const { output } = fix('class Z {}\nclass A { @inject z: Z }\n', {
      cwd,
      filename: path.join(cwd, 'src/a.ts'),
      rules: { 'sort-modules': [{ tsconfig: { rootDir: cwd } }] },
    })
    expect(output.startsWith('class Z')).toBe(stays)
  })
})

it.each([
  ['npm', { packageManager: 'npm@11.0.0' }, { 'pnpm-workspace.yaml': '' }, false],
  ['pnpm', { packageManager: 'pnpm@10.0.0' }, {}, true],
  ['devEngines', { devEngines: { packageManager: { name: 'pnpm' } } }, {}, true],
  ['a pnpm workspace', {}, { 'pnpm-workspace.yaml': '' }, true],
  ['a workspace', {}, { 'package.json': { packageManager: 'yarn@4.0.0', workspaces: [] } }, true],
  ['an unrelated package above', {}, { 'package.json': { packageManager: 'pnpm@10.0.0' } }, false],
])('orders dependencies for %s', (_, fields, files, isByUnit) => {
  const cwd = write(files)
  const { output } = fix(JSON.stringify({ dependencies: { 'a-b': 1, a_b: 1, b: 1 }, ...fields }), {
    cwd,
    filename: path.join(cwd, 'app/package.json'),
    rules: { 'sort-package-json': [] },
  })
  expect(Object.keys(JSON.parse(output).dependencies).join()).toBe(
    isByUnit ? 'a-b,a_b,b' : 'a_b,a-b,b',
  )
})

it.each([
  ['pnpm', {}, { 'app/pnpm-lock.yaml': '' }, true],
  ['Bun', {}, { 'app/bun.lock': '' }, true],
  ['a workspace', {}, { 'package.json': { workspaces: [] }, 'yarn.lock': '' }, true],
  ['npm', {}, { 'app/package-lock.json': '' }, false],
  ['an unrelated package above', {}, { 'package.json': {}, 'yarn.lock': '' }, false],
  ['another manager than is named', { packageManager: 'npm@11' }, { 'app/yarn.lock': '' }, false],
])('orders dependencies with the lock file of %s', (_, fields, files, isByUnit) => {
  const cwd = write(files)
  const filename = path.join(cwd, 'app/package.json')
  const fixed = names => {
    const dependencies = Object.fromEntries(names.split(',').map(name => [name, '1']))
    const setup = { cwd, filename, rules: { 'sort-package-json': [] } }
    const { left, output } = fix(JSON.stringify({ dependencies, ...fields }), setup)
    expect(left).toEqual([])
    return Object.keys(JSON.parse(output).dependencies).join()
  }
  const written = isByUnit ? 'a-b,a_b,b' : 'a_b,a-b,b'
  expect(['a_b,a-b,b', 'a-b,a_b,b', 'b,a_b,a-b'].map(fixed)).toEqual([
    'a_b,a-b,b',
    written,
    written,
  ])
})

it.each([
  ['node:ffi', true],
  ['node:unheard-of', true],
  ['fs/promises', true],
  ['test', false],
])('knows whether %s is built in', (name, isBuiltin) => {
  expect(isIn('builtin', write({ 'tsconfig.json': {} }), { name })).toBe(isBuiltin)
})

it("does not ask the linter's own globals", () => {
  const reportsOn = name =>
    lint(`const o = { b: ${name}.next(), a: ${name}.next() }`, { rules: { 'sort-objects': [] } })
  vi.stubGlobal('ids', {})
  expect(reportsOn('ids')).toEqual([])
  expect(reportsOn('Temporal')).toHaveLength(1)
})

it.each([
  ['// pattern.lastIndex, RegExp.$1', 1],
  ['log("pattern.lastIndex, RegExp.$1")', 1],
  ['log(other.lastIndex)', 0],
  ['log(other["lastIndex"])', 0],
])('tells code from words in %s', (line, count) => {
  const code = `${line}\nexport const f = p => ({ b: p.test('y'), a: p.test('x') })`
  expect(lint(code, { rules: { 'sort-objects': [] } })).toHaveLength(count)
})

it.each([
  ['Pacific/Kiritimati', 'sv_SE.UTF-8'],
  ['America/New_York', 'da_DK.UTF-8'],
])('sorts the same in %s and %s', (TZ, LC_ALL) => {
  const dates = [
    '2024-03-09T23:00',
    '2024-03-10',
    '3/10/2024,1:00',
    '2024-03-10T02:30',
    '2024-03-10T03:15',
    '2024-03-10T01:00-05:00',
    '2024-03-10T06:30Z',
  ]
  const lists = [
    [{ type: 'natural' }, dates],
    ...['alphabetical', 'natural'].flatMap(type =>
      [[], 'und', 'zz', ['zz']].map(locales => [{ locales, type }, ['ä', 'z']]),
    ),
    [{ locales: ['zz', 'sv'] }, ['z', 'ä']],
  ]
  const script = `
    import { createJiti } from 'jiti'
    import { Linter } from 'eslint'
    const jiti = createJiti(import.meta.url)
    const { default: p } = await jiti.import('./index.ts')
    const { Alphabet } = await jiti.import('./utils/plan/compare/alphabet.ts')
    const lists = ${JSON.stringify(lists)}.map(([options, names]) => {
      const config = { plugins: { p }, rules: { 'p/sort-sets': [2, options] } }
      const code = 'new Set(' + JSON.stringify(names.reverse()) + ')'
      return JSON.parse(new Linter().verifyAndFix(code, config).output.slice(8, -1))
    })
    const alphabets = ['sortByLocaleCompare', 'sortByNaturalSort'].map(method =>
      Alphabet.generateFrom('zä')[method]().getCharacters())
    console.log(JSON.stringify({ alphabets, lists }))`
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', script], {
    cwd: path.join(import.meta.dirname, '..'),
    encoding: 'utf8',
    env: { ...process.env, LC_ALL, TZ },
  })
  expect(JSON.parse(printed)).toMatchObject({
    alphabets: ['äz', 'äz'],
    lists: lists.map(([, names]) => names),
  })
})
