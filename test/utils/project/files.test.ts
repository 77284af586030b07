import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { afterEach, describe, expect, it, vi } from 'vitest'

import { MOST_FILES } from '../../../utils/project/files/list.ts'
import { listing, projectOf, stays, TABLE } from '../../support/importers.ts'
import { projectsIn } from '../../support/project.ts'

const make = projectsIn('files')
const USED = { 'data.ts': TABLE, 'menu.ts': listing('./data') }

afterEach(() => vi.restoreAllMocks())

describe('the root', () => {
  it.each([
    [{ '.git/HEAD': '' }, 'a/b', '.'],
    [{ '.git/HEAD': '', 'a/.git': '' }, 'a/b', 'a'],
    [{ 'a/.git': '', 'pnpm-workspace.yaml': '' }, 'a/b', '.'],
    [{ 'a/lerna.json': '', 'package.json': '{ "workspaces": [' }, 'a/b', '.'],
    [{ 'package.json': '{}' }, 'a', 'a'],
    [{ 'a/package.json': '{}' }, 'elsewhere', 'a'],
    [{}, 'elsewhere', 'a/b'],
  ])('with %j, from %s, is %s', (files, cwd, root) => {
    const folder = make({ ...files, 'a/b/data.ts': TABLE })
    expect(projectOf(folder, 'a/b/data.ts', path.join(folder, cwd)).root).toBe(
      path.join(folder, root),
    )
  })

  it('is never the home folder with all that is in it', () => {
    const folder = make({
      '.git/HEAD': '',
      'a/b/data.ts': TABLE,
      'a/menu.ts': listing('../other'),
      'other.ts': TABLE,
      ...USED,
    })
    vi.spyOn(os, 'homedir').mockReturnValue(folder)
    expect(projectOf(folder, 'a/b/data.ts').root).toBe(path.join(folder, 'a'))
    expect([stays(folder, 'data.ts'), stays(folder, 'other.ts')]).toEqual([true, false])
  })

  it('is the package of a file in node_modules', () => {
    const folder = make({
      '.git/HEAD': '',
      'node_modules/a/lib/data.ts': TABLE,
      'node_modules/a/menu.ts': listing('./lib/data'),
      'node_modules/a/package.json': '{}',
    })
    const project = projectOf(folder, 'node_modules/a/menu.ts')
    const at = name => path.join(folder, 'node_modules/a', name)
    expect(project.importersOf(at('lib/data.ts'), 'table')).toEqual([at('menu.ts')])
  })

  it('is missing for a text with no file', () => {
    const folder = make({ 'readme.md': '' })
    for (const name of ['new.ts', 'readme.md/0.ts', '.'])
      expect(projectOf(folder, name)).toBeUndefined()
  })
})

