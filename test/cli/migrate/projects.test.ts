// The command in the kinds of project that it meets.

import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, it } from 'vitest'

import { COMMAND, DATA_PACKAGES, projectsIn, ROOT } from '../../support/project.ts'

const project = projectsIn('migrate')
const node = (cwd, ...args) => spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
const config = (...entries) => ({
  'eslint.config.mjs': `export default [${entries.join(',\n')}\n]`,
})
const plugin = (prefix, ...names) =>
  `plugins: { '${prefix}': { rules: { ${names.map(name => `'${name}': { create: () => ({}) }`)} } } }`

function migrate(folder, ...args) {
  const { status, stderr, stdout } = node(folder, COMMAND, 'migrate', ...args)
  expect([status, stderr]).toEqual([0, ''])
  const entries = new Function('perfectionist', 'perfectionistX', `return [${stdout}\n]`)()
  const notes = stdout
    .match(/^\/\/.*/gm)
    .join('')
    .replace(/\/\/ */g, ' ')
  return { entries, imports: entries[0]?.rules['perfectionist/sort-imports']?.[1], notes, stdout }
}

const TRIVAGO = '@trivago/prettier-plugin-sort-imports'
const IANVS = '@ianvs/prettier-plugin-sort-imports'
const json = JSON.stringify
const ordered = name => ({ importOrder: ['^kettle'], plugins: [name], semi: false })

describe('without ESLint', () => {
  const module = option => `{ options: { ${option}: {} } }`
  const action = setting => ({ assist: { actions: { source: { organizeImports: setting } } } })
  const grouped = action({ level: 'on', options: { groups: ['kettle'] } })
  const custom = `{ "customGroups": [{ "groupName": "k", "elementNamePattern": ["kettle"] }], "groups": ["k", "unknown",], }`

  it.each([
    [TRIVAGO, { '.prettierrc': json(ordered(TRIVAGO)) }, ['prettier']],
    [
      TRIVAGO,
      { '.prettierrc.yaml': `plugins: ['${TRIVAGO}']\nimportOrder: [^kettle]` },
      ['prettier'],
    ],
    [
      TRIVAGO,
      { '.prettierrc.toml': `plugins = ['${TRIVAGO}']\nimportOrder = ['^kettle']` },
      ['prettier'],
    ],
    [TRIVAGO, { '.prettierrc.json5': `// c\n${json(ordered(TRIVAGO))}` }],
    [TRIVAGO, { '.prettierrc': json(ordered(`./node_modules/${TRIVAGO}/lib/index.js`)) }],
    [
      TRIVAGO,
      {
        '.prettierrc': json({ importOrder: ['^kettle'] }),
        'package.json': json({ devDependencies: { prettier: '^2', [TRIVAGO]: '4' } }),
      },
    ],
    [IANVS, { 'package.json': json({ prettier: ordered(IANVS) }) }, ['prettier']],
    [IANVS, { 'package.json': json({ prettier: ordered(IANVS) }) }],
    [
      IANVS,
      {
        'prettier.config.mjs': `export default { importOrder: ['^kettle'], plugins: [${module('importOrderTypeScriptVersion')}] }`,
      },
    ],
    ['biome/', { 'biome.jsonc': `\uFEFF// c\r\n${json(grouped).replace(/}$/, ',}')}` }],
    ['biome/', { 'base.json': json(grouped), 'biome.json': json({ extends: ['./base.json'] }) }],
    ['biome/', { 'biome.json': json(grouped), 'src/biome.json': json({ extends: '//' }) }],
    [
      IANVS,
      {
        'node_modules/shared/index.json': json(ordered(IANVS)),
        'package.json': json({ prettier: 'shared' }),
      },
    ],
    [
      IANVS,
      { '.prettierrc': 'shared\r\n', 'node_modules/shared/index.json': json(ordered(IANVS)) },
    ],
    [
      IANVS,
      {
        '.prettierrc': json(ordered(IANVS)),
        'package.json': json({ devDependencies: { prettier: 'catalog:' } }),
      },
    ],
    [IANVS, { '.prettierrc': '{}', 'a.js': '', 'src/.prettierrc': json(ordered(IANVS)) }],
    [
      IANVS,
      {
        '.prettierrc': json({ overrides: [{ files: '*.ts', options: ordered(IANVS) }] }),
        'a.js': '',
      },
      ['prettier'],
    ],
    [
      'biome/',
      {
        'base.json': json(grouped),
        'biome.json': json({ extends: ['./base.json'] }),
        'src/biome.json': json({ extends: '//' }),
      },
    ],
    [
      'biome/',
      {
        'biome.json': json({ extends: ['@our/config/biome'] }),
        'node_modules/@our/config/base.json': json(grouped),
        'node_modules/@our/config/package.json': json({
          exports: { './biome': { biome: './base.json' } },
        }),
      },
    ],
    ['oxfmt/', { '.oxfmtrc.jsonc': `{ /* c */ "sortImports": ${custom} }` }],
    ['oxfmt/', { '.oxfmtrc.json': `{ "experimentalSortImports": ${custom} }` }],
  ])('converts %s in %j, with %j installed', (id, files, installed = []) => {
    const { imports, notes } = migrate(project({ ...files, 'src/a.ts': '' }, installed))
    expect(json(imports.customGroups)).toContain('kettle')
    expect(notes).toContain(`- ${id}`)
    expect(notes).toContain('has no ESLint configuration')
  })

  it.each([
    [{ 'biome.json': '{}' }, true],
    [{ 'biome.json': json(action('on')) }, true],
    [{ 'biome.json': json(action('off')) }, false],
    [{ 'biome.json': json(action({ level: 'off' })) }, false],
    [{ 'biome.json': json({ assist: { enabled: false } }) }, false],
    [{ 'biome.json': json({ assist: { actions: { recommended: false } } }) }, false],
    [{ 'biome.json': json({ organizeImports: { enabled: false } }) }, false],
    [{ 'biome.json': json({ assist: { actions: { preset: 'none' } } }) }, false],
    [
      {
        'biome.json': json({
          assist: { enabled: false },
          javascript: { assist: { enabled: true } },
        }),
      },
      true,
    ],
    [{ 'package.json': json({ devDependencies: { '@biomejs/biome': '2' } }) }, true],
    [{ '.oxfmtrc.json': json({ sortImports: true }) }, true],
    [{ '.oxfmtrc.json': json({ sortImports: false }) }, false],
    [{ '.oxfmtrc.json': '{}' }, false],
    [{ '.prettierrc': 'semi: false' }, false],
    [{ 'biome.json': json({ extends: ['./biome.json'] }) }, true],
    [
      {
        'package.json': json({
          devDependencies: { [IANVS]: '4' },
          scripts: { a: `prettier --plugin=${IANVS}` },
        }),
      },
      true,
    ],
    [{ '.prettierrc': '{}', 'package.json': json({ devDependencies: { [IANVS]: '4' } }) }, false],
  ])('sees whether %j sorts', (files, sorts) => {
    expect(!!migrate(project(files)).imports).toBe(sorts)
  })
})

