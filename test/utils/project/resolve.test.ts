import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { listing, projectOf, stays, TABLE } from '../../support/importers.ts'
import { projectsIn } from '../../support/project.ts'

const make = projectsIn('resolve')
const json = JSON.stringify
const manifest = (fields, folder = '.') => ({ [`${folder}/package.json`]: json(fields) })
const tsconfig = (compilerOptions, rest = {}) => json({ compilerOptions, ...rest })
const paths = { paths: { 'own/*': ['./lib/*'] } }
const core = fields => ({
  ...manifest({ workspaces: ['*'] }),
  ...manifest({ name: '@shop/core', ...fields }, 'core'),
})
const isFollowed = (specifier, file, files = {}) =>
  stays(make({ 'app/menu.ts': listing(specifier), [file]: TABLE, ...files }, []), file)

describe('an import leads to the file', () => {
  it.each([
    ['./data', 'app/data.ts'],
    ['./data.js', 'app/data.ts'],
    ['./data.js', 'app/data.tsx'],
    ['./data.mjs', 'app/data.mts'],
    ['./data.svelte', 'app/data.svelte.ts'],
    ['./data', 'app/data.ios.ts'],
    ['./Data', 'app/data.ts'],
    ['./data?v=2', 'app/data.js'],
    ['babel-loader!./data', 'app/data.js'],
    ['../data', 'data/index.ts'],
    ['./[id]/(group)/data', 'app/[id]/(group)/data.ts'],
    ['.', 'app/index.ts', { 'app.ts': '' }],
    ['../data', 'data/entry.ts', manifest({ main: 'entry.ts' }, 'data')],
    ['@/tables/data', 'src/tables/data.ts'],
    ['~/tables', 'src/tables/index.ts'],
    ['@', 'src/index.ts'],
    ['$lib/data.js', 'src/lib/data.ts'],
    ['$shared/data', 'common/data.ts'],
    ['@tables/data', 'src/tables/data.ts'],
    ['/src/data', 'src/data.ts'],
    ['util/data', 'src/util/data.ts'],
    ['own/data', 'lib/data.ts', { 'tsconfig.json': tsconfig(paths) }],
    ['own/data', 'lib/data.ts', { 'app/tsconfig.json': '{}', 'jsconfig.json': tsconfig(paths) }],
    ['constants', 'lib/constants.ts', { 'tsconfig.json': tsconfig({ baseUrl: 'lib' }) }],
    [
      'own/data',
      'lib/data.ts',
      { 'base.json': tsconfig(paths), 'tsconfig.json': json({ extends: './base.json' }) },
    ],
    ['own/data', 'lib/data.ts', { 'tsconfig.json': tsconfig(paths, { extends: 'not-installed' }) }],
    [
      'own/data',
      'config/lib/data.ts',
      {
        'config/tsconfig.json': tsconfig(paths, { references: [{ path: '../tsconfig.json' }] }),
        'tsconfig.json': json({ references: [{ path: './config' }, { path: './missing' }] }),
      },
    ],
    [
      'own',
      'core/src/index.ts',
      { ...core({}), 'tsconfig.json': tsconfig({ paths: { own: ['./core/dist'] } }) },
    ],
    ['#own/data', 'lib/data.ts', manifest({ imports: { '#own/*': { node: './lib/*.js' } } })],
    [
      '#own',
      'core/index.ts',
      { ...core({}), ...manifest({ imports: { '#own': ['@shop/core', '/'] } }) },
    ],
    [
      'self/tables',
      'src/data.ts',
      manifest({ name: 'self', exports: { './tables': './dist/data.js' } }),
    ],
    ['@shop/core', 'core/src/index.ts', core({ exports: { import: './dist/esm/index.mjs' } })],
    [
      '@shop/core',
      'core/src/index.ts',
      { ...core({ main: 'dist/core.min.js' }), 'core/dist/core.min.js': '' },
    ],
    ['@shop/core', 'core/src/entry.ts', core({ main: 'compiled/entry.js' })],
    ['@shop/core', 'core/lib/entry.js', core({ main: 'lib/entry.js' })],
    [
      '@shop/core/a/b',
      'core/src/parts/a/b.ts',
      core({ exports: { '.': './x.js', './*': './dist/parts/*.js', './z/*': null } }),
    ],
    ['@shop/core/dist/data', 'core/src/data.ts', core({})],
    [
      '@shop/core',
      'core/index.ts',
      { ...core({}), ...manifest({ dependencies: { '@shop/core': '^1' } }, 'app') },
    ],
    [
      'other',
      'core/index.ts',
      { ...core({}), ...manifest({ dependencies: { other: 'workspace:@shop/core@*' } }, 'app') },
    ],
    [
      'other',
      'core/index.ts',
      { ...core({}), ...manifest({ dependencies: { other: 'file:../core' } }, 'app') },
    ],
    ['@shop/core', 'core/index.ts', { 'core/package.json': '{ "name": "@shop/core", "ma' }],
  ])('%s means %s', (specifier, file, files) => {
    expect(isFollowed(specifier, file, files)).toBe(true)
  })

  it.each([
    ['import(`./tables/${name}.js`)', 'app/tables/data.ts'],
    ["import('./tables/' + name + '/data')", 'app/tables/a/data/index.ts'],
    ['import(`@/tables/${name}`)', 'src/tables/data.ts'],
    ['import(`own/${name}`)', 'lib/data.ts'],
    ['import(`@shop/core/${name}`)', 'core/src/data.ts'],
    ["import.meta.glob('./tables/**/*.{js,ts}')", 'app/tables/data.ts'],
    ["import.meta.glob('/src/[a-d]*.(js|ts)')", 'src/data.ts'],
  ])('%s may mean %s', (call, file) => {
    const folder = make({
      ...core({ exports: { './tables': './dist/data.js' } }),
      'app/menu.ts': `${call}`,
      'app/other.ts': TABLE,
      [file]: TABLE,
      'tsconfig.json': tsconfig(paths),
    })
    const importersOf = name =>
      projectOf(folder, name).importersOf(path.join(folder, name), 'table')
    expect(importersOf(file)).toEqual([path.join(folder, 'app/menu.ts')])
    expect(importersOf('app/other.ts')).toEqual([])
  })

  it('through links', () => {
    const folder = make({
      'app/menu.ts': listing('./linked'),
      'app/page.ts': listing('alias'),
      'core/index.ts': TABLE,
      'core/package.json': '{}',
      'data.ts': TABLE,
    })
    fs.symlinkSync('../data.ts', path.join(folder, 'app/linked.ts'))
    fs.symlinkSync('../core', path.join(folder, 'node_modules/alias'))
    expect(['data.ts', 'app/linked.ts', 'core/index.ts'].map(file => stays(folder, file))).toEqual([
      true,
      true,
      true,
    ])
  })
})