describe('an importer', () => {
  it.each([
    ['a/menu.ts', {}, true],
    ['.storybook/menu.ts', {}, true],
    ['node_modules/menu.ts', {}, false],
    ['a/menu.d.ts', {}, false],
    ['a/menu.ts', { '.gitignore': '\uFEFFa/\r\n' }, false],
    ['a/menu.ts', { '.gitignore': 'A/' }, true],
    ['a/menu.ts', { '.gitignore/b': '' }, true],
    ['a/menu.ts', { '.gitignore': '[\n\\\n(*\n[z-a]\n' }, true],
    ['a/menu.ts', { 'a/.gitignore': '/menu.ts' }, false],
    ['a/menu.ts', { '.gitignore': 'menu.*', 'a/.gitignore': 'other' }, false],
    ['a/menu.ts', { '.gitignore': 'menu.*', 'a/.gitignore': '!menu.ts' }, true],
    ['[a]/out/menu.ts', { '.gitignore': 'out', '[a]/.gitignore': '!out' }, true],
  ])('in %s, with %j, counts: %s', (file, files, expected) => {
    expect(stays(make({ ...files, 'data.ts': TABLE, [file]: listing('@/data') }), 'data.ts')).toBe(
      expected,
    )
  })

  it('of an ignored file counts, in the project and beside that file', () => {
    const folder = make({
      '.gitignore': 'out',
      'menu.ts': listing('./out/a'),
      'out/a.ts': TABLE,
      'out/b.ts': TABLE,
      'out/c.ts': TABLE,
      'out/menu.ts': `${listing('./b')}import('../data').then(console.log)`,
    })
    expect(['a', 'b', 'c'].map(name => stays(folder, `out/${name}.ts`))).toEqual([
      true,
      true,
      false,
    ])
  })

  it.each([
    ['UTF-16', Buffer.from(`\uFEFF${listing('./data')}`, 'utf16le'), true],
    ['UTF-16, big end first', Buffer.from(`\uFEFF${listing('./data')}`, 'utf16le').swap16(), true],
    ['Latin-1', Buffer.from(`// é\n${listing('./data')}`, 'latin1'), true],
    ['no text', Buffer.from([0, 255, 254, 0, 1]), false],
    ['half typed', "import { table, from './data'\nconst = ", true],
    ['half typed, with another name', "import { other } from './data'\nconst = ", false],
    ['half typed, with a type', "import type { table } from './data'\nconst = ", false],
    ['huge', `${'run();\n'.repeat(300_000)}import { table } from './data'`, true],
    ['huge, with no import', 'run();\n'.repeat(300_000), false],
  ])('that is %s', (_, text, expected) => {
    expect(stays(make({ 'data.ts': TABLE, 'menu.ts': text }), 'data.ts')).toBe(expected)
  })

  it('that cannot be read may use any file of its own package', () => {
    const files = {
      'a/data.ts': TABLE,
      'a/menu.ts': '',
      'a/package.json': '{}',
      'b/data.ts': TABLE,
    }
    const read = fs.readFileSync
    const folder = make(files)
    vi.spyOn(fs, 'readFileSync').mockImplementation((file, ...rest) => {
      if (file === path.join(folder, 'a/menu.ts')) throw new Error('EACCES')
      return read(file, ...rest)
    })
    expect([stays(folder, 'a/data.ts'), stays(folder, 'b/data.ts')]).toEqual([true, false])
  })

  it('that is too large to read is treated alike', () => {
    const folder = make({ 'data.ts': TABLE, 'menu.ts': '' })
    fs.truncateSync(path.join(folder, 'menu.ts'), 50_000_001)
    expect(stays(folder, 'data.ts')).toBe(true)
  })

  it('is found among links that loop or lead nowhere', () => {
    const folder = make({
      ...USED,
      'other.ts': TABLE,
      'page.ts': "import './a'\nimport './gone'\nimport './a.ts/b'",
    })
    const links = { 'a.ts': 'b.ts', 'b.ts': 'a.ts', 'gone.ts': 'nothing', self: '.' }
    for (const [name, target] of Object.entries(links))
      fs.symlinkSync(target, path.join(folder, name))
    expect([stays(folder, 'self/self/data.ts'), stays(folder, 'other.ts')]).toEqual([true, false])
  })
})

it('knows the names that a file exports, unless it is huge', () => {
  const folder = make({ 'data.ts': TABLE, 'huge.ts': TABLE + ' '.repeat(1_000_000) })
  const namesOf = name => projectOf(folder, name).factsOf(path.join(folder, name)).exportedNames
  expect(namesOf('data.ts').has('table')).toBe(true)
  expect(namesOf('data.ts').has('other')).toBe(false)
  expect(namesOf('huge.ts')).toBeUndefined()
})

it('takes a file that vanishes after it was listed to use all that it imported', () => {
  const folder = make(USED)
  const facts = projectOf(folder, 'data.ts').factsOf(path.join(folder, 'menu.ts'))
  fs.rmSync(path.join(folder, 'menu.ts'))
  expect(facts.imports).toEqual([{ kind: 'static', names: undefined, specifier: './data' }])
})

