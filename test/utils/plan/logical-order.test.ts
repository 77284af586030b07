import { describe } from 'vitest'

import { CLEAN, errorTable, table } from '../../support/table.ts'

const sizes = { options: { sequences: [['sm', 'md', 'lg']] } }
const keepOrder = {
  options: [
    { type: 'unsorted', useConfigurationIf: { declarationCommentMatchesPattern: '^keep$' } },
    {},
  ],
}

describe('sequences', () => {
  table(
    'sort-union-types',
    [
      [
        'put what they disregard last, in its usual order',
        "type T = undefined | 'lg' | null | 'sm'",
        "type T = 'sm' | 'lg' | null | undefined",
      ],
      [
        'are not reversed',
        'type T = lg | sm',
        'type T = sm | lg',
        { options: { ...sizes.options, order: 'desc' } },
      ],
    ],
    sizes,
  )
  table(
    'sort-switch-case',
    [
      [
        'leave the default last',
        "switch (x) {\ndefault: break\ncase 'lg': break\ncase 'sm': break\n}",
        "switch (x) {\ncase 'sm': break\ncase 'lg': break\ndefault: break\n}",
      ],
    ],
    sizes,
  )
  table('sort-classes', [
    [
      'move what fits no group',
      'class A {\nlg() {}\nsm() {}\n}',
      'class A {\nsm() {}\nlg() {}\n}',
      { options: { ...sizes.options, groups: [] } },
    ],
  ])
})

describe('groups inside a custom group', () => {
  const customGroups = [
    { elementNamePattern: '^on', groupName: 'events', groups: ['keys'] },
    { elementNamePattern: 'Key', groupName: 'keys', groups: ['up'], order: 'desc' },
    { elementNamePattern: 'Up', groupName: 'up' },
  ]
  table('sort-objects', [
    [
      'nest, each with its overrides',
      'x = { onB, onA, onKeyA, onKeyB, onKeyAUp }',
      'x = { onKeyAUp, onKeyB, onKeyA, onA, onB }',
      { options: { customGroups, groups: ['events'] } },
    ],
  ])
  errorTable('sort-objects', '', [
    [
      'must exist',
      { customGroups: [customGroups[0], { groupName: 'key', order: 'asc' }] },
      ['events.groups', 'Did you mean "key"'],
    ],
  ])
})

describe('a comment chooses the options', () => {
  table(
    'sort-named-imports',
    [['above an import', "// keep\nimport { b, a } from 'x'", CLEAN]],
    keepOrder,
  )
  table(
    'sort-jsx-props',
    [['above a statement', '// keep\nf(<i b a />)', CLEAN, { filename: 'case.tsx' }]],
    keepOrder,
  )
  table(
    'sort-sets',
    [
      ['above a field', 'class A {\n// keep\nx = new Set([2, 1])\n}', CLEAN],
      [
        'only for the nearest',
        '// keep\nfunction f() { new Set([2, 1]) }',
        '// keep\nfunction f() { new Set([1, 2]) }',
      ],
    ],
    keepOrder,
  )
})

describe('minElements', () => {
  table(
    'sort-objects',
    [
      ['counts no spreads', 'x = { b, a, ...c }', CLEAN],
      ['counts across partitions', 'x = { b, a, ...c, d }', 'x = { a, b, ...c, d }'],
    ],
    { options: { minElements: 3 } },
  )
})
