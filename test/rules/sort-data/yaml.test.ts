import { describe, expect, it } from 'vitest'

import cases from '../../cases/data.json' with { type: 'json' }
import { runCases } from '../../support/cases.ts'
import { keptVersionsOf } from '../../support/channels.ts'
import { underBothLinters, YAML_HOSTS } from '../../support/data-hosts.ts'
import { lint } from '../../support/lint.ts'
import { CLEAN, table } from '../../support/table.ts'

const ARRAYS = { options: { sortArrays: true } }
const SPACED = { options: { newlinesInside: 1 } }
const BY_LENGTH = { options: { type: 'line-length' } }

const KEYS = [
  [
    'quoted, tagged and anchored keys',
    `k: 1\n&x d: 1\n"c": 1\n!!str b: 1\n'a': 1\n`,
    `'a': 1\n!!str b: 1\n"c": 1\n&x d: 1\nk: 1\n`,
  ],
  [
    'equal keys in two spellings',
    '0x10: 111\n"16": 2\nk: 1\n',
    'k: 1\n0x10: 111\n"16": 2\n',
    BY_LENGTH,
  ],
  ...[
    '<<: { k: 1 }',
    '? m\n: 1',
    '?\n  m',
    '[m]: 1',
    '{ m: 1 }: 1',
    '*x : 1',
    ': 1',
    '"m*": 1',
  ].map(wall => [
    `${wall} is a wall`,
    `z: &x m\ny: 1\n${wall}\nb: 1\na: 1\n`,
    `y: 1\nz: &x m\n${wall}\na: 1\nb: 1\n`,
  ]),
  [
    'a mapping in a key',
    'k: {{ pick(b, a) }}\nl:\n  ? b: 1\n    a: { d: 1, c: 1 }\n  : 1\n',
    CLEAN,
  ],
  ['an empty file', '', CLEAN],
  ['only comments and scalars', '# a\n---\nb\n---\n', CLEAN],
  ['an ordered map', '!!omap\nb: 1\na: 1\n', CLEAN],
  ['a tagged mapping', 'k: !Sub\n  b: 1\n  a: 1\n', 'k: !Sub\n  a: 1\n  b: 1\n'],
]

const ANCHORS = [
  ['aliases pass each other', 'a: &x 1\nc: *x\nb: *x\n', 'a: &x 1\nb: *x\nc: *x\n'],
  ['an alias stays before a later anchor of its name', 'a: &x 1\nc: *x\nb: &x 2\n', CLEAN],
  [
    'an anchor on a key, or in one',
    '&x z: 1\ny: *x\nm: { [&w k]: 1 }\nl: *w\n',
    'm: { [&w k]: 1 }\nl: *w\n&x z: 1\ny: *x\n',
  ],
  [
    'an anchor of the mapping itself',
    'k: &x\n  b: 1\n  a: 1\nl: *x\n',
    'k: &x\n  a: 1\n  b: 1\nl: *x\n',
  ],
  ['anchors between brackets', '{ c: &x 1, b: *x, a: 1 }\n', '{ a: 1, c: &x 1, b: *x }\n'],
]