it.each([
  [
    config(
      `{ ${plugin('vue', 'attributes-order', 'no-border')}, rules: { 'vue/attributes-order': 1, 'vue/no-border': 1, 'sort-vars': 2 } }`,
    ),
    'ESLint: vue/attributes-order, sort-vars.',
  ],
  [
    config(`{ ${plugin('perfectionist', 'sort-maps')}, rules: { 'perfectionist/sort-maps': 1 } }`),
    'in place of eslint-plugin-perfectionist',
  ],
  [
    {
      '.prettierrc': json({
        plugins: ['prettier-plugin-organize-imports', 'prettier-plugin-svelte'],
      }),
    },
    '.prettierrc: prettier-plugin-organize-imports.',
  ],
  [
    { '.prettierrc.mjs': 'export default { plugins: [{ options: { jsonSortOrder: {} } }] }' },
    'the plugin of jsonSortOrder',
  ],
  [
    { '.prettierrc': json({ overrides: [{ files: '*.ts', options: ordered(IANVS) }] }) },
    'The `overrides` in .prettierrc',
  ],
  [
    {
      'biome.json': json({
        assist: { actions: { source: { useSortedAttributes: 'off', useSortedKeys: 'on' } } },
      }),
    },
    'biome.json: useSortedKeys.',
  ],
  [{ 'biome.json': json({ overrides: [] }) }, 'The `overrides` in biome.json'],
  [{ 'biome.json': json({ organizeImports: { enabled: true } }) }, 'is for Biome 1'],
  [
    { '.oxfmtrc.json': json({ overrides: [], sortTailwindcss: {} }) },
    '.oxfmtrc.json: sortTailwindcss. - The `overrides`',
  ],
  [
    { '.oxlintrc.json': json({ rules: { 'sort-keys': 'warn', 'sort-vars': 'allow' } }) },
    '.oxlintrc.json: sort-keys.',
  ],
  [
    {
      '.oxlintrc.json': json({ extends: ['./base.json'], rules: { 'eslint/sort-keys': 'off' } }),
      'base.json': json({ categories: { style: 'warn' } }),
    },
    '.oxlintrc.json: sort-imports.',
  ],
  [
    {
      '.prettierrc.mjs': 'export default { plugins: [{}] }',
      'package.json': json({ devDependencies: { 'prettier-plugin-organize-imports': '4' } }),
    },
    '.prettierrc.mjs: prettier-plugin-organize-imports.',
  ],
  [
    {
      ...config(`{ files: ['*.css'], ${plugin('css', 'order')}, rules: { 'css/order': 1 } }`),
      'a.css': '',
    },
    'ESLint: css/order.',
  ],
  [
    {
      ...config(
        `{ files: ['.babelrc', '*.json'], ${plugin('json', 'sort-keys')}, rules: { 'json/sort-keys': 1 } }`,
      ),
      '.babelrc': '',
      'a.json': '',
    },
    'json/sort-keys (for .babelrc)',
  ],
  [
    { ...config("{ files: ['.storybook/*'], rules: { 'sort-keys': 1 } }"), '.storybook/a.js': '' },
    'Converted for .storybook',
  ],
  [
    { 'a.js': '', 'a/a.js': '', 'a/biome.json': '{}', 'b/.eslintrc.json': '{}', 'b/b.js': '' },
    'may have been missed. No ESLint that reads b',
  ],
  [{ ...config('{}'), 'a.ts': '', 'biome.json': '{}' }, 'ESLint does not check a.ts'],
])('does not pass over %j', (files, words) => {
  expect(migrate(project(files)).notes).toContain(words)
})