it('leaves exports alone among too many files, and still resolves paths', () => {
  const folder = make({ 'data.ts': TABLE, 'many/a.ts': '' })
  const list = fs.readdirSync
  vi.spyOn(fs, 'readdirSync').mockImplementation((at, options) => {
    const entries = list(at, options)
    return at === path.join(folder, 'many') ? Array(MOST_FILES).fill(entries[0]) : entries
  })
  expect(stays(folder, 'data.ts')).toBe(true)
  expect(projectOf(folder, 'data.ts').resolve('../data', path.join(folder, 'many/a.ts'))).toEqual([
    path.join(folder, 'data.ts'),
  ])
})

describe('what is read', () => {
  const foldersListedBy = (folder, run) => {
    const spy = vi.spyOn(fs, 'readdirSync')
    run()
    return spy.mock.calls.map(([at]) => path.relative(folder, at))
  }

  it('is nothing for a sorted file', () => {
    const folder = make({ 'data.ts': 'export const table = { a: 1, b: 2 }' })
    expect(foldersListedBy(folder, () => stays(folder, 'data.ts'))).toEqual([])
  })

  it('is no other folder for a relative path or a package', () => {
    const folder = make({
      ...USED,
      'other/a.ts': '',
      'package.json': '{ "dependencies": { "react": "19" } }',
    })
    const project = projectOf(folder, 'menu.ts')
    const resolve = name => project.resolve(name, path.join(folder, 'menu.ts'))
    expect(
      foldersListedBy(folder, () => ['./data', 'react', 'eslint', 'node:fs', 'fs'].map(resolve)),
    ).toEqual([''])
  })
})

describe('a long-lived process', () => {
  let skipped = 0
  const wait = ms => {
    skipped += ms
    vi.spyOn(performance, 'now').mockImplementation(() => process.uptime() * 1000 + skipped)
  }
  const alias = target => JSON.stringify({ compilerOptions: { paths: { own: [target] } } })

  it.each([
    ['a changed file', { 'menu.ts': '' }, { 'menu.ts': listing('./data') }],
    ['a new file', { 'a/b.ts': '' }, { 'a/menu.ts': listing('../data') }],
    ['a .gitignore', { ...USED, '.gitignore': 'menu.ts' }, { '.gitignore': '' }],
    [
      'an extended tsconfig',
      {
        'base.json': alias('./other'),
        'menu.ts': listing('own'),
        'tsconfig.json': '{ "extends": "./base.json" }',
      },
      { 'base.json': alias('./data') },
    ],
    [
      'a package.json',
      { 'menu.ts': listing('#own'), 'package.json': '{}' },
      { 'package.json': '{ "imports": { "#own": "./data.ts" } }' },
    ],
  ])('sees %s within two seconds', (_, before, after) => {
    wait(0)
    const folder = make({ 'data.ts': TABLE, ...before })
    expect(stays(folder, 'data.ts')).toBe(false)
    for (const [file, text] of Object.entries(after))
      fs.writeFileSync(path.join(folder, file), text)
    wait(2000)
    expect(stays(folder, 'data.ts')).toBe(true)
  })

  it('sees a deleted file, keeps the facts of the others, and changes nothing under a running rule', () => {
    wait(0)
    const folder = make(USED)
    const data = path.join(folder, 'data.ts')
    const first = projectOf(folder, 'data.ts')
    expect(stays(folder, 'data.ts')).toBe(true)
    wait(2000)
    expect(projectOf(folder, 'data.ts')).toBe(first)
    fs.rmSync(path.join(folder, 'menu.ts'))
    wait(2000)
    expect(stays(folder, 'data.ts')).toBe(false)
    expect(projectOf(folder, 'data.ts').factsOf(data)).toBe(first.factsOf(data))
    expect(first.importersOf(data, 'table')).toHaveLength(1)
  })

  it('keeps only a few projects', () => {
    const folders = Array.from({ length: 5 }, () => make(USED, []))
    const projects = folders.map(folder => projectOf(folder, 'data.ts'))
    expect(projectOf(folders[1], 'data.ts')).toBe(projects[1])
    expect(projectOf(folders[0], 'data.ts')).not.toBe(projects[0])
  })
})