const BLOCK_SCALARS = [
  ...['|2', '>2', '|-2', '|2-'].map(header => [
    `${header} with a last line of spaces`,
    `c: 1\nb: ${header}\n    more\n    \na: 1\n`,
    `a: 1\nb: ${header}\n    more\n    \nc: 1\n`,
  ]),
  ...['|', '>', '|-', '>-', '|2'].map(header => [
    `${header} moves`,
    `b: ${header} # B\n  # text\n\n  x\n\na: 1\n`,
    `a: 1\n\nb: ${header} # B\n  # text\n\n  x\n`,
  ]),
  [
    'a `+` at any depth',
    'c: 1\nb:\n  - k: >+\n      x\n\na: 1\n',
    'a: 1\nb:\n  - k: >+\n      x\n\nc: 1\n',
  ],
  [
    'no blank line is put after a `+`',
    'a: |+\n  x\nb: 1\nc: 1\n',
    'a: |+\n  x\nb: 1\n\nc: 1\n',
    SPACED,
  ],
  ['no final line break', 'c: 1\nb:\n  k: |-\n    x\na: 1', 'a: 1\nb:\n  k: |-\n    x\nc: 1'],
  ['blank lines after it lose their spaces', 'b: 1\n    \na: |\n  x\n', 'a: |\n  x\n\nb: 1\n'],
  [
    'also at the end of its mapping',
    'k:\n  b: |\n    x\n  a: 1\n       \nl: 1\n',
    'k:\n  a: 1\n  b: |\n    x\n\nl: 1\n',
  ],
  ['spaces after it that are no text', 'b: |\n  x\n  \na: 1\n', 'a: 1\n  \nb: |\n  x\n'],
  [
    'spaces after it that are text',
    'c: 1\nb: |\n  x\n\n     \na: 1\n',
    'a: 1\nb: |\n  x\n\n     \nc: 1\n',
  ],
  [
    'a deeper comment does not become text',
    'b: 1\n\n  # B\na: |\n  x\n',
    'a: |\n  x\nb: 1\n\n  # B\n',
  ],
  [
    'a comment behind a tab does not come after it',
    'k:\n  b: |\n    x\n  a: 1\n\t# A\n',
    'k:\n  a: 1\n\t# A\n  b: |\n    x\n',
  ],
  [
    'CRLF and a byte order mark',
    '\uFEFFb: 1 # B\r\n   \r\n# A\r\na: |\r\n  x\r\n',
    '\uFEFF# A\r\na: |\r\n  x\r\n\r\nb: 1 # B\r\n',
  ],
]

const COMMENTS = [
  [
    'a comment goes behind a dash',
    '- name: a\n  # note\n  id: 7\n',
    '- # note\n  id: 7\n  name: a\n',
  ],
  [
    'a comment comes from behind a dash',
    '- # note\n  name: a\n  id: 7\n',
    '- id: 7\n  # note\n  name: a\n',
  ],
  [
    'a comment in column one moves',
    'k:\n  c: |\n    x\n# B\n  # more\n  b: 1\n  # A\n  a: 1\n',
    'k:\n  # A\n  a: 1\n# B\n  # more\n  b: 1\n  c: |\n    x\n',
  ],
  [
    'a comment in column one does not go behind a dash',
    '- c: 1\n# A\n  a: 1\n  b: 1\n',
    '- b: 1\n# A\n  a: 1\n  c: 1\n',
  ],
  ['a marker in column one keeps its entry', 'k:\n  b: 1\n# @keep-order\n  a: [1]\n', CLEAN],
  ...[
    ['{{- if .Values.on }}', '{{- end }}'],
    ['{% for x in y %}', '{% endfor %}'],
    ['{{#if on}}', '{{/if}}'],
    ['<% if on %>', '<% end %>'],
    ['@ if on:', '@ end'],
  ].map(([open, close]) => [
    `${open} is a region`,
    `z: 1\n# ${open}\nd: 1\nc: 1\n# ${close}\na: 1\n`,
    `z: 1\n# ${open}\nc: 1\nd: 1\n# ${close}\na: 1\n`,
  ]),
  ['each branch is a region', '# {{ if a }}\nc: 1\n# {{ else }}\nb: 1\n# {{ end }}\na: 1\n', CLEAN],
  [
    'the order matters, behind a key',
    'l: # order matters\n  z: 1\n  y: 1\nk: 1\n',
    'k: 1\nl: # order matters\n  z: 1\n  y: 1\n',
  ],
  ['the order matters, on top', '# Order matters.\nb: 1\na: 1\n', CLEAN],
  ['a marker above a scalar', '# @keep-order\nb: 1\na: 1\n', CLEAN],
  [
    'an entry that is commented out in another column stays',
    'k:\n  b: 1\n# c: 1\n  a: 1\n',
    'k:\n  a: 1\n# c: 1\n  b: 1\n',
  ],
  ['a comment behind a tab stays', 'k:\n \t# K\n  b: 1\n  a: 1\n', 'k:\n \t# K\n  a: 1\n  b: 1\n'],
  [
    'a comment after the key of the mapping stays',
    'k: # K\n  b: 1\n  a: # A\n',
    'k: # K\n  a: # A\n  b: 1\n',
  ],
  ...[
    '# yaml-language-server: $schema=a',
    '# yamllint disable rule:truthy',
    '#cloud-config',
    '# Copyright',
  ].map(top => [`${top} stays on top`, `${top}\nb: 1\na: 1\n`, `${top}\na: 1\nb: 1\n`]),
  ['another comment on top moves', '# B\nb: 1\na: 1\n', 'a: 1\n# B\nb: 1\n'],
  [
    'a comment for one line moves',
    '# yamllint disable-line\nb: 1\na: 1\n',
    'a: 1\n# yamllint disable-line\nb: 1\n',
  ],
  [
    'nothing crosses the edge of a document',
    '%YAML 1.2\n# One\n--- # Two\nd: 1\nc: 1\n... # Three\n---\nb: 1\na: 1',
    '%YAML 1.2\n# One\n--- # Two\nc: 1\nd: 1\n... # Three\n---\na: 1\nb: 1',
  ],
  [
    'a disabled line',
    'c: 1\nb: 1 # eslint-disable-line\na: 1\n',
    'a: 1\nb: 1 # eslint-disable-line\nc: 1\n',
  ],
  [
    'a disabled next line',
    'c: 1\n# eslint-disable-next-line\nb: 1\na: 1\n',
    'a: 1\n# eslint-disable-next-line\nb: 1\nc: 1\n',
  ],
  [
    'a disabled region',
    'b: 1\na: 1\n# eslint-disable\nd: 1\nc: 1\n# eslint-enable\n',
    'a: 1\nb: 1\n# eslint-disable\nd: 1\nc: 1\n# eslint-enable\n',
  ],
]