it('names another file only if the command has something to convert there', () => {
  const folder = project({
    ...config(
      "{ files: ['src/**'], rules: { 'sort-imports': 2, 'sort-keys': 2 } }",
      "{ files: ['test/**'], rules: { 'sort-keys': [2, 'desc'] } }",
    ),
    'src/a.js': '',
    'test/b.js': '',
  })
  const named = [...migrate(folder).notes.matchAll(/Run "migrate (.*?)"/g)].map(([, file]) => file)
  expect(named).toEqual([path.join('test', 'b.js')])
  expect(migrate(folder, ...named).stdout).toContain("order: 'desc'")
})

it('quotes a path that a shell would change', () => {
  const entries = [
    "{ rules: { 'sort-keys': 2 } }",
    "{ files: ['app/**'], rules: { 'sort-keys': 1 } }",
  ]
  const { notes } = migrate(project({ ...config(...entries), 'a.js': '', 'app/(x)/$id.js': '' }))
  expect(notes).toContain(`"migrate '${path.join('app/(x)/$id.js')}'"`)
})

it('converts a formatter beside an ESLint configuration that it cannot read', () => {
  const { imports, notes } = migrate(
    project({ ...config('{}'), '.prettierrc': json(ordered(IANVS)) }, []),
  )
  expect(json(imports)).toContain('kettle')
  expect(notes).toMatch(/eslint\.config\.mjs cannot be read: ESLint is not installed/)
  expect(notes).not.toContain('has no ESLint configuration')
})

describe('with ESLint 9', () => {
  function projectWith9(files) {
    const folder = project(files, [])
    const eslint = path.join(folder, 'node_modules/eslint')
    fs.symlinkSync(path.join(ROOT, 'node_modules/eslint-9'), eslint, 'junction')
    return folder
  }

  it.each(['.eslintrc.yml', path.join('src', '.eslintrc.yml')])(
    'reads %s, and passes over what it ignores',
    eslintrc => {
      const text =
        'ignorePatterns: [b.js]\nrules:\n  sort-keys: [warn, desc]\n  sort-imports: off\noverrides: [{ files: b.js, rules: { sort-keys: off } }]'
      const { entries, notes } = migrate(
        projectWith9({ [eslintrc]: text, 'src/a.js': '', 'src/b.js': '' }),
      )
      expect(Object.keys(entries[0].rules)).toEqual(['sort-keys', 'perfectionist/sort-objects'])
      expect(notes).toContain(`npx @eslint/migrate-config ${eslintrc}`)
      expect(notes).not.toContain('b.js')
    },
  )

  it.each([
    ["{ rules: { 'sort-keys': 2 } }", 'eslint.config.mjs', 'a/eslint.config.mjs'],
    ['{}', 'a/eslint.config.mjs', 'b/eslint.config.mjs'],
  ])(
    'converts one configuration of a monorepo with %s at the top, and leads to the next',
    (top, first, next) => {
      const inner = config("{ rules: { 'sort-imports': 2, 'sort-keys': 2 } }")['eslint.config.mjs']
      const folder = projectWith9({
        ...config(top),
        'a/eslint.config.mjs': inner,
        'b/eslint.config.mjs': inner,
      })
      const { notes } = migrate(folder)
      expect(notes).toContain(`the array in ${path.join(first)}.`)
      const [, named] = notes.match(/Run "migrate (.*?)"/)
      expect(migrate(folder, named).notes).toContain(`the array in ${path.join(next)}.`)
    },
  )
})