describe('an import does not lead to the file', () => {
  it.each([
    ['./data?raw', 'app/data.ts'],
    ['./data?url', 'app/data.ts'],
    ['./data.json', 'app/data.ts'],
    ['./data', 'app/data/index.ts', { 'app/data.ts': '' }],
    ['./missing/data', 'app/data.ts'],
    ['*', 'app/data.ts'],
    ['./x*y*', 'app/data.ts'],
    ['data', 'app/data.ts'],
    ['node:data', 'app/data.ts'],
    ['virtual:app/data', 'app/data.ts'],
    ['fs/promises', 'fs/promises.ts'],
    ['$app/stores', 'app/stores.ts'],
    ['@/data', 'src/metadata.ts'],
    ['@babel/types', 'src/types.ts'],
    [
      '@/data',
      'other/data.ts',
      { 'src/data.ts': '', 'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }) },
    ],
    [
      'own/data',
      'core/lib/data.ts',
      {
        ...core({}),
        'core/tsconfig.json': tsconfig(paths),
        'tsconfig.json': json({ references: [{ path: './core' }] }),
      },
    ],
    [
      'own',
      'own.ts',
      {
        'node_modules/own/index.js': '',
        'tsconfig.json': tsconfig({ paths: { own: ['./node_modules/own'] } }),
      },
    ],
    ['lodash/map', 'lodash/map.ts', manifest({ dependencies: { lodash: '4' } })],
    ['lodash/map', 'lodash/map.ts', manifest({ dependencies: { lodash: '4' }, workspaces: [] })],
    ['@shop/core', 'core/index.ts', { ...core({}), 'node_modules/@shop/core/index.js': '' }],
  ])('%s does not mean %s', (specifier, file, files) => {
    expect(isFollowed(specifier, file, files)).toBe(false)
  })
})

it.each([
  '',
  '{',
  'null',
  '[1]',
  '{ "compilerOptions": { "paths": 1, "baseUrl": 2 }, "references": [3], "exports": 4, "name": 5 }',
  '{ "extends": "./tsconfig.json" }',
])('gets by with %j as tsconfig.json and package.json', text => {
  const files = { 'package.json': text, 'tsconfig.json': text, 'tsconfig.x.json/a': '' }
  expect(isFollowed('@/data', 'src/data.ts', files)).toBe(true)
  expect(isFollowed('#other', 'src/data.ts', files)).toBe(false)
})

it.each([
  [{}, 'index.js', true],
  [{ main: 'dist/index.js' }, 'src/index.ts', true],
  [{ module: 'dist/data.esm.js' }, 'src/data.ts', true],
  [{ browser: { './a.js': './src/data.js', fs: false } }, 'src/data.js', true],
  [{ bin: { run: 'cli.js' } }, 'cli.js', true],
  [{ exports: { './*': { import: './dist/parts/*.js' } } }, 'src/parts/data.ts', true],
  [{ exports: { './parts/': './src/parts/' } }, 'src/parts/data.ts', true],
  [{ exports: { './*': './dist/parts/*.js' } }, 'src/data.ts', false],
  [{ main: 'dist/index.js' }, 'src/data.ts', false],
  [{ main: 'data.js', private: true }, 'data.js', false],
  [{ name: undefined, main: 'data.js' }, 'data.js', false],
])('a package with %j publishes %s: %s', (fields, file, expected) => {
  const folder = make(
    { ...manifest({ name: 'shop', ...fields }), [file]: TABLE, 'src/parts/a.ts': '' },
    [],
  )
  expect(projectOf(folder, file).isPublished(path.join(folder, file))).toBe(expected)
})