const BRACKETS = [
  [
    'comments',
    'k: {\n  # B\n  b: 1, # one\n  a: 2 # two\n  }\n',
    'k: {\n  a: 2, # two\n  # B\n  b: 1 # one\n  }\n',
  ],
  ['no room for a comment', 'k: { b: 1, # one\n  a: 2 }\n', CLEAN],
  ['no comma comes after an empty value', '{ c: 1, b: 1, a: }\n', '{ b: 1, c: 1, a: }\n'],
  ['keys without values', '{ b, a }\n', '{ a, b }\n'],
  ['no blank line is put into a line', 'k: { a: 1, b: 1 }\n', CLEAN, SPACED],
  ['a pair in a sequence', '[k: { b: 1, a: 1 }, 1]\n', '[k: { a: 1, b: 1 }, 1]\n'],
]

const OPTIONS = [
  [
    'groups',
    'a:\n  k: 1\nc: 1\nb: |\n  x\n',
    'c: 1\n\na:\n  k: 1\nb: |\n  x\n',
    {
      options: { groups: ['property', 'multiline-property'], newlinesBetween: 1 },
      reports: ['3:unexpectedDataGroupOrder', '4:missedSpacingBetweenData'],
    },
  ],
  [
    'a comment does not count for the length',
    'b: 11\na: 1 # a long one\n',
    'a: 1 # a long one\nb: 11\n',
    BY_LENGTH,
  ],
  [
    'partitions by blank line',
    'd: 1\nc: |\n  x\n\nb: 1\na: 1\n',
    'c: |\n  x\nd: 1\n\na: 1\nb: 1\n',
    { options: { partitionByNewLine: true } },
  ],
  [
    'partitions by comment',
    'd: 1\nc: 1\n# Part\nb: 1\na: 1\n',
    'c: 1\nd: 1\n# Part\na: 1\nb: 1\n',
    { options: { partitionByComment: { line: '^Part' } } },
  ],
  [
    'sequences',
    'jobs: 1\non: 1\nname: 1\n',
    'name: 1\non: 1\njobs: 1\n',
    { options: { sequences: [['name', 'on', 'jobs']] } },
  ],
  [
    'arrays',
    'k:\n- c # C\n# B\n-   "b"\n- |\n  a\nl: [b, a]\n',
    'k:\n- |\n  a\n# B\n-   "b"\n- c # C\nl: [a, b]\n',
    ARRAYS,
  ],
  ...['"!c"', '!tag c', '&x c', 'k: 1', '[]', ''].map(item => [
    `an array with the item ${item}`,
    `- b\n- a\n- ${item}\n`,
    CLEAN,
    ARRAYS,
  ]),
  ['a tagged array', 'k: !If [b, a]\n', CLEAN, ARRAYS],
]

