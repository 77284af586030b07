import { Linter } from 'eslint'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'

import plugin, { configs, meta, rules } from '../index.ts'
import packageJson from '../package.json' with { type: 'json' }
import { optionSchemasOf } from '../utils/rule/define-sort-rule.ts'

const RECOMMENDED = [
  'array-includes',
  'classes',
  'decorators',
  'enums',
  'export-attributes',
  'exports',
  'heritage-clauses',
  'import-attributes',
  'imports',
  'interfaces',
  'intersection-types',
  'jsx-props',
  'maps',
  'modules',
  'named-exports',
  'named-imports',
  'object-types',
  'objects',
  'sets',
  'switch-case',
  'union-types',
  'variable-declarations',
].map(name => `sort-${name}`)

const OPT_IN = [
  'sort-arrays',
  'sort-constructor-parameters',
  'sort-data',
  'sort-package-json',
  'sort-regexp',
]

const CONFIGS = [
  ['alphabetical', 'asc', 'a10, a2, b100'],
  ['custom', 'asc', 'b100, a10, a2'],
  ['line-length', 'desc', 'b100, a10, a2'],
  ['natural', 'asc', 'a2, a10, b100'],
]

function schemasIn(schema) {
  const { additionalProperties, anyOf = [], items, properties = {} } = schema
  const parts = [additionalProperties, ...anyOf, items, ...Object.values(properties)]
  return [schema, ...parts.filter(Boolean).flatMap(schemasIn)]
}

test('the default export holds the meta data and the named exports', () => {
  expect(Object.keys(plugin).sort()).toEqual(['configs', 'meta', 'rules'])
  expect(plugin.meta).toEqual({
    name: 'eslint-plugin-perfectionist-x',
    namespace: 'perfectionist',
    version: packageJson.version,
  })
  expect(plugin.configs).toBe(configs)
  expect(plugin.rules).toBe(rules)
  expect(plugin.meta).toBe(meta)
})

test('`require()` gives the object that the configs register', () => {
  const script = `const plugin = require('${packageJson.name}')
    const { perfectionist } = plugin.configs['recommended-natural'].plugins
    console.log([plugin.meta.namespace, plugin === perfectionist, plugin.default === perfectionist].join())`
  expect(String(execFileSync(process.execPath, ['-e', script]))).toBe('perfectionist,true,true\n')
})

test('has these rules and configs', () => {
  expect(Object.keys(rules).sort()).toEqual([...RECOMMENDED, ...OPT_IN].sort())
  expect(Object.keys(configs).sort()).toEqual(
    ['recommended', ...CONFIGS.map(([type]) => `recommended-${type}`)]
      .flatMap(name => [name, `${name}-legacy`])
      .sort(),
  )
})

describe.each(CONFIGS)('recommended-%s', (type, order, sorted) => {
  const flat = configs[`recommended-${type}`]
  const entries = Object.fromEntries(
    RECOMMENDED.map(name => [`perfectionist/${name}`, ['error', { order, type }]]),
  )

  test('turns on the recommended rules of the plugin object itself', () => {
    expect(Object.keys(flat).sort()).toEqual(['name', 'plugins', 'rules'])
    expect(flat.name).toBe(`perfectionist/recommended-${type}`)
    expect(flat.plugins.perfectionist).toBe(plugin)
    expect(flat.rules).toEqual(entries)
  })

  test('has a legacy twin', () => {
    expect(configs[`recommended-${type}-legacy`]).toEqual({
      plugins: ['perfectionist'],
      rules: entries,
    })
  })

  test('has a twin for oxlint', () => {
    expect(JSON.parse(fs.readFileSync(`oxlint/recommended-${type}.json`, 'utf8')).rules).toEqual(
      entries,
    )
  })

  test('sorts through ESLint', () => {
    const settings = { perfectionist: { alphabet: 'ba012' } }
    const result = new Linter().verifyAndFix("import { a2, b100, a10 } from 'a'", [
      flat,
      { settings },
    ])
    expect(result).toMatchObject({ messages: [], output: `import { ${sorted} } from 'a'` })
  })
})

describe.each(Object.entries(rules))('%s', (name, rule) => {
  test('has the shape of a rule, without `meta.defaultOptions`, which would mask settings', () => {
    expect(rule).toStrictEqual({
      name,
      create: expect.any(Function),
      defaultOptions: [
        expect.objectContaining(
          name === 'sort-package-json'
            ? { ignoreKeys: [], sortFields: true }
            : { order: 'asc', type: 'alphabetical' },
        ),
      ],
      meta: {
        docs: {
          description: expect.stringMatching(/\w/),
          recommended: RECOMMENDED.includes(name),
          url: expect.stringMatching(new RegExp(`^file:///.+/docs/rules/${name}\\.md$`)),
        },
        fixable: 'code',
        hasSuggestions: true,
        messages: expect.any(Object),
        schema: expect.objectContaining({ type: 'array' }),
        type: 'suggestion',
      },
    })
  })

  test('closes every object in its schema', () => {
    const objects = optionSchemasOf(rule)
      .flatMap(schemasIn)
      .filter(({ type }) => type === 'object')
    // A map from the user's own names has no `properties`, and a schema for its values.
    const open = objects.filter(({ additionalProperties, properties = {} }) =>
      Object.keys(properties).length > 0
        ? additionalProperties !== false
        : additionalProperties === undefined,
    )
    expect(objects).not.toEqual([])
    expect(open).toEqual([])
  })

  test('names and describes every option to the linter, and nothing more', () => {
    const { properties } = rule.meta.schema.items
    expect(Object.keys(properties)).toEqual(Object.keys(optionSchemasOf(rule)[0].properties))
    expect(new Set(Object.values(properties).flatMap(Object.keys))).toEqual(
      new Set(['description']),
    )
    expect(Object.keys(properties).filter(option => !properties[option].description)).toEqual([])
  })

  test('has a schema that ESLint accepts, and that accepts the defaults', () => {
    const lint = options =>
      new Linter().verify('', {
        plugins: { sort: plugin },
        rules: { [`sort/${name}`]: ['error', options] },
      })
    expect(lint(rule.defaultOptions[0])).toEqual([])
    expect(() => lint({ ...rule.defaultOptions[0], misspelt: true })).toThrow(/misspelt/)
  })
})
