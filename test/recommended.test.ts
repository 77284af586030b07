import parser from '@typescript-eslint/parser'
import { Linter } from 'eslint'
import fs from 'node:fs'
import { describe, expect, it } from 'vitest'

import plugin, { configs } from '../index.ts'

// Users rely on all of this for ever. A different choice needs a config with another name.
describe('the content of `recommended`', () => {
  const always = { partitionByNewLine: true, safety: 'strict', type: 'natural' }
  const long = { ...always, conventions: true, minElements: 4 }
  const entries = (names, options) =>
    Object.fromEntries(
      names.split(' ').map(name => [`perfectionist/sort-${name}`, ['error', options]]),
    )
  const rules = {
    ...entries('export-attributes exports import-attributes named-exports named-imports', always),
    ...entries('array-includes enums interfaces jsx-props maps object-types objects sets', long),
    ...entries('union-types', {
      ...long,
      groups: ['unknown', { group: 'object', type: 'unsorted' }, 'nullish'],
    }),
    ...entries('imports', {
      ...always,
      customGroups: [
        {
          elementNamePattern: '^(preact|react|react-dom|solid-js|svelte|vue)(/|$)',
          groupName: 'framework',
        },
      ],
      groups: [
        'builtin',
        'framework',
        'external',
        ['internal', 'subpath'],
        'parent',
        ['sibling', 'index'],
        'unknown',
      ],
      internalPattern: ['^@/', '^~/', '^#', '^\\$lib(/|$)', '^src/'],
    }),
  }
  const settings = { perfectionist: { conventions: true, safety: 'strict', type: 'natural' } }

  it('for a flat config', () => {
    expect(configs.recommended).toEqual({
      name: 'perfectionist/recommended',
      plugins: { perfectionist: plugin },
      rules,
      settings,
    })
  })

  it('for an .eslintrc', () => {
    expect(configs['recommended-legacy']).toEqual({ plugins: ['perfectionist'], rules, settings })
  })

  it('for oxlint', () => {
    expect(JSON.parse(fs.readFileSync('oxlint/recommended.json', 'utf8')).rules).toEqual(rules)
  })
})

function fixed(code, ...config) {
  const typescript = { files: ['*.ts'], languageOptions: { parser } }
  const { messages, output } = new Linter().verifyAndFix(code, [typescript, ...config], 'case.ts')
  expect(messages).toEqual([])
  return output
}

const importsOf = paths =>
  paths.map(path => path && `import * as ${path.replaceAll(/\W/g, '_')} from '${path}'`).join('\n')

describe.each([
  ['with its settings', configs.recommended],
  ['without its settings, as under oxlint', { ...configs.recommended, settings: {} }],
])('`recommended` %s', (_, config) => {
  it('orders imports from far to near, and adds no blank line', () => {
    const paths = [
      'node:fs',
      'react',
      'react-dom/client',
      '@mui/material',
      'react-admin',
      'zod',
      '#a',
      '$lib',
      '$lib/b',
      '@/c',
      '~/d',
      'src/e',
      '../f',
      './g',
    ]
    const output = fixed(importsOf(paths.toReversed()), config).match(/(?<=').*(?=')|^$/gm)
    expect([output.slice(0, 6), output.slice(6, 12).sort(), output.slice(12)]).toEqual([
      paths.slice(0, 6),
      paths.slice(6, 12).sort(),
      paths.slice(12),
    ])
  })

  it.each([
    [
      'sections of imports',
      importsOf(['z', 'y', '', 'b', 'a']),
      importsOf(['y', 'z', '', 'a', 'b']),
    ],
    [
      'types beside values',
      "import type { B } from 'b'\nimport { b } from 'b'\nimport { a } from 'a'",
      "import { a } from 'a'\nimport type { B } from 'b'\nimport { b } from 'b'",
    ],
    [
      'a side effect of the framework',
      "import z from 'z'\nimport 'preact/debug'\nimport a from 'a'\nimport h from 'preact'",
      "import z from 'z'\nimport 'preact/debug'\nimport h from 'preact'\nimport a from 'a'",
    ],
    [
      'four elements, not three',
      'type A = D | C | B\ntype E = I | H | G | F',
      'type A = D | C | B\ntype E = F | G | H | I',
    ],
    [
      'the variants of a union',
      'type A = C | B | { z: 0 } | { y: 0 } | null',
      'type A = B | C | { z: 0 } | { y: 0 } | null',
    ],
    [
      'a scale in a union',
      "type A = 'md' | 'xs' | 'xl' | 'sm'",
      "type A = 'xs' | 'sm' | 'md' | 'xl'",
    ],
    [
      'a leading `src`',
      'type A = { src: 0; c: 0; b: 0; a: 0 }',
      'type A = { src: 0; a: 0; b: 0; c: 0 }',
    ],
    [
      'a pair',
      'type A = { get: 0; set: 0; name: 0; a: 0 }',
      'type A = { a: 0; get: 0; set: 0; name: 0 }',
    ],
    [
      'a convention',
      'type A = { id: 0; width: 0; height: 0; fill: 0 }',
      'type A = { id: 0; fill: 0; width: 0; height: 0 }',
    ],
    [
      'what a package gets',
      "import { q, p } from 'p'\np({ d: 1, c: 2, b: 3, a: 4 })",
      "import { p, q } from 'p'\np({ d: 1, c: 2, b: 3, a: 4 })",
    ],
  ])('%s', (_, code, output) => expect(fixed(code, config)).toBe(output))
})

it('stays strict when a rule gets other options', () => {
  const rules = { 'perfectionist/sort-objects': ['error', { minElements: 2 }] }
  const code = keys => `import p from 'p'\np({ b: 1, a: 2 })\nconst { ${keys} } = p`
  expect(fixed(code('c10, c2'), configs.recommended, { rules })).toBe(code('c2, c10'))
})