const MATRIX =
  'jobs:\n  k:\n    strategy:\n      matrix:\n        os: [b, a]\n        include:\n          - b: 1\n            a: 1\n'
const GROUPS = 'updates:\n  - groups:\n      b: { d: 1, c: 1 }\n      a: {}\n'
const FILES = [
  ['a lock file', 'b: 1\na: 1\n', CLEAN, { filename: 'pnpm-lock.yaml' }],
  ['a matrix', MATRIX, CLEAN, { ...ARRAYS, filename: '.github/workflows/a.yml' }],
  [
    'a matrix elsewhere',
    MATRIX,
    'jobs:\n  k:\n    strategy:\n      matrix:\n        include:\n          - a: 1\n            b: 1\n        os: [b, a]\n',
  ],
  ...['.github/dependabot.yml', 'dependabot.yaml'].map(filename => [
    filename,
    GROUPS,
    GROUPS.replace('d: 1, c: 1', 'c: 1, d: 1'),
    { filename },
  ]),
  ['groups elsewhere', GROUPS, 'updates:\n  - groups:\n      a: {}\n      b: { c: 1, d: 1 }\n'],
  [
    'overrides of one package',
    'overrides:\n  z>b: 1\n  b@1: 1\n  a: 1\n',
    'overrides:\n  a: 1\n  z>b: 1\n  b@1: 1\n',
    { filename: 'pnpm-workspace.yaml' },
  ],
  ['plugins of PostCSS', 'plugins:\n  b: {}\n  a: {}\n', CLEAN, { filename: '.postcssrc.yml' }],
]

describe.each(underBothLinters(YAML_HOSTS))('%s', (_, host) => {
  const setup = { ...host, filename: 'case.yaml', rules: { 'sort-data': [] } }
  describe('cases', () =>
    runCases(cases.filter(({ id }) => id.includes('yaml')).map(item => ({ ...item, ...host }))))
  table(
    'sort-data',
    [...KEYS, ...ANCHORS, ...BLOCK_SCALARS, ...COMMENTS, ...BRACKETS, ...OPTIONS, ...FILES],
    { ...host, filename: setup.filename },
  )

  const MARKER = '# @keep-order: why'
  const RULE = 'perfectionist/sort-data -- why'
  it.each([
    ['# B\nb: 1\na: 1\n', `${MARKER}\n\n# B\nb: 1\na: 1\n`],
    ['k: 1\n---\n{ b: 1, a: 1 }\n', `k: 1\n---\n${MARKER}\n\n{ b: 1, a: 1 }\n`],
    ['k:\r\n  l: { b: 1, a: 1 }\r\n', `k:\r\n  ${MARKER}\r\n  l: { b: 1, a: 1 }\r\n`],
    ['- b: 1\n  a: 1\n', `${MARKER}\n- b: 1\n  a: 1\n`],
    ['- k:\n    b: 1\n    a: 1\n', `- ${MARKER}\n  k:\n    b: 1\n    a: 1\n`],
    [
      'k: [{ b: 1, a: 1 }]\n',
      `# eslint-disable ${RULE}\nk: [{ b: 1, a: 1 }]\n# eslint-enable ${RULE}\n`,
    ],
  ])('offers comments that keep %j', (code, kept) => {
    expect(keptVersionsOf(code, setup)).toEqual([kept])
    expect(lint(kept, setup)).toEqual([])
  })

  it.each(['--- { b: 1, a: 1 }\n', '[{ b: 1, a: 1 }]\n'])('offers none for %j', code => {
    expect(keptVersionsOf(code, setup)).toEqual([code])
  })
})

// As a parser, the host refuses a shebang.
table(
  'sort-data',
  [['a shebang stays on top', '#!/bin/play\nb: 1\na: 1\n', '#!/bin/play\na: 1\nb: 1\n']],
  { ...YAML_HOSTS['eslint-plugin-yml'], filename: 'case.yaml' },
)