describe('JSON and YAML', () => {
  const language = (files, format, rules, [prefix, from] = ['json', '@eslint/json']) =>
    `{ files: ${json(files)}, language: '${prefix}/${format}', plugins: { ${prefix}: (await import('${from}')).default }, rules: ${json(rules)} }`
  const ascending = { 'json/sort-keys': 2 }
  const descending = { 'json/sort-keys': [2, 'desc'] }
  const unsorted = '{ "b": 1, "c": 1, "a": 1 }\n'
  const files = Object.fromEntries(
    ['a.json', 'package.json', 'i18n/[x]/en.json', 'lib/package.json'].map(file => [
      file,
      unsorted,
    ]),
  )

  it.each([
    [[language(['**/*.json'], 'json', ascending)], [{ files: ['**/*.json'] }]],
    [[language(['i18n/**/*.json'], 'json', ascending)], [{ files: ['i18n/**/*.json'] }]],
    [[language(['**/package.json'], 'json', ascending)], [{ files: ['**/package.json'] }]],
    [
      [language(['**/*.json'], 'json', ascending).replace('{', "{ ignores: ['lib/**'],")],
      [{ files: ['**/*.json'], ignores: ['lib/**/*.json'] }],
    ],
    [
      [language(['**/*.json'], 'json', ascending), "{ ignores: ['lib/**'] }"],
      [{ files: ['**/*.json'] }],
    ],
    [[language(['a.json'], 'json', ascending)], [{ files: ['a.json'] }]],
    [[language(['i18n/*/en.json'], 'json', ascending)], [{ files: ['i18n/\\[x\\]/en.json'] }]],
    [
      [
        language(['**/*.json'], 'json', ascending),
        language(['**/package.json'], 'json', descending),
      ],
      [{ files: ['**/*.json'], ignores: ['**/package.json'] }, { files: ['**/package.json'] }],
    ],
  ])('finds the files of %j', (entries, scopes) => {
    const folder = project({ ...config(...entries), ...files }, DATA_PACKAGES)
    expect(migrate(folder).entries.map(({ files, ignores }) => ({ files, ignores }))).toEqual(
      scopes,
    )
  })

  it('prints entries for code, JSON and YAML that take over when pasted', () => {
    const before = [
      "{ files: ['src/**/*.js'], rules: { 'sort-keys': 2 } }",
      language(['data/*.json'], 'json', descending),
      language(['**/*.yml'], 'yaml', { 'yml/sort-keys': 2 }, ['yml', 'eslint-plugin-yml']),
    ]
    const sorted = {
      'a.json': unsorted,
      'b.yml': 'a: 1\nb: 1\n',
      'data/c.json': '{ "c": 1, "b": 1, "a": 1 }\n',
      'src/d.js': 'x = { a, b }\n',
    }
    const folder = project(
      {
        ...config(...before),
        'a.json': unsorted,
        'b.yml': 'b: 1\na: 1\n',
        'data/c.json': unsorted,
        'src/d.js': 'x = { b, a }\n',
      },
      DATA_PACKAGES,
    )
    const { stdout } = migrate(folder)
    const pasted = config(...before, stdout)['eslint.config.mjs']
    const file = path.join(folder, 'eslint.config.mjs')
    fs.writeFileSync(file, `${stdout.match(/import \w+ from .*/)}\n${pasted}`)
    expect(node(folder, 'node_modules/eslint/bin/eslint.js', '--fix')).toMatchObject({ status: 0 })
    for (const [name, text] of Object.entries(sorted))
      expect(fs.readFileSync(path.join(folder, name), 'utf8')).toBe(text)
    expect(migrate(folder).notes).toMatch(/^ Nothing to convert[^-]*$/)
  })
})
